import fc from 'fast-check';
import t from 'tap';
import { recognises } from '../src/tokens/recognise.js';
import { tokenRules } from '../src/tokens/rules.js';
import { needsNoEntry, tokenize } from '../src/tokens/tokenize.js';

const [he, cy, eu, en] = ['he', 'cy', 'eu', 'en'].map((language) => tokenRules({ languages: [language] }));
const words = (text, rules) => tokenize(text, rules).map((token) => token.word);

function cases(name, rules, table) {
  t.test(name, async (t) => {
    for (const [text, expected = text] of table) t.equal(words(text, rules).join(' '), expected, text);
  });
}

cases('Hebrew marks are part of a word', he, [
  ['מנכ"ל'],
  ['מנכ״ל מנכ”ל', 'מנכ"ל מנכ"ל'],
  ["צה''ל", 'צה"ל'],
  ['ג׳ונגל ג’ונגל', "ג'ונגל ג'ונגל"],
  ["וכו' פרופ' קוטג' סמית' ג'ורג' ולה'"],
  ['מנכ"לים דו"חותיהם ח"כים מ"כים ומש"קית ש"סניקים'],
]);

cases('a mark with spaces around it', he, [
  ['צה ״ ל צה ׳׳ ל וז ׳ בוטינסקי', 'צה"ל צה"ל וז\'בוטינסקי'],
  ['ה ׳ ינקום בשם ״ הדמוקרטיה ״ שלנו', 'ה ינקום בשם הדמוקרטיה שלנו'],
]);

cases('quotes are not', he, [
  ['"בית" ״בית״ „בית”', 'בית בית בית'],
  ['ל"בית"', 'ל בית'],
  ['וב"בית הספר"', 'וב בית הספר'],
  ['ה"חיים', 'ה חיים'],
  ["ל'בית'", 'ל בית'],
  ["'בית' 'עולם קטן'", 'בית עולם קטן'],
  ["''בית''", 'בית'],
  ["'קוטג''", "קוטג'"],
  ['"צה"ל"', 'צה"ל'],
  ['ל"מנכ"ל"', 'ל מנכ"ל'],
  ['אמר"שלום', 'אמר שלום'],
]);

cases('Hebrew punctuation separates, and points are dropped', he, [
  ['בית־ספר בית-ספר', 'בית ספר בית ספר'],
  ['ב-1948 ב1948', 'ב ב'],
  ['בְּרֵאשִׁ֖ית הָאָֽרֶץ׃וְהָאָ֗רֶץ', 'בראשית הארץ והארץ'],
  ['\u200fשל\u00adום\u200e', 'שלום'],
  ['\ufb2aל\ufb4bם', 'שלום'],
  ['בGoogle hello мир', 'ב'],
]);

cases('Latin profiles', en, [
  ['don’t ‘quoted’ dogs’', "don't quoted dogs"],
  ['cafe\u0301 \ufb01ne', 'café fine'],
  ['well-known', 'well known'],
  ['mp3 21st 3 שלום мир', ''],
  ['see https://a.example/x?y=wrod, (www.example.org) me@example.org example.com/wrod end', 'see end'],
  ['the end.Net profit', 'the end Net profit'],
  ['constructor __proto__', 'constructor proto'],
]);

cases('Welsh', cy, [
  ['Mae’r e-bost', "Mae'r e-bost"],
  ["dw i ’n mynd 'ma'", "dw i 'n mynd ma"],
  ['dw\u0302r -- 1990au', 'dŵr'],
]);

cases('Basque', eu, [['euskal-etxea 1971ean 2019-an', 'euskal-etxea']]);

cases('a generic profile follows the alphabet', tokenRules({ alphabet: 'абвгдежзиклмнопрстуя-x' }), [
  ['кто-то said мир', 'кто-то мир'],
]);

t.test('offsets point into the text', async (t) => {
  const text = '😀 שָׁלוֹם ל"ג׳ורג׳';
  const found = tokenize(text, he).map(({ start, end }) => text.slice(start, end));
  t.strictSame(found, ['שָׁלוֹם', 'ל', 'ג׳ורג׳']);
});

t.test('lone prefixes and canonical numerals need no entry', async (t) => {
  for (const word of ['ב', 'ק', 'וכשה', 'תשע"ח', 'התשע"ח', 'בתש"ף', 'ט"ו', "ג'", "לכ'"]) {
    t.ok(needsNoEntry(word, he), word);
  }
  for (const word of ['קק', 'בב', 'תשעח', 'תשח"ע', 'י"ה', 'תש"עח']) t.notOk(needsNoEntry(word, he), word);
});

t.test('the dictionary settles what the tokeniser cannot', async (t) => {
  const check = (word) => ['ספר', 'etab.', 'du', 'gwyn'].includes(word);
  t.ok(recognises("ספר'", he, check));
  t.ok(recognises('etab', eu, check));
  t.ok(recognises('du-gwyn', cy, check));
  t.notOk(recognises('du-gwin', cy, check));
});

t.test('no other rule looks across white space', async (t) => {
  const piece = fc.constantFrom(...'אבלגץםab1\'"’.,@-:/ \n\u05b8\u200f', 'www.', '://', '.com', 'r');
  const text = fc.array(piece, { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''));
  const property = fc.property(text, fc.constantFrom(he, cy, en), (text, rules) => {
    const bySpan = text.split(/\s/).flatMap((span) => words(span, rules));
    return words(text, rules).join(' ') === bySpan.join(' ');
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 5000 }));
});

t.test('very long runs are read whole', async (t) => {
  t.equal(words('a'.repeat(60_000), en)[0].length, 60_000);
  t.equal(words('א'.repeat(30_000), he)[0].length, 30_000);
  t.equal(words('abc.'.repeat(100_000), en).length, 100_000);
});

t.test('a word of ASCII letters, which takes a short cut, is cut as any other', async (t) => {
  const piece = fc.constantFrom(...'xxxX  \n.,;:!()["“”«–—…*-\'’·\u00ad\u200c');
  const generic = tokenRules({ alphabet: 'abc-:·' });
  const marked = { ...generic, marks: '*–', outerHyphens: true };
  for (const rules of [tokenRules({ languages: ['en', 'he'] }), generic, marked]) {
    const places = (text) => tokenize(text, rules).map(({ start, end }) => [start, end]);
    const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      const text = pieces.join('');
      return `${places(text)}` === `${places(text.replaceAll('x', 'é').replaceAll('X', 'É'))}`;
    });
    t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 1000 }));
  }
});
