import fc from 'fast-check';
import t from 'tap';
import { CountMap } from '../src/evidence/count-map.js';
import { addBeginningWith, inOrder, PrefixedForms } from '../src/verdict/word-order.js';

const spelling = fc.string({
  unit: fc.constantFrom('ו', 'ה', 'ב', 'x', '𐐀', 'ﬁ'),
  minLength: 1,
  maxLength: 4,
});
const vocabulary = fc.uniqueArray(spelling, { maxLength: 150, size: 'max' });
const PREFIXES = ['ו', 'ה', 'וה'];

t.test('relatives are those that a filter over all the words finds', async (t) => {
  let relatives = 0;
  fc.assert(
    fc.property(vocabulary, spelling, fc.boolean(), (words, form, isFlat) => {
      const given = new Map(words.map((word, at) => [word, at + 1]));
      const counts = inOrder(isFlat ? CountMap.from(given) : given);
      const [beginning, prefixed] = [[], []];
      addBeginningWith(beginning, counts.words.arrays, form, 5, form.length + 2);
      new PrefixedForms(counts.words.arrays, PREFIXES).addTo(prefixed, form);
      relatives += Math.min(beginning.length, prefixed.length);
      const spelt = (numbers) => numbers.map((number) => counts.words.at(number));
      const sorted = words.toSorted();
      const starting = sorted.filter((word) => word.startsWith(form)).slice(0, 5);
      return (
        words.every((word) => counts.get(word) === given.get(word)) &&
        `${spelt(beginning)}` === `${starting.filter((word) => word.length <= form.length + 2)}` &&
        `${spelt(prefixed).sort()}` ===
          `${sorted.filter((word) => ['', ...PREFIXES].some((prefix) => word === prefix + form))}`
      );
    }),
    { seed: 1, numRuns: 400 },
  );
  t.ok(relatives > 100, 'and there were many');
});
