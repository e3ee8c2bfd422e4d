import { compileHunspell, Hunspell } from '@lexmill/hunspell';
import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import t from 'tap';
import { randomDictionary } from './random-dictionary.js';

const PLURAL = 'SFX S Y 1\nSFX S 0 s .\n';
const bytes = (text) => Buffer.from(text, 'latin1');

t.test('dirty files load, with a warning that gives the line', async (t) => {
  const cases = {
    'byte-order mark': [`\ufeffSET UTF-8\n${PLURAL}`, '1\ncafé/S', 'cafés', 'aff:1'],
    '# as a flag': ['\nSFX # Y 1\nSFX # 0 s .', '1\ncat/#', 'cats', 'aff:2'],
    'non-ASCII flag': ['SET UTF-8\nSFX é Y 1\nSFX é 0 s .', '1\ncat/é', 'cats', 'aff:2'],
    'slash with no flags': [PLURAL, '2\ncat/S\ndog/', 'dog', 'dic:3'],
    'too few rules': [`SFX A Y 5\nSFX A 0 ty .\n${PLURAL}`, '1\ncat/AS', 'cats', 'aff:1'],
    'too many rules': ['SFX A Y 1\nSFX A 0 ty .\nSFX A 0 s .', '1\ncat/A', 'cats', 'aff:1'],
    'wrong table count': [`REP 3\nREP f ph\n${PLURAL}`, '1\ncat/S', 'cats', 'aff:1'],
    'wrong word count': ['', '900\ncat', 'cat', 'dic:1'],
    'no word count': ['', 'cat\ndog', 'cat', 'dic:1'],
    'junk after a number': ['FLAG num\nSFX 17 Y 1\nSFX 17 0 s .', '1\ncat/3,17X', 'cats', 'dic:2'],
    'number in an entry': [PLURAL, '1\nFormula 1/S', 'Formula 1s', 'dic:2'],
    'UTF-8 with no SET': ['', '1\ncafé', 'CAFÉ', 'aff:1'],
    'UTF-16': ['SET UTF-8', Buffer.from('\ufeff1\r\ncafé\r\n', 'utf16le'), 'café', 'dic:1'],
    'stray byte in a rule': [bytes('SET UTF-8\nSFX A Y 1\nSFX A 0 \xe9 .'), '1\ncat/A', 'cat', 'aff:3'],
    'stray byte': ['SET UTF-8', bytes('1\ncaf\xe9\ncat'), 'cat', 'dic:2'],
  };
  for (const [name, [aff, dic, word, place]] of Object.entries(cases)) {
    const dictionary = Hunspell.from({ aff: Buffer.from(aff), dic: Buffer.from(dic) });
    t.ok(dictionary.check(word), name);
    t.equal(dictionary.warnings.map(({ file, line }) => `${file}:${line}`)[0], place, name);
  }
  t.same(Hunspell.from({ aff: PLURAL.replaceAll('\n', '\r\n'), dic: '1\r\ncat/S\r\n' }).warnings, []);
});

t.test('warnings of one kind are counted, not listed', async (t) => {
  const { warnings } = Hunspell.from({ aff: '', dic: `9\n${'cat/\n'.repeat(9)}` });
  t.same(
    warnings.map(({ line }) => line),
    [2, 3, 4],
  );
  t.match(warnings[2].reason, /and 6 more/);
});

t.test('with an AF table, continuation flags are alias numbers', async (t) => {
  const aff = `AF 2\nAF A\nAF S\nSFX A Y 1\nSFX A 0 er/2 .\n${PLURAL}`;
  const dictionary = Hunspell.from({ aff, dic: '1\nwork/1' });
  t.same([...dictionary.words()], ['work', 'worker', 'workers']);
});

t.test('every SET encoding', async (t) => {
  const samples = {
    'ISO8859-1': ['\xe9', 'é'],
    'ISO8859-2': ['\xb3', 'ł'],
    'ISO8859-3': ['\xe6', 'ĉ'],
    'ISO8859-4': ['\xe0', 'ā'],
    'ISO8859-5': ['\xd6', 'ж'],
    'ISO8859-6': ['\xc8', 'ب'],
    'ISO8859-7': ['\xe1', 'α'],
    'ISO8859-8': ['\xe0', 'א'],
    'ISO8859-9': ['\xf0', 'ğ'],
    'ISO8859-10': ['\xbf', 'ŋ'],
    'ISO8859-13': ['\xe0', 'ą'],
    'ISO8859-14': ['\xf0', 'ŵ'],
    'ISO8859-15': ['\xbd', 'œ'],
    'KOI8-R': ['\xd6', 'ж'],
    'KOI8-U': ['\xa7', 'ї'],
    cp1251: ['\xe6', 'ж'],
    'microsoft-cp1251': ['\xe6', 'ж'],
    'TIS620-2533': ['\xa1', 'ก'],
    'ISCII-DEVANAGARI': ['\xb3\xda\xcc\xe8\xd8\xf2', 'काम्ह१'],
  };
  for (const [name, [encoded, word]] of Object.entries(samples)) {
    const dictionary = Hunspell.from({ aff: bytes(`SET ${name}\n`), dic: bytes(`1\n${encoded}\n`) });
    t.same([dictionary.check(word), dictionary.check(word.toUpperCase())], [true, true], name);
  }
});

t.test('what cannot be read is an error that names the place', async (t) => {
  t.throws(() => compileHunspell('# x\nSET EBCDIC', '1\na', 'x'), /x\.aff:2: unknown encoding "EBCDIC"/);
  t.throws(() => compileHunspell('', bytes('1\na\n\0\x01'), 'x'), /x\.dic:3: holds binary data/);
  t.throws(() => new Hunspell(compileHunspell('', '1\na').slice(0, -8)), /damaged/);
});

function exercise(aff, dic) {
  let dictionary;
  try {
    dictionary = Hunspell.from({ aff, dic });
  } catch (error) {
    if (error instanceof InputError && error.place.line) return;
    throw error;
  }
  const words = ['', 'a', 'Abs', 'ASS-a.', 'a'.repeat(40), '\ud800'];
  for (const word of dictionary.words()) if (words.push(word) > 12) break;
  for (const word of words) {
    dictionary.analyze(word);
    dictionary.check(word + word);
  }
  dictionary.suggest('Absa');
  dictionary.addPersonal('*a\nb/a');
}

t.test('damaged files give a dictionary or a clear error', async (t) => {
  const junk = fc.oneof(
    fc.constantFrom(...'/ \t\n[]()^$*?#_,0-.\\'),
    fc.constantFrom(
      '',
      '99999999999',
      '-1',
      '\nAF 1\nAF ',
      '\nAM 1\nAM ',
      '\nPHONE 1\nPHONE ',
      '\nSET ',
      '\nKEY ',
    ),
    fc.constantFrom('a'.repeat(299), 'a'.repeat(2000), '\nIGNORE ', '\nFLAG num', '\nICONV 1\nICONV a a-a'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(6), junk), { maxLength: 12 });
  const spoil = (text, edits) =>
    edits.reduce((all, [place, removed, added]) => {
      const at = place % (all.length + 1);
      return all.slice(0, at) + added + all.slice(at + removed);
    }, text);
  const spoilt = fc.property(fc.nat(), damage, damage, (seed, inAff, inDic) => {
    const { aff, dic } = randomDictionary(seed);
    exercise(spoil(aff, inAff), spoil(dic, inDic));
  });
  const noise = fc.uint8Array({ min: 1, maxLength: 60 });
  t.doesNotThrow(() => fc.assert(spoilt, { seed: 1, numRuns: 150 }));
  t.doesNotThrow(() => fc.assert(fc.property(noise, noise, exercise), { seed: 1, numRuns: 100 }));
});
