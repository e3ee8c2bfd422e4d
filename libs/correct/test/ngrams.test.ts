import { tokenize, tokenRules } from '@lexmill/corpus';
import fc from 'fast-check';
import t from 'tap';
import { neighboursIn } from '../src/context/neighbours.js';
import { TextAtHand } from '../src/context/text-at-hand.js';
import { openModel, packModel } from '../src/ngrams/model-file.js';
import { MARKS } from '../src/ngrams/symbols.js';
import { keepInMemory, MergedRuns, MOST_NUMBERS, TripleCounter } from '../src/ngrams/triple-counter.js';

const rules = tokenRules({ languages: ['en', 'he'] });
const words = (text) => tokenize(text, rules);
const NO_AFFIXES = { prefixes: [], suffixes: [] };

function textAtHand(text) {
  const own = new TextAtHand(words);
  own.add(text);
  return own;
}

const texts = fc
  .array(
    fc.constantFrom(
      ...'a b cat cats Cat dog , . 7 ( ) \n \n\n ? - " www.x.org'.split(' '),
      ' ',
      ' ',
      ' ',
      ' ',
    ),
    {
      maxLength: 120,
      size: 'max',
    },
  )
  .map((pieces) => pieces.map((piece) => (/^\w/.test(piece) ? ` ${piece}` : piece)).join(''));

t.test('merged runs give what a map of counts does, whatever the size of a run', async (t) => {
  const number = fc.oneof(fc.nat(2), fc.constantFrom(1023, 1024, MOST_NUMBERS - 1), fc.nat(MOST_NUMBERS - 1));
  const triples = fc.array(fc.tuple(number, number, number), { maxLength: 40 });
  const property = fc.property(triples, fc.integer({ min: 1, max: 150 }), (some, repeats) => {
    const counter = new TripleCounter(keepInMemory, 1);
    const naive = new Map();
    for (let round = 0; round < repeats; round++) {
      for (const triple of some.slice(round % 3)) {
        counter.add(...triple);
        naive.set(`${triple}`, [...triple, (naive.get(`${triple}`)?.[3] ?? 0) + 1]);
      }
    }
    const found = [];
    for (const merged = new MergedRuns(counter.finish()); merged.next();)
      found.push([merged.first, merged.second, merged.third, merged.count]);
    return `${found}` === `${[...naive.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2])}`;
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 60 }));
});

t.test('after any history, the chances of all words add up to one', async (t) => {
  const property = fc.property(texts, (text) => {
    const model = textAtHand(`cats. ${text}`).model({ prefixes: [], suffixes: [['s', '']] });
    const terms = [...MARKS, ...[...model.frequencies()].map(([word]) => word)]
      .map((word) => model.termOf(word))
      .filter((term) => model.countOf(term) > 0);
    const histories = [...terms, model.termOf('unseen')];
    return histories.every((earlier) =>
      histories.every((last) => {
        const total = terms.reduce((sum, term) => sum + model.chanceAfter(earlier, last, term), 0);
        // Marks that were never seen keep a little of each class's chance.
        return total > 0.9 && total < 1.002;
      }),
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 2, numRuns: 60 }));
});

t.test('a word has the same neighbours when it is corrected as when it was counted', async (t) => {
  const property = fc.property(texts, texts, (before, after) => {
    const text = `${before} target ${after}`;
    const tokens = words(text);
    const found = neighboursIn(
      text,
      tokens,
      tokens.findIndex(({ word }) => word === 'target'),
    );
    const [counted] = textAtHand(text).neighboursOf('target');
    const sentence = (side) => side.join(' ').toLowerCase().replace(/\..*/, '.');
    return (
      sentence(found.after) === sentence(counted.after) &&
      sentence(found.before.toReversed()) === sentence(counted.before.toReversed())
    );
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 3, numRuns: 300 }));
  const text = 'It rained. In 1999, we\nleft 3.5 days\nLater';
  const around = (index) => neighboursIn(text, words(text), index);
  t.same(around(2), { before: ['.'], after: ['0', 'we'] });
  t.same(around(4), { before: ['0', 'we'], after: ['0', 'days'] }, 'a wrapped line goes on');
  t.same(around(5).after, ['.']);
});

t.test('a form that was never seen borrows from its stem, and from its shape', async (t) => {
  const filler = Array.from(
    { length: 150 },
    (_, at) => `x${'abcdefghijklm'[at % 13]}${'nopqrstuvwxyz'[(at / 13) | 0]}`,
  );
  const common = `${filler.join(' ')}. `.repeat(21);
  const lift = (model, last, word) => {
    const term = model.termOf(word);
    return model.chanceAfter(undefined, model.termOf(last), term) / model.chanceAlone(term);
  };
  const hebrew = textAtHand(
    `${common} ספר ספר ספר. סיר סיר סיר. קראתי ספר. קראתי בספר. קראתי הספר. הסיר. בסיר.`,
  );
  const withPrefixes = hebrew.model({ prefixes: ['ב', 'ה', 'ו'], suffixes: [] });
  t.ok(lift(withPrefixes, 'קראתי', 'וספר') > 3 * lift(withPrefixes, 'קראתי', 'וסיר'));
  t.ok(lift(withPrefixes, 'קראתי', 'וספר') > lift(hebrew.model(NO_AFFIXES), 'קראתי', 'וספר'));
  const spanish = textAtHand(
    `${common} las casas. las mesas. las rosas. las vacas. un gato. un plato.`,
  ).model(NO_AFFIXES);
  t.ok(lift(spanish, 'las', 'gatas') > 5 * lift(spanish, 'las', 'rato'));
});

t.test('a model comes back from its file, which is checked', async (t) => {
  const model = textAtHand('the cat sat on the mat. the cat sat down.').model(NO_AFFIXES);
  const bytes = packModel(model);
  t.strictSame(openModel(bytes).arrays, model.arrays);
  t.equal(openModel(bytes).arrays.afterWord.followers.buffer, bytes.buffer, 'nothing is copied');
  t.throws(() => openModel(bytes.with(bytes.length - 30, 99), 'x.lm'), /x.lm: is damaged/);
  t.throws(() => openModel(new TextEncoder().encode('the 3\n'), 'x.txt'), /x.txt: is not a model/);
});
