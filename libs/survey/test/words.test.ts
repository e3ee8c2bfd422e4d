import fc from 'fast-check';
import { join } from 'node:path';
import t from 'tap';
import { countWords, tokenize } from '@lexmill/corpus';
import { batchesOf, entriesOf } from '@lexmill/corpus/internal';
import { openDictionary } from '@lexmill/dictionaries';
import { folderWith, ROOT } from '../../../test-support/lexmill.js';
import {
  bareWordOf,
  countCorpus,
  coverageOf,
  coverageSummary,
  findUnknown,
  recogniserOf,
  recogniseWith,
  rulesFor,
} from '../src/index.js';
import { unpointRows } from '../src/lookup/unpoint-rows.js';

function hunspell(t, aff, words) {
  const files = { 'x.aff': `SET UTF-8\n${aff}\n`, 'x.dic': `${words.length}\n${words.join('\n')}\n` };
  return openDictionary(join(folderWith(t, files), 'x'));
}

const wordsOf = (dictionary, text) => tokenize(text, rulesFor([dictionary])).map(({ word }) => word);

function rejected(dictionary, text) {
  const isRight = recogniserOf(dictionary.speller, rulesFor([dictionary]));
  return wordsOf(dictionary, text)
    .filter((word) => !isRight(word))
    .join(' ');
}

async function unknownIn(t, dictionary, text, more = []) {
  const notes = [];
  const files = [join(folderWith(t, { 'text.txt': text }), 'text.txt'), ...more];
  const counts = await countCorpus(files, rulesFor([dictionary]), { onNote: (note) => notes.push(note) });
  const found = await findUnknown(counts, dictionary);
  const rows = [...entriesOf(found.ranked)].map((row) => row.join(' '));
  return { rows, notes, counts, coverage: coverageOf(counts, found, 'x') };
}

const [en, he, cy] = await Promise.all(['en', 'he', 'cy'].map((spec) => openDictionary(spec)));

t.test('no allowance overrides the dictionary', async (t) => {
  const words = ['oost', 'west', 'kant', 'oost-kant/F', 'oost-west'];
  const breaking = await hunspell(t, 'FORBIDDENWORD F', words);
  t.equal(rejected(breaking, 'oost-kant west-kant WEST-KANT west-knat'), 'oost-kant west-knat');
  const whole = await hunspell(t, 'FORBIDDENWORD F\nBREAK 0', words);
  t.equal(rejected(whole, 'oost-kant west-kant oost-west'), 'oost-kant west-kant');
  const less = await openDictionary(`cy~${join(folderWith(t, { 'old.txt': 'du-gwyn\n' }), 'old.txt')}`);
  t.equal(rejected(less, 'du-gwyn gwyn-du'), 'du-gwyn');
});

t.test('a word is tried with its outer marks', async (t) => {
  const aff = "WORDCHARS -.'&\nNEEDAFFIX N\nSFX H Y 1\nSFX H 0 s- .\nPFX P Y 1\nPFX P 0 - .";
  const words = [
    'amt/H',
    'bau/NP',
    'und',
    'usw.',
    'inhaltsverz.',
    "'ne",
    'C++',
    'R&D',
    'u.a.',
    'a priori',
    'it’ll',
  ];
  const dictionary = await hunspell(t, aff, words);
  t.equal(rejected(dictionary, "amts- und -bau, usw. inhaltsverz. 'ne C++ R&D u.a. und- a priori it'll"), '');
  t.equal(rejected(dictionary, 'amts bau usw ne R&X'), 'amts bau usw ne R&X');
  t.same((await unknownIn(t, dictionary, 'usw. usw usw.) amts-, amts.')).rows, ['amts 1', 'usw 1']);
  t.same(wordsOf(en, 'an M.Sc. in the U.S. and so.The end'), [
    'an',
    'M.Sc.',
    'in',
    'the',
    'U.S.',
    'and',
    'so',
    'The',
    'end',
  ]);
  t.equal(rejected(en, 'the U.S. e.g. J.R.R.'), '');
});

t.test('digits are checked where the dictionary has rules for them', async (t) => {
  t.equal(
    rejected(en, '3rd 43th 112th 112nd B52 1980s log4j h0use 30-year 7-th 2,000th 5Those'),
    '43th 112nd h0use',
  );
  const dictionary = await hunspell(t, 'WORDCHARS -\nSFX S Y 1\nSFX S 0 s .', ['mp4/S', 'tägig', 'Blatt']);
  t.same(wordsOf(dictionary, 'mp4s mp45 3-tägig 3-tägik A4-Blatt 8%-os 12-er 4,5-er §-ok'), [
    'mp4s',
    '3-tägig',
    '3-tägik',
    'A4-Blatt',
  ]);
  t.equal(rejected(dictionary, 'mp4s mp4x 3-tägig 3-tägik A4-Blatt A4-Blat'), 'mp4x 3-tägik A4-Blat');
});

t.test('scripts', async (t) => {
  const russian = await hunspell(t, '', 'вода река где то большой юг щит эхо'.split(' '));
  t.equal(rejected(russian, 'вода́ где-то д-р г. 7-го Wi-Fi IT-река вoда в0да IT-рика'), 'вoда в0да IT-рика');
  t.equal(rejected(en, 'hоuse μm TNFα שלום'), 'hоuse');
  t.equal(rejected(await hunspell(t, '', ['ένα']), 'ΑΕ'.repeat(20_000)).length, 40_000);
  t.equal(rejected(he, 'שלoם בGoogle'), 'שלoם');
  const greek = await hunspell(t, '', 'θάλασσα Μάιος νόμος ότι'.split(' '));
  t.equal(rejected(greek, 'ΘΑΛΑΣΣΑ ΜΑΪΟΣ ΝΟΜΟΣ ό,τι Ο,ΤΙ Θαλασσα ΘΑΛΑΣΑ'), 'Θαλασσα ΘΑΛΑΣΑ');
  t.equal(rejected(await hunspell(t, '', ['كتاب', 'مدرسة']), 'كتـــاب كِتَاب كتب'), 'كتب');
  const korean = await hunspell(t, '', ['사과', '책']);
  t.same(wordsOf(korean, '“사과”를 (책)은'), ['사과', '책']);
});

t.test('a script without spaces is segmented, and mended by the dictionary', async (t) => {
  const thai = await hunspell(t, '', 'ฉัน ชอบ กิน ข้าว ผัด เด็ก ใน ปี มาราธอนคนเดียว'.split(' '));
  t.same(wordsOf(thai, 'ฉันชอบกินข้าวผัด เด็กๆชอบ ในปี2020'), 'ฉัน ชอบ กิน ข้าว ผัด เด็ก ชอบ ใน ปี'.split(' '));
  t.equal(rejected(thai, 'ฉันชอบมาราธอนคนเดียว'), '');
  t.same(wordsOf(thai, 'ฉันชวาร์เซเน็กเกอร์ในปี'), ['ฉัน', 'ชวาร์เซเน็กเกอร์', 'ใน', 'ปี']);
  t.equal(rejected(en, '我用Gogle搜索'), 'Gogle');
});

t.test('pointed Hebrew', async (t) => {
  t.equal(rejected(he, 'הַסֻּלָּם בַּבֹּקֶר סִיפּוּר וְ תִּקְוָה'), '');
  const { rows } = await unknownIn(t, he, 'טִקְוָה טקווה טִקְוָה, הַסֻּלָּם');
  t.same(rows, ['טקווה 3']);
});

t.test('pointed rows join their unpointed spelling across batches', async (t) => {
  const word = fc
    .array(fc.constantFrom('ב', 'ג', 'בֻ', 'גְ', 'ו'), { minLength: 1, maxLength: 3 })
    .map((letters) => letters.join(''));
  const property = fc.asyncProperty(
    fc.uniqueArray(word, { minLength: 1, maxLength: 40, size: 'max' }),
    fc.integer({ min: 3, max: 9 }),
    async (words, size) => {
      words.sort();
      async function* batches() {
        for (let at = 0; at < words.length; at += size) {
          const some = words.slice(at, at + size);
          yield {
            batch: [
              ...batchesOf(
                some,
                some.map(() => 1),
              ),
            ][0],
            isKnown: new Uint8Array(some.length),
          };
        }
      }
      const found = [];
      for await (const { batch, isKnown } of unpointRows(batches()))
        found.push(...[...entriesOf([batch])].filter((_, at) => !isKnown[at]));
      const expected = new Map();
      const bare = bareWordOf(he.speller, rulesFor([he]));
      for (const each of words.map(bare).sort()) expected.set(each, (expected.get(each) ?? 0) + 1);
      return JSON.stringify(found) === JSON.stringify([...expected]);
    },
  );
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 300 }));
});

t.test('clitics and elisions', async (t) => {
  t.equal(rejected(cy, "plant a'r llyfrau'r cŵn sy'n canu'n llyfrrau'r"), "llyfrrau'r");
  const french = await hunspell(t, "PFX L Y 2\nPFX L 0 l' .\nPFX L 0 qu' .", ['ami/L', 'table']);
  const bare = (dictionary, text) =>
    text
      .split(' ')
      .map(bareWordOf(dictionary.speller, rulesFor([dictionary])))
      .join(' ');
  t.equal(bare(french, "l'ogrix Qu'ogrix l'table O'Neill"), "ogrix ogrix l'table O'Neill");
  t.equal(bare(en, "Quorp's O'Quorp dosn't"), "Quorp O'Quorp dosn't");
  const endings = 'a e da de dan den in un la le yi'.split(' ');
  const turkish = await hunspell(
    t,
    `SFX A Y 11\n${endings.map((ending) => `SFX A 0 '${ending} .`).join('\n')}`,
    ['Van/A'],
  );
  t.equal(bare(turkish, "Quorp'tan Quorp'a Van'tan"), "Quorp Quorp Van'tan");
});

t.test('what is skipped is counted, with the reason', async (t) => {
  const text =
    'see lib/wrng.py ~/wrng/dir wrng.json @wrng #wrng wrng_name 9f8e7d6c5b4a39281706wrng-wrng and/or _wrng_ ' +
    'www.example.org B52 1999 мир 中文';
  const { rows, coverage, counts } = await unknownIn(t, en, text);
  t.same(rows, ['wrng 1']);
  t.same(coverage.skippedTokens, { identifier: 7, address: 1, digits: 2, script: 2, ending: 0 });
  t.match(coverageSummary(coverage).at(-1), /^Skipped 12 tokens: paths, .* 7; /);
  const saved = join(folderWith(t), 'saved.counts');
  await counts.save(saved);
  t.same((await countWords([saved], rulesFor([en]))).skippedTokens, coverage.skippedTokens);
  t.equal((await unknownIn(t, he, 'שלום plain words, here.')).coverage.skippedTokens.script, 3);
});

t.test('a counts file that was cut by older rules is read beside new text', async (t) => {
  const { rows, notes } = await unknownIn(t, en, 'a blorf came 43th', [
    join(ROOT, 'test/release-1/corpus.counts'),
  ]);
  t.same(rows.slice(0, 3), ['blorf 3', 'zorblat 2', '43th 1']);
  t.equal(notes.filter((note) => /older rules/.test(note)).length, 1);
});

for (const dotted of [['ba.', 'b.a.'], []])
  t.test('counting, checking and another program all read a text alike', async (t) => {
    const dictionary = await hunspell(t, 'WORDCHARS -.\nBREAK 0\nSFX H Y 1\nSFX H 0 s- .', [
      'ab/H',
      ...dotted,
      ...'abs',
      "'a",
      'a1',
      'a+',

      'ab-ba',
    ]);
    const rules = rulesFor([dictionary]);
    const piece = fc.constantFrom(..."ab1s-.'+,)!%_ о", 'ab', 'ba', 'ab', 'ba', ' ');
    const texts = fc.sample(fc.array(piece, { maxLength: 12, size: 'max' }), { seed: 1, numRuns: 4000 });
    const text = texts.map((pieces) => pieces.join('')).join('\n');
    const words = wordsOf(dictionary, text);
    const expected = new Map();
    for (const word of words) expected.set(word, (expected.get(word) ?? 0) + 1);
    const counts = await countWords([join(folderWith(t, { 'a.txt': text }), 'a.txt')], rules, {
      format: 'text',
    });
    t.same(Object.fromEntries(counts), Object.fromEntries(expected));
    const distinct = [...expected.keys()];
    t.same(
      await recogniseWith({ checkAll: dictionary.checkAll }, distinct, rules),
      await recogniseWith(dictionary, distinct, rules),
    );
  });
