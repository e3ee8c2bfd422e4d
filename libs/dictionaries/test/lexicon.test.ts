import { AutomatonBuilder } from '@lexmill/automaton';
import {
  LexiconSpeller,
  lexiconToBytes,
  numeralValue,
  packAutomaton,
  readLxm,
  unpackAutomaton,
  writeLxm,
} from '@lexmill/hebrew';
import { compileLexicon } from '@lexmill/hebrew/compile';
import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import '../../../test-support/lexmill.js';
import { openSpeller } from '../src/open.js';

const SOURCES = [
  { file: 'words.dat', text: 'שעון ע\nורד ע\nכתב פ,קל_אפעול+\nמכתב ע\nכתב ע' },
  { file: 'ready.hif', text: 'צפת ע,פרטי\n---\nמנכ"ל ע,ז,יחיד' },
  { file: 'spellinghints', text: '+two lines\n+of advice\nשאון\n\n+other\nמיכתב' },
  { file: 'likelyerrors', text: '# probably the city\nצפת' },
];
const lexicon = compileLexicon(SOURCES);
const speller = new LexiconSpeller(lexicon);
const accepted = (checker, words) =>
  words
    .split(' ')
    .filter((word) => checker.check(word))
    .join(' ');

t.test('a prefix must provide a bit that the form needs', async (t) => {
  t.equal(
    accepted(speller, 'השעון השעוניו וכששעוניו בצפת הצפת שכתבנו הכתבנו'),
    'השעון וכששעוניו בצפת שכתבנו',
  );
  t.equal(accepted(speller, 'הוורד הורד וורד הווורד'), 'הוורד וורד');
});

t.test('switches make variants', async (t) => {
  const variant = (options) => new LexiconSpeller(compileLexicon(SOURCES, options));
  t.equal(accepted(speller, 'הכתבת כתבתיו'), 'כתבתיו');
  t.equal(accepted(variant({ interrogative: true, objectSuffixes: false }), 'הכתבת כתבתיו'), 'הכתבת');
  const grammar = { file: 'g', text: 'bits MISC IMPER NONDEF VERB L B\nP -> ε | א {MISC}' };
  t.equal(accepted(variant({ grammar }), 'אשעון אצפת השעון'), 'אשעון');
  t.throws(() => variant({ grammar: { file: 'g', text: 'bits X\nP -> ε' } }), /g: the bits line lacks B/);
});

t.test('acronyms, quotations, numerals and lone prefixes', async (t) => {
  const words = `המנכ"ל המנכ״ל ה"שעון "שעון" ט"ו וכש`;
  t.equal(accepted(speller, `${words} שע"ון י"ה "`), words);
  t.equal(accepted(new LexiconSpeller({ ...lexicon, whole: false }), 'ט"ו וכש'), '');
  t.strictSame([`ה'תשס"ה`, 'תש"ף', `א'`, 'תש"פ', 'א"י', 'שעון'].map(numeralValue), [
    5765,
    780,
    1,
    undefined,
    undefined,
    undefined,
  ]);
});

t.test('analyze gives every legal reading', async (t) => {
  const readings = speller
    .analyze('מכתבים')
    .map(({ prefix, lemma, pos, features }) => `${prefix}+${lemma} ${pos} ${features.number}`);
  t.strictSame(readings, ['+מכתב noun plural', 'מ+כתב noun plural']);
  t.strictSame(
    speller.analyze('השעון').map(({ features }) => features.state),
    [undefined],
    'no construct after the article',
  );
});

t.test('notes and cautions see through prefixes', async (t) => {
  t.equal(speller.note('והשאון'), 'two lines of advice');
  t.equal(speller.caution('בצפת'), 'probably the city');
  t.equal(speller.caution('שעון'), undefined);
});

t.test('all faults of all sources come in one error', async (t) => {
  const sources = [
    { file: 'a.dat', text: 'שעון\nורד ע' },
    { file: 'b.hif', text: '\nword' },
  ];
  t.throws(() => compileLexicon(sources), /^a\.dat:1: .*\nb\.hif:2: /);
});

t.test('an .lxm file opens to the same lexicon', async (t) => {
  const full = LexiconSpeller.fromBytes(lexiconToBytes(lexicon));
  const packed = LexiconSpeller.fromBytes(lexiconToBytes(lexicon, { pack: true }), { interrogative: true });
  t.strictSame(full.analyze('מכתבים'), speller.analyze('מכתבים'));
  t.equal(full.note('מיכתב'), 'other');
  t.strictSame([...packed.automaton.entries()], [...speller.automaton.entries()]);
  t.equal(packed.analyze, undefined);
  t.ok(packed.check('הכתבת'));
});

t.test('files of version 1 still open', async (t) => {
  const open = (name) => openSpeller(fileURLToPath(new URL(`fixtures/${name}.lxm`, import.meta.url)));
  const words = 'והבוטים הבוטי apple cats go gos';
  const full = await open('version-1');
  t.equal(accepted(full, words), 'והבוטים apple cats go');
  t.has(full.analyze('והבוטים'), [{ prefix: 'וה', lemma: 'בוט', features: { number: 'plural' } }]);
  t.equal(accepted(await open('version-1-packed'), words), 'והבוטים apple');
});

t.test('any automaton survives packing', async (t) => {
  const word = fc.oneof(fc.string({ unit: fc.constantFrom('a', 'b', 'ש') }), fc.string({ unit: 'binary' }));
  const property = fc.property(
    fc.array(fc.tuple(word, fc.nat(40)), { maxLength: 60, size: 'max' }),
    (entries) => {
      const automaton = entries
        .reduce((builder, [text, value]) => builder.add(text, value), new AutomatonBuilder())
        .finish();
      const back = unpackAutomaton(packAutomaton(automaton, 'meta'));
      return (
        back.meta === 'meta' &&
        JSON.stringify([...back.automaton.entries()]) === JSON.stringify([...automaton.entries()])
      );
    },
  );
  t.doesNotThrow(() => fc.assert(property, { seed: 3, numRuns: 40 }));
});

t.test('a file with a right checksum and wrong content works or is refused', async (t) => {
  const survives = (bytes) => {
    try {
      const opened = LexiconSpeller.fromBytes(bytes, { file: 'x.lxm' });
      for (const word of ['מכתבים', 'בצפת', 'ה"שעון'])
        [opened.check(word), opened.analyze?.(word), opened.note(word), opened.caution(word)].join();
      return opened.automaton.size >= 0;
    } catch (error) {
      if (error instanceof InputError && error.message.startsWith('x.lxm: ')) return true;
      throw error;
    }
  };
  const { meta, sections } = readLxm(lexiconToBytes(lexicon));
  const number = fc.oneof(fc.nat(50), fc.integer());
  const inSection = fc
    .tuple(fc.constantFrom(...Object.keys(sections)), fc.nat(), number)
    .map(([name, at, value]) =>
      writeLxm(meta, { ...sections, [name]: sections[name].with(at % sections[name].length, value) }),
    );
  const inMeta = fc
    .tuple(fc.constantFrom(...Object.keys(meta)), fc.jsonValue())
    .map(([key, value]) => writeLxm({ ...meta, [key]: value }, sections));
  const withoutSection = fc
    .constantFrom(...Object.keys(sections))
    .map((name) => writeLxm(meta, { ...sections, [name]: new Uint8Array(1) }));
  const files = fc.oneof(inSection, inMeta, withoutSection, fc.uint8Array());
  t.doesNotThrow(() => fc.assert(fc.property(files, survives), { seed: 4, numRuns: 600 }));

  const packed = packAutomaton(lexicon.automaton, meta);
  const inPacked = fc
    .tuple(fc.nat(packed.length - 1), fc.nat(255))
    .map(([at, byte]) => writeLxm({ kind: 'packed' }, { packed: packed.with(at, byte) }));
  t.doesNotThrow(() => fc.assert(fc.property(inPacked, survives), { seed: 5, numRuns: 20 }));
});
