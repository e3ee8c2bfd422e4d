import fc from 'fast-check';
import t from 'tap';
import { inCodePage } from '../../../test-support/corpus.js';
import { decodeText } from '../src/decode.js';
import { settleEncoding } from '../src/encodings/settle.js';
import { InputError } from '../src/input-error.js';
import { fileKind } from '../src/kinds/file-kind.js';

const LATIN = 'abcdefghijklmnopqrstuvwxyz';
const CYRILLIC = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя';
const TEXTS = [
  [`${LATIN}ąćęłńóśźż`, 'Mała łódź płynie „śmiało” w stronę źródła', 'windows-1250', 'iso-8859-2'],
  [`${LATIN}áčďéěíňóřšťúůýž`, 'Ještě včera šťastně běžel přes říční most', 'windows-1250', 'iso-8859-2'],
  [`${LATIN}çğıöşü`, 'Öğrenciler sınıfta şarkı söylüyor', 'windows-1254'],
  [`${LATIN}àâçèéêîôùœ`, 'L’élève préfère « où » à côté du cœur', 'windows-1252', 'macintosh'],
  [CYRILLIC, 'Вчера мы долго гуляли по её саду', 'windows-1251', 'koi8-r', 'ibm866', 'iso-8859-5'],
  [`${CYRILLIC}ґєії`, 'Її діти їдуть до Києва', 'windows-1251', 'koi8-u'],
  ['αβγδεζηθικλμνξοπρστυφχψωςάέήίόύώ', 'Άνοιξε την πόρτα του σπιτιού', 'windows-1253', 'iso-8859-7'],
  ['ابتثجحخدذرزسشصضطظعغفقكلمنهويةأإى', 'ذهب الولد إلى المدرسة في الصباح', 'windows-1256', 'iso-8859-6'],
];

t.test("a dictionary's letters choose the code page", async (t) => {
  for (const [alphabet, sentence, ...pages] of TEXTS) {
    for (const page of pages) {
      const bytes = inCodePage(sentence, page);
      const notes = [];
      const encoding = await settleEncoding(bytes, {
        file: 'f',
        dictionary: { alphabet },
        onNote: (note) => notes.push(note),
      });
      t.equal(decodeText(bytes, { encoding }), decodeText(bytes, { encoding: page }), `${page}: ${sentence}`);
      t.match(notes, [`f: read as ${encoding}`]);
    }
  }
});

t.test('its words settle what its letters cannot', async (t) => {
  const bytes = inCodePage('СТАРЫЙ ГОРОД', 'windows-1251');
  const knows = async (words) => words.map((word) => /^(старый|город)$/i.test(word));
  t.equal(await settleEncoding(bytes, { dictionary: { alphabet: CYRILLIC, knows } }), 'windows-1251');
  await t.rejects(
    settleEncoding(inCodePage('были у мамы вчера ночью', 'windows-1251'), {
      dictionary: { alphabet: LATIN },
    }),
    /give --encoding/,
  );
});

t.test('a declaration is obeyed, unless the bytes are UTF-8', async (t) => {
  const files = {
    'a.html':
      '<!-- <meta charset=koi8-r> --><meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-14">',
    'a.xml': "<?xml version='1.0' encoding='iso-8859-14'?><a>",
    'a.po': 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=ISO-8859-14\\n"\n',
  };
  for (const [name, start] of Object.entries(files)) {
    const settle = (bytes) =>
      settleEncoding(bytes, { kind: fileKind(name, bytes), dictionary: { alphabet: LATIN } });
    t.equal(await settle(inCodePage(`${start}gŵr`, 'iso-8859-14')), 'iso-8859-14', name);
    t.equal(await settle(Buffer.from(`${start}gŵr`)), 'utf-8');
  }
  await t.rejects(
    settleEncoding(Buffer.from('<meta charset="x-no">\xe9', 'latin1'), { kind: 'html' }),
    /says that it is in x-no/,
  );
});

t.test('a change of encoding is placed, and text in one encoding has none', async (t) => {
  for (const [, sentence, page] of TEXTS) {
    const lines = `${sentence}\n`.repeat(3);
    for (const [encoding, bytes] of [
      [page, inCodePage(lines, page)],
      ['utf-16le', Buffer.from(lines, 'utf16le')],
    ]) {
      t.equal(decodeText(bytes, { encoding }), lines);
      const tail = Buffer.from(lines + lines);
      t.throws(
        () => decodeText(Buffer.concat([bytes, tail]), { encoding, file: 'f' }),
        /f:4: (the encoding changes|invalid)/,
        `${encoding}: ${sentence}`,
      );
    }
  }
  const wide = 'a 今天上午我们不在学校上课 아침에 학교에 갑니다 सुबह विद्यालय ……………… ────────\n';
  t.equal(decodeText(Buffer.from(`\ufeff${wide}`, 'utf16le')), wide);
  t.equal(decodeText(inCodePage('»IRMÃ» „groß“', 'windows-1252')), '»IRMÃ» „groß“');
});

t.test('a file is known by its signature, its name or its shape', async (t) => {
  const cases = [
    ['a.txt', '%PDF-1.4\n', 'pdf'],
    ['a', '\x89PNG\r\n', 'picture'],
    ['a.xls', '\xd0\xcf\x11\xe0', 'spreadsheet'],
    ['a.xml', '<?xml version="1.0"?><!-- x --><!DOCTYPE tmx [<!ENTITY a "b">]><tmx>', 'tmx'],
    ['a.xml', '<text id="1">\n<s>\nA\tDT\ta\n</s>\n', 'vertical'],
    ['a.xml', '<s>\nA sentence.\n</s>\n', 'xml'],
    ['a.txt', '1\r\n00:00:01,000 --> 00:00:02,000\r\nHi\r\n', 'subtitles'],
    ['a', '# c\nmsgid "a"\nmsgstr "b"\n', 'po'],
    ['train.pl', 'To jest zdanie.\nI jeszcze jedno.\n', 'text'],
    ['tool.pl', 'use strict;\nprint 1;\n', 'code'],
    ['chat.txt', '<ann> hello\n<bob> hi\n', 'text'],
    ['A.JSONL.GZ', '{"a": 1}\n', 'jsonl'],
  ];
  for (const [name, head, kind] of cases)
    t.equal(fileKind(name, Buffer.from(head, 'latin1')), kind, `${name} ${kind}`);
});

t.test('any bytes give text or a clear error', async (t) => {
  const property = fc.asyncProperty(
    fc.uint8Array({ maxLength: 60 }),
    fc.constantFrom(...TEXTS),
    async (bytes, [alphabet]) => {
      try {
        decodeText(bytes, {
          encoding: await settleEncoding(bytes, { kind: fileKind('a', bytes), dictionary: { alphabet } }),
        });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    },
  );
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 300 }));
});
