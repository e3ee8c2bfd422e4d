import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { madeUpLines } from '../../../test-support/corpus.js';
import { folderWith } from '../../../test-support/lexmill.js';
import { countWith } from '../src/counting/count-with.js';
import { planCorpus } from '../src/counting/plan.js';
import { readDocuments } from '../src/read-documents.js';
import { tokenRules } from '../src/tokens/rules.js';
import { tokenize } from '../src/tokens/tokenize.js';

const rules = tokenRules({ languages: ['he', 'en'] });
const folder = folderWith(t);
const listed = (entries) => [...entries].map(String).sort().join(' ');

function written(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The counts by way of the general readers. */
async function readSlowly(file, options = {}) {
  const counts = new Map();
  for await (const { passages } of readDocuments([file], options))
    for (const { text, count = 1 } of passages)
      for (const { word } of tokenize(text, rules)) counts.set(word, (counts.get(word) ?? 0) + count);
  return listed(counts);
}

t.test('the table scanner agrees with the table reader, on broken rows too', async (t) => {
  const piece = fc.constantFrom(
    ...['cat', 'dog', 'אב', 'ג', ' ', ' ', ' ', '"', '""', ',', ';', '\t', '\n', '\r\n', '\r', '\u00a0'],
    ...['<b>', '</b>', '<', '&amp;', '&', 'a long run of plain words'],
  );
  const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));
  const quoted = text.map((cell) => `"${cell.replaceAll('"', '""')}"`);
  const cell = fc.oneof(
    text,
    quoted,
    quoted,
    quoted.map((inside) => ` ${inside}`),
    fc.constant('word'),
  );
  const row = fc.oneof(
    fc.tuple(cell, cell, cell),
    fc.tuple(cell, cell, cell),
    fc.array(cell, { maxLength: 4 }),
  );
  const property = fc.asyncProperty(
    fc.array(row, { maxLength: 12 }),
    fc.constantFrom(',', ';', '\t'),
    fc.constantFrom('\n', '\r\n'),
    fc.constantFrom(['text'], ['id'], ['note', 'id']),
    async (rows, delimiter, end, fields) => {
      const lines = [['id', 'text', 'note'], ['a', 'b', 'c'], ...rows].map((cells) => cells.join(delimiter));
      const file = written(delimiter === '\t' ? 'a.tsv' : 'a.csv', lines.join(end));
      const options = { fields, skipBad: true };
      const quick = await countWith([file], rules, options).then(listed, String);
      return quick === (await readSlowly(file, options).catch(String));
    },
  );
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 300 }));
});

t.test('a long table keeps its words and its line numbers', async (t) => {
  const rows = madeUpLines(9000).map(
    (line, id) => `${id},"${line.replaceAll('"', '""')}\n${id % 50 ? 'end' : '<i>x</i>'}"\n`,
  );
  const file = written('long.csv', `id,text\n${rows.join('')}`);
  t.ok(listed(await countWith([file], rules, {})) === (await readSlowly(file)));
  const broken = written('broken.csv', `id,text\n${rows.join('')}1,2,3\n`);
  await t.rejects(countWith([broken], rules, {}), /:18002: expected 2 cells, found 3/);
});

t.test('a table with tabs is cut between its rows', async (t) => {
  const cells = [(line) => line, (line) => `"${line.replaceAll('"', '""')}"`, (line) => `<p>${line}</p>`];
  const rows = madeUpLines(3000).map((line, id) => `${id}\t${cells[id % 97 ? id % 2 : 2](line)}\tnote\n`);
  const file = written('long.tsv', `A title\n\nid\ttext\tremark\n${rows.join('')}`);
  const options = { partBytes: 5000 };
  const expected = await readSlowly(file);
  t.ok((await planCorpus([file], options)).parts.length > 4);
  t.ok(listed(await countWith([file], rules, options)) === expected);
  t.ok((await inShards(file, 9, options)) === expected);
  const broken = written('broken.tsv', `id\ttext\tremark\n${rows.join('')}1\t2\t3\t4\n`);
  await t.rejects(countWith([broken], rules, options), /:3002: expected 3 cells, found 4/);
  const quoted = written('quoted.tsv', `id\ttext\n${'1\t"two\nlines"\n'.repeat(9000)}`);
  t.equal((await planCorpus([quoted], options)).parts.length, 1);
});

t.test('guessed cuts in a table with quotes change nothing, right or wrong', async (t) => {
  const filler = `id,text\n${'1,"two\nlines, ""quoted"""\n'.repeat(2800)}`;
  const piece = fc.constantFrom('cat', 'dog', ' ', '"', '""', ',', '\n', '\n', '\r\n', '7,', '",', '"\n');
  const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));
  const quoted = text.map((cell) => `"${cell.replaceAll('"', '""')}"`);
  const cell = fc.oneof({ arbitrary: quoted, weight: 12 }, { arbitrary: text, weight: 1 });
  const outcome = (counts) => `${listed(counts)} ${counts.skipped}`;
  // Of two faults, either may be met first.
  const refusal = ({ message }) => /mend it or give --skip-bad/.test(message) || message;
  const plans = { kept: 0, redone: 0 };
  const rows = fc.array(cell, { minLength: 10, maxLength: 20 });
  const property = fc.asyncProperty(rows, fc.boolean(), async (cells, skipBad) => {
    const file = written('cut.csv', filler + cells.map((cell, id) => `${id},${cell}\n`).join(''));
    // Each plan says which column it reads.
    let notes = 0;
    const options = { skipBad, partBytes: filler.length + 20, onNote: () => notes++ };
    const cut = await countWith([file], rules, options).then(outcome, refusal);
    plans[notes > 1 ? 'redone' : 'kept']++;
    return cut === (await countWith([file], rules, { skipBad }).then(outcome, refusal));
  });
  await t.resolves(fc.assert(property, { seed: 1, numRuns: 40 }));
  t.ok(plans.kept > 0 && plans.redone > 0, JSON.stringify(plans));
  const plan = await planCorpus([written('cut.csv', filler)], { partBytes: 1000, mayGuessCuts: true });
  t.ok(plan.parts.length > 4);
});

const through = (program) => (input) => spawnSync(program, ['-c'], { input }).stdout;
const PACKERS = { gz: gzipSync, bz2: through('bzip2'), zst: through('zstd') };

/** Cut every so many bytes, whatever stands there. */
function streamsOf(text, bytes, pack) {
  const all = Buffer.from(text);
  return Array.from({ length: Math.ceil(all.length / bytes) }, (_, at) =>
    pack(all.subarray(at * bytes, (at + 1) * bytes)),
  );
}

async function inShards(file, of, options) {
  const sums = new Map();
  for (let index = 1; index <= of; index++)
    for (const [word, count] of await countWith([file], rules, { ...options, shard: { index, of } }))
      sums.set(word, (sums.get(word) ?? 0) + count);
  return listed(sums);
}

const lines = madeUpLines(40).map((line) => line.replace(/[<&]/g, ''));
const page = (text) => `<page>\n<ns>0</ns>\n<text>${text} [[Datei:pic.png]]</text>\n</page>\n`;
const SITE = '<siteinfo>\n<namespace key="6">Datei</namespace>\n</siteinfo>\n';
const TEXTS = {
  txt: `${lines.join('\n')}\n${lines.join(' ')}\nlast`,
  jsonl: lines.map((text) => `${JSON.stringify({ text })}\n`).join(''),
  xml: `<mediawiki>\n${SITE}${lines.map(page).join('')}</mediawiki>\n`,
};

t.test('many streams give the words of one, wherever they are cut', async (t) => {
  for (const [kind, text] of Object.entries(TEXTS)) {
    const expected = await readSlowly(written(`whole.${kind}`, text));
    for (const bytes of [37, 501]) {
      const file = written(`a.${kind}.gz`, Buffer.concat(streamsOf(text, bytes, gzipSync)));
      t.ok((await planCorpus([file], { partBytes: 1 })).parts.length > 4);
      t.equal(listed(await countWith([file], rules, { partBytes: 1 })), expected, `${kind} by ${bytes}`);
      t.equal(await inShards(file, 3, { partBytes: 700 }), expected);
    }
  }
});

for (const [extension, pack] of Object.entries(PACKERS)) {
  t.test(
    `damage to any ${extension} stream is an error`,
    { skip: !pack('a') && 'no program to pack it' },
    async (t) => {
      const streams = streamsOf(TEXTS.txt, 2000, pack);
      const count = (parts) =>
        countWith([written(`a.txt.${extension}`, Buffer.concat(parts))], rules, { partBytes: 1 });
      t.equal(listed(await count(streams)), await readSlowly(written('whole.txt', TEXTS.txt)));
      t.equal(
        (await planCorpus([join(folder, `a.txt.${extension}`)], { partBytes: 1 })).parts.length,
        streams.length,
      );
      for (const at of [0, 100]) {
        const damaged = Buffer.from(streams[2]);
        damaged[at] ^= 0x55;
        await t.rejects(count(streams.with(2, damaged)), /truncated or damaged/);
      }
      await t.rejects(count(streams.with(-1, streams.at(-1).subarray(0, -5))), /truncated or damaged/);
    },
  );
}

t.test('a fault in a later stream has its line in the whole text', async (t) => {
  const text = `${TEXTS.jsonl.repeat(20)}{broken\n`;
  const file = written('broken.jsonl.gz', Buffer.concat(streamsOf(text, 9000, gzipSync)));
  await t.rejects(countWith([file], rules, { partBytes: 1 }), /:801: /);
});

t.test("Parquet's row groups are shared out, each once", async (t) => {
  const columnData = [
    { name: 'id', data: lines.map((_, id) => id) },
    { name: 'text', data: lines },
  ];
  const file = written('a.parquet', new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 7 })));
  const expected = await readSlowly(file);
  t.ok((await planCorpus([file], { partBytes: 1 })).parts.length >= 6);
  t.equal(listed(await countWith([file], rules, { partBytes: 1 })), expected);
  for (const shards of [2, 5, 30]) t.equal(await inShards(file, shards, {}), expected);
});
