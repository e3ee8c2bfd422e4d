import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { hebrewCodePage, madeUpLines } from '../../../test-support/corpus.js';
import { folderWith } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';
import { countWords } from '../src/counting/count-words.js';
import { readDocuments } from '../src/read-documents.js';
import { tokenRules } from '../src/tokens/rules.js';

const rules = tokenRules({ languages: ['he', 'en'] });
const folder = folderWith(t);

async function count(name, content, options = {}) {
  writeFileSync(join(folder, name), content);
  const counts = await countWords([join(folder, name)], rules, options);
  const words = [...counts].map(([word, times]) => `${word}:${times}`).sort();
  return words.join(' ') + (counts.skipped ? ` skipped ${counts.skipped}` : '');
}

const TEXT = 'שלום עולם\nשלום מנכ"ל\n';
const COUNTS = 'מנכ"ל:1 עולם:1 שלום:2';
const RECORDS = TEXT.trim()
  .split('\n')
  .map((text, id) => ({ id: `row${id}`, text }));
const JSON_LINES = RECORDS.map((record) => JSON.stringify(record)).join('\n');
const CSV = 'id,text\n1,"שלום\nעולם"\n2,"שלום מנכ""ל"\n';
const token = (id, form) => `${id}\t${form}\tלמה${'\t_'.repeat(7)}\n`;
const warc = (type, body) =>
  `WARC/1.0\r\nWARC-Type: ${type}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}\r\n\r\n`;
const page = (namespace, wikitext, more = '') =>
  `<page><title>לא</title><ns>${namespace}</ns>${more}<revision><text>${wikitext}</text></revision></page>`;
const WIKITEXT =
  "{{לא|a={{no}}}}'''שלום''' [[לא|עול]]ם&lt;ref name=no&gt;{{לא&lt;/ref&gt;[[קובץ:a.png|[[לא]]]]\n" +
  '{| class=no\n|לא\n|}\n==ש[[לום]]==&lt;!-- לא --&gt;[https://no.example מנכ&amp;quot;ל]__NOTOC__[[קטגוריה:לא]][[en:No]]';

const SAME_TEXT = {
  'plain.txt': TEXT,
  'bom-crlf.txt': `\ufeff${TEXT.replaceAll('\n', '\r\n')}`,
  'utf16.txt': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
  'unmarked-utf16be.txt': Buffer.from(TEXT, 'utf16le').swap16(),
  'code-page.txt': hebrewCodePage(TEXT),
  'late-code-page.txt': hebrewCodePage(`${'1 '.repeat(300_000)}${TEXT}`),
  'packed.txt.gz': Buffer.concat(TEXT.split(/(?<=\n)/).map((line) => gzipSync(line))),
  'a.jsonl': JSON_LINES,
  'lines.json': JSON_LINES,
  'old-mac.jsonl': JSON_LINES.replace('\n', '\r'),
  'no-extension': gzipSync(JSON_LINES),
  'nested.json': JSON.stringify({ title: 'לא', data: [{ rows: RECORDS }] }, undefined, 2),
  'a.csv': CSV,
  'titled.csv': 'דוח שנתי;\n\nID;Text\n1;שלום עולם\n;\n2;שלום מנכ"ל\n',
  'grouped.csv': `Details,,More\nid,post,n\n1,שלום עולם,0\n2,שלום מנכ"ל,0\n`,
  'array.jsonl': JSON.stringify(RECORDS, undefined, 2),
  'declared.csv': `sep=|\n${CSV.replaceAll(',', '|')}`,
  'headless.tsv': '"שלום עולם\t0\nשלום מנכ"ל\t1\n',
  'spreadsheet.tsv': CSV.replaceAll(',', '\t'),
  'frequencies.txt': 'שלום 2\nעולם 1\nמנכ"ל 1\n',
  'uniq.txt': '   2 שלום\n   1 עולם\n   1 מנכ"ל\n',
  'report.tsv': 'word\tcount\trank\nשלום\t2\t1\nעולם\t1\t2\nמנכ"ל\t1\t3\n',
  'a.conllu': `# text = שלום עולם\n${token(1, 'לא')}\n${token('1-2', 'שלום')}${token(1, 'ש')}${token(2, 'לום')}${token(3, 'מנכ"ל')}`,
  'a.html': '<p class="no">ש<b>לו</b>ם<p>עולם<script>no</script><br>שלום מנכ&quot;ל',
  'a.md': '# שלום\n\nעולם `no` **שלום** מנכ"ל\n',
  'a.warc.wet': warc('warcinfo', 'no') + warc('conversion', TEXT),
  'dump.xml': `<mediawiki><namespace key="14">קטגוריה</namespace>${page(0, WIKITEXT)}${page(1, 'לא')}${page(0, 'לא', '<redirect/>')}</mediawiki>`,
  'a.parquet': Buffer.from(
    parquetWriteBuffer({
      rowGroupSize: 1,
      columnData: ['id', 'text'].map((name) => ({ name, data: RECORDS.map((record) => record[name]) })),
    }),
  ),
};

t.test('every format gives the same counts with no option', async (t) => {
  for (const [name, content] of Object.entries(SAME_TEXT)) t.equal(await count(name, content), COUNTS, name);
});

t.test('Windows-1252 keeps its accents and curly apostrophes', async (t) => {
  t.equal(await count('a.txt', Buffer.from('caf\xe9 don\x92t', 'latin1')), "café:1 don't:1");
});

t.test('fields are chosen by path, name or number', async (t) => {
  const json = '{"a": {"b": ["one", "two"], "c.d": "three"}, "e": null}\n';
  t.equal(await count('a.jsonl', json, { fields: ['a.b', 'a.c.d'] }), 'one:1 three:1 two:1');
  t.equal(await count('a.jsonl', json, { fields: ['e'] }), '');
  t.equal(await count('a.json', json.trim(), { fields: ['B'] }), 'one:1 two:1');
  t.equal(await count('a.csv', 'x,y\none,two\n', { fields: [' Y'] }), 'two:1');
  t.equal(await count('a.csv', 'one,2\nthree,4\n', { fields: ['1'] }), 'one:1 three:1');
  t.equal(await count('a.conllu', token(1, 'לא'), { fields: ['lemma'] }), 'למה:1');
});

t.test('faults name the file, the line and the cause', async (t) => {
  const invalid = Buffer.concat([Buffer.from(TEXT), Buffer.of(0xd7, 32), Buffer.from(TEXT)]);
  const faults = [
    ['a.bin', Buffer.alloc(100), /a\.bin: holds binary data/],
    ['a.gz', gzipSync(TEXT).subarray(0, -6), /a\.gz: the gzip data is truncated/],
    ['a.txt', invalid, /a\.txt:3: invalid UTF-8/],
    ['a.txt', Buffer.from('\xef\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0 \xff\xfb\xfc', 'latin1'), /give --encoding/],
    ['a.txt', `a\n${'b'.repeat(70_000)}`, /a\.txt:2: a word is longer/],
    ['a.jsonl', `${JSON_LINES}\n{"id": 3}`, /a\.jsonl:3: the record has no field "text"/],
    ['a.jsonl', `${JSON_LINES}\n{"text": ${'['.repeat(600)}${']'.repeat(600)}}`, /a\.jsonl:3: nested deeper/],
    ['a.jsonl', JSON_LINES, /no field "body"; give --field one of: id, text/, ['body']],
    ['a.json', '{\n"text": "a",\n"b" 1}', /a\.json:3: not valid JSON/],
    ['a.json', '{"text": "a"}', /no field "body"/, ['body']],
    ['a.csv', CSV, /no field "body"; give --field one of: id, text/, ['body']],
    ['a.csv', `${CSV}3,a,b\n4,c\n`, /a\.csv:5: expected 2 cells, found 3/],
    ['a.csv', `${CSV}3,"open\n4,c\n`, /a\.csv:5: a quoted cell is never closed/],
    ['a.csv', `${CSV}3,"open\n4,"c"\n`, /a\.csv:5: a quoted cell is never closed/],
    ['a.conllu', `${token(1, 'a')}2\tb\n`, /a\.conllu:2: expected 10/],
    ['a.wet', warc('conversion', TEXT).slice(0, -12), /a\.wet:1: the last record is cut short/],
    ['a.xml', '<mediawiki>\n<page>', /a\.xml:\d: not valid XML/],
    ['a.parquet', SAME_TEXT['a.parquet'].subarray(0, -9), /a\.parquet: the Parquet data is truncated/],
  ];
  for (const [name, content, message, fields] of faults) {
    await t.rejects(count(name, content, { fields }), message, message.source);
  }
  t.equal(await count('a.txt', invalid, { skipBad: true }), 'מנכ"ל:2 עולם:2 שלום:4 skipped 1');
  t.equal(await count('a.csv', `${CSV}3,a,b\n4,c\n`, { skipBad: true }), `c:1 ${COUNTS} skipped 1`);
});

t.test('a file that unpacks without end is refused', async (t) => {
  const bomb = Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(1 << 20, ' '))));
  await t.rejects(count('bomb.gz', bomb), /unpacks to over 500 times/);
});

t.test(
  "zstd, bzip2 and xz, with the system's programs and without",
  needs('zstd', 'bzip2', 'xz'),
  async (t) => {
    const text = `${madeUpLines(2000).join('\n')}\n`;
    const expected = await count('a.txt', text + text);
    const { PATH } = process.env;
    t.teardown(() => (process.env.PATH = PATH));
    for (const program of ['zstd', 'bzip2', 'xz']) {
      const packed = execFileSync(program, ['-c'], { input: text, env: { PATH } });
      for (const path of [PATH, '']) {
        process.env.PATH = path;
        const label = `${program} ${path ? 'by its program' : 'by a library'}`;
        t.ok((await count('packed', Buffer.concat([packed, packed]))) === expected, label);
        await t.rejects(count('packed', packed.subarray(0, -40)), /truncated or damaged/, label);
      }
    }
  },
);

t.test('folders and globs are read in order', async (t) => {
  const tree = folderWith(t, {
    'b.txt': 'two',
    'a/x.txt': 'one\n\nagain',
    '.hidden': 'no',
    'c.csv': 'text\nthree',
  });
  const read = async (input) => {
    const found = [];
    for await (const { passages } of readDocuments([input]))
      found.push(...passages.map((p) => `${p.line}:${p.text}`));
    return found.join(' ');
  };
  t.equal(await read(tree), '1:one 3:again 1:two 2:three');
  t.equal(await read(`${tree}/**/*.txt`), '1:one 3:again 1:two');
  await t.rejects(read(`${tree}/*.none`), /names no file/);
});

t.test('a damaged file gives a result or a clear error', async (t) => {
  const files = Object.entries(SAME_TEXT).filter(([, content]) => content.length < 2000);
  const edits = fc.array(fc.tuple(fc.nat(2000), fc.nat(6), fc.uint8Array({ maxLength: 2 })), {
    maxLength: 3,
  });
  const property = fc.asyncProperty(fc.constantFrom(...files), edits, async ([name, content], edits) => {
    let bytes = Buffer.from(content);
    for (const [place, cut, added] of edits) {
      const at = place % (bytes.length + 1);
      bytes = Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + cut)]);
    }
    await count(name, bytes).catch((error) => error instanceof InputError || Promise.reject(error));
  });
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 300 }));
});
