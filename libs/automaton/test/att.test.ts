import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import t from 'tap';
import { readAtt } from '../src/att.js';
import { NONE } from '../src/automaton.js';
import { SurfaceAutomaton } from '../src/surface.js';

const att = (...lines) => lines.map((line) => line.replaceAll(' ', '\t').replaceAll('␣', ' ')).join('\n');
const analyses = (transducer, word) => transducer.analyze(word).map(({ symbols }) => symbols.join(''));

function accepts(dfa, word) {
  let state = dfa.root;
  for (const unit of word.split('')) {
    let arc = dfa.firstArc[state];
    while (arc < dfa.firstArc[state + 1] && dfa.labels[arc] !== unit.charCodeAt(0)) arc++;
    if (arc === dfa.firstArc[state + 1]) return false;
    state = dfa.targets[arc];
  }
  return dfa.values[state] !== NONE;
}

t.test('the three dialects read alike, whichever side has the tags', async (t) => {
  const foma = att('0 1 a a', '1 2 ␣ ␣', '2 3 tx tx', '3 4 <n> @0@', '4');
  const hfst = att('0 1 a a 0.0', '1 2 @_SPACE_@ @_SPACE_@ 0.0', '2 3 tx tx 0', '3 4 <n> @0@ 1,5', '4 0.0');
  const lttoolbox = att(
    '0 1 ! ! 0 ',
    '1 0',
    '--',
    '0 1 a a 0 ',
    '1 2 ␣ ␣ 0 ',
    '2 3 tx tx 0 ',
    '3 4 ε <n> 0 ',
    '4 0',
  );
  for (const text of [foma, hfst, lttoolbox, foma.replaceAll('\n', '  \r\n\r\n')]) {
    t.strictSame(analyses(readAtt(text), 'a tx'), ['a tx<n>']);
  }
  t.strictSame(analyses(readAtt(lttoolbox), '!'), ['!']);
  t.strictSame(analyses(readAtt(foma, { side: 'input' }), 'a tx<n>'), ['a tx']);
});

t.test('ε is a letter in a Greek description', async (t) => {
  t.strictSame(analyses(readAtt(att('0 1 μ μ', '1 2 ε ε', '2')), 'με'), ['με']);
});

t.test('lighter analyses come first, and empty cycles end', async (t) => {
  const text = att('0 1 a a', '1 2 +V @0@ 2', '1 2 +N @0@ 1', '2 2 +X @0@', '2');
  t.strictSame(analyses(readAtt(text), 'a'), ['a+N', 'a+V']);
});

t.test('a wildcard reads what the description never names', async (t) => {
  const transducer = readAtt(att('0 1 a a', '1 2 @_IDENTITY_SYMBOL_@ @_IDENTITY_SYMBOL_@', '2'));
  t.strictSame([analyses(transducer, 'a😀'), analyses(transducer, 'aa')], [['a😀'], []]);
});

t.test('flag diacritics', async (t) => {
  const passes = (flags) => {
    const lines = flags.split(' ').map((flag, at) => `${at + 1} ${at + 2} @${flag}@ @${flag}@`);
    return readAtt(att('0 1 a a', ...lines, `${lines.length + 1}`)).analyze('a').length > 0;
  };
  const good =
    'P.F.x R.F.x|P.F.x R.F|D.F|P.F.x D.F.y|N.F.x D.F.x|U.F.x U.F.x|N.F.x U.F.y R.F.y|P.F.x C.F D.F';
  const bad = 'R.F|P.F.x R.F.y|P.F.x D.F|P.F.x D.F.x|N.F.x D.F.y|U.F.x U.F.y|N.F.x U.F.x|P.F.x E.F.G';
  t.strictSame(`${good}|${bad}`.split('|').filter(passes), good.split('|'));
});

t.test('the minimal automaton, the lazy one and the analyser accept the same words', async (t) => {
  const symbol = fc.constantFrom('a', 'b', 'a', 'b', 'ab', '@0@', '@P.F.x@', '@U.F.y@', '@R.F.x@', '@D.F@');
  const arcs = fc.array(fc.tuple(fc.nat(4), fc.nat(4), symbol), { minLength: 1, maxLength: 10 });
  const words = Array.from({ length: 31 }, (_, n) =>
    (n + 1).toString(2).slice(1).replaceAll('0', 'a').replaceAll('1', 'b'),
  );
  const agree = fc.property(arcs, fc.nat(4), (list, final) => {
    const transducer = readAtt(att(...list.map((arc) => arc.join(' ')), `${final}`));
    const surface = new SurfaceAutomaton(transducer);
    const dfa = surface.minimal();
    return words.every((word) => {
      const state = surface.walk(surface.root, word);
      const expected = transducer.analyze(word).length > 0;
      return accepts(dfa, word) === expected && (state !== NONE && surface.at(state).final) === expected;
    });
  });
  t.doesNotThrow(() => fc.assert(agree, { seed: 1, numRuns: 400 }));
});

t.test('equal states merge, and tags can be limited', async (t) => {
  const transducer = readAtt(att('0 1 +T a', '1 2 +T a', '2 0 +T a', '0', '1', '2'));
  t.equal(new SurfaceAutomaton(transducer).minimal().values.length, 1);
  const limited = new SurfaceAutomaton(transducer, 2).minimal();
  t.strictSame([accepts(limited, 'aa'), accepts(limited, 'aaa')], [true, false]);
});

t.test('errors name the file, the line and the cause', async (t) => {
  const read = (text) => () => readAtt(text, { file: 'x.att' });
  t.throws(read(att('0 1 a a', 'LEXICON Root')), /x\.att:2: "LEXICON" is not a state number/);
  t.throws(read(att('0 1 a a heavy')), /x\.att:1: "heavy" is not a weight/);
  t.throws(read(att('0 1 a a')), /x\.att: has no final state/);
  t.throws(read('HFST\0'), /hfst-fst2txt/);
});

t.test('flags that multiply without end are an error, not a hang', async (t) => {
  const loops = Array.from({ length: 40 }, (_, feature) => `0 0 @P.F${feature}.x@`);
  t.throws(() => new SurfaceAutomaton(readAtt(att(...loops, '0'))).minimal(), InputError);
});

t.test('any text gives a transducer or an InputError', async (t) => {
  const column = fc.oneof(
    { weight: 6, arbitrary: fc.nat(3).map(String) },
    fc.constantFrom(
      '@0@',
      'ε',
      ' ',
      '',
      '--',
      '@U.a.b@',
      '@E.a@',
      '-1',
      '1e999',
      'inf',
      '9'.repeat(15),
      '<n>',
    ),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const line = fc.array(column, { maxLength: 6 }).map((columns) => columns.join('\t'));
  const text = fc.array(line, { maxLength: 6 }).map((lines) => lines.join('\n'));
  let read = 0;
  const safe = fc.property(
    fc.oneof({ weight: 5, arbitrary: text }, fc.string({ unit: 'binary' })),
    (input) => {
      try {
        const transducer = readAtt(input);
        transducer.analyze('012');
        new SurfaceAutomaton(transducer).minimal();
        read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  );
  t.doesNotThrow(() => fc.assert(safe, { seed: 1, numRuns: 4000 }));
  t.ok(read > 200, 'many of the texts were well formed');
});

t.test("lt-print's Greek keeps its ε, with a warning", async (t) => {
  const warnings = [];
  const text = att('0 1 μ μ 0 ', '1 2 ε ε 0 ', '2 3 ε <n> 0 ', '3 4 ε ε 0 ', '4');
  const transducer = readAtt(text, { onWarning: (warning) => warnings.push(warning) });
  t.strictSame([analyses(transducer, 'με'), analyses(transducer, 'μ')], [['με<n>'], []]);
  t.match(warnings, [/lt-print -H/]);
});
