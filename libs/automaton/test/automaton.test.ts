import { InputError, packContainer, unpackContainer } from '@lexmill/io';
import fc from 'fast-check';
import t from 'tap';
import { Automaton, NONE } from '../src/automaton.js';
import { AutomatonBuilder, buildAutomaton } from '../src/builder.js';

const word = fc.string({ unit: fc.constantFrom(...'abcdefghijש\0\uffff😀'), maxLength: 4 });
const entries = fc.array(fc.tuple(word, fc.nat(3)), { maxLength: 300, size: 'max' });

function build(pairs) {
  const builder = new AutomatonBuilder();
  const model = new Map();
  for (const [text, value] of pairs) {
    builder.add(text, value);
    model.set(text, (model.get(text) ?? 0) | value);
  }
  return { automaton: builder.finish(), model, sorted: [...model.keys()].sort() };
}

t.test('lookup, ranks and listing agree with a map', async (t) => {
  const agrees = fc.property(entries, fc.array(word), (pairs, others) => {
    const { automaton, model, sorted } = build(pairs);
    const same = (a, b) => JSON.stringify([...a]) === JSON.stringify([...b]);
    const listed = sorted.map((text) => [text, model.get(text)]);
    const under = (prefix) => sorted.filter((text) => text.startsWith(prefix));
    return (
      automaton.size === model.size &&
      same(automaton.entries(), listed) &&
      same(automaton.alphabet, [...new Set(sorted.join(''))].sort()) &&
      sorted.every((text, rank) => automaton.wordAt(rank) === text) &&
      others.every((prefix) => same(automaton.words(prefix), under(prefix))) &&
      [...sorted, ...others].every(
        (text) =>
          automaton.get(`<${text}>`, 1, text.length + 1) === (model.get(text) ?? NONE) &&
          automaton.rank(text) === sorted.indexOf(text),
      )
    );
  });
  t.doesNotThrow(() => fc.assert(agrees, { seed: 1, numRuns: 150 }));
});

t.test('there is one state for each distinct set of endings', async (t) => {
  const minimal = fc.property(entries, (pairs) => {
    const { automaton, model, sorted } = build(pairs);
    const endings = new Map([['', '']]);
    for (const text of sorted) {
      for (let cut = 0; cut <= text.length; cut++) {
        const start = text.slice(0, cut);
        endings.set(start, `${endings.get(start) ?? ''}${text.slice(cut)}=${model.get(text)} `);
      }
    }
    return automaton.values.length === new Set(endings.values()).size;
  });
  t.doesNotThrow(() => fc.assert(minimal, { seed: 2, numRuns: 100 }));
});

t.test('values of a repeated word merge in the order they came', async (t) => {
  const builder = new AutomatonBuilder((_, later) => later);
  for (let value = 0; value < 50; value++) builder.add('a', value).add('ab', 50 - value);
  t.strictSame(Object.fromEntries(builder.finish().entries()), { a: 49, ab: 1 });
  t.throws(() => builder.add('a', -1), RangeError);
});

t.test('a very long word needs no deep stack', async (t) => {
  const long = 'ab'.repeat(100_000);
  t.ok([...buildAutomaton([long, `${long}c`]).words()][1] === `${long}c`);
});

t.test('sections open to the same automaton, and missing ones are refused', async (t) => {
  const sections = buildAutomaton(['cat', 'cats', 'dog']).toSections('words');
  const bytes = packContainer('TEST', { version: 1, meta: null, sections });
  const opened = unpackContainer(bytes, { magic: 'TEST', newestVersion: 1, kind: 'a test' }).sections;
  t.strictSame([...Automaton.fromSections(opened, 'words').words()], ['cat', 'cats', 'dog']);
  t.throws(() => Automaton.fromSections(opened, 'other'), InputError);
});
