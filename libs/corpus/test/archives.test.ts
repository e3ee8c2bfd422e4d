import fc from 'fast-check';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { epub, tar, zip } from '../../../test-support/formats.js';
import { folderWith } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';
import { crc32 } from '../src/crc32.js';
import { checkPages } from '../src/formats/parquet-pages.js';
import { listInputs } from '../src/inputs.js';
import { readerIn } from './reading.js';

const read = readerIn(t);
const wordsOf = async (...given) => (await read(...given)).words;

const FILES = {
  'a.txt': 'one',
  [`${'long/'.repeat(30)}b.jsonl.gz`]: gzipSync('{"text": "two"}\n'),
  'c.zip': zip({ 'd.md': 'three `no`' }),
  'Thumbs.db': Buffer.from('\xd0\xcf\x11\xe0', 'latin1'),
  '~$draft.docx': 'no',
  'photo.jpg': Buffer.from('\xff\xd8\xff', 'latin1'),
  'app.js': 'no',
  'paper.pdf': '%PDF-1.4',
  '.git/config': 'no',
  '__MACOSX/a.txt': 'no',
};

t.test('an archive is read like a folder, and the same files are skipped', async (t) => {
  const [notes, warnings] = [[], []];
  const kept = await listInputs([folderWith(t, FILES)], {
    onNote: (note) => notes.push(note),
    onWarning: (note) => warnings.push(note),
  });
  t.equal(kept.length, 3);
  t.match(notes, [
    /Thumbs\.db: skipped/,
    /app\.js: skipped/,
    /photo\.jpg: skipped/,
    /~\$draft\.docx: skipped/,
  ]);
  t.match(warnings, [/paper\.pdf: skipped.*pdftotext/]);
  for (const [name, content] of [
    ['a.zip', zip(FILES)],
    ['a.tar', tar(FILES)],
    ['a.tar.gz', gzipSync(tar(FILES))],
  ]) {
    const found = await read(name, content);
    t.equal(found.words, 'one two three', name);
    t.equal(found.notes.match(/skipped/g).length, 5);
    t.match(found.passages[2], { file: `${found.file}/c.zip/d.md`, line: 1 });
  }
  await t.rejects(listInputs([folderWith(t, { 'a.png': '' })]), /holds only files that are skipped/);
});

t.test('no damage to a zip, and no cut in a tar, loses text silently', async (t) => {
  const files = { 'a.txt': 'one '.repeat(9), 'b.txt': 'two' };
  const expected = `${'one '.repeat(9)}two`;
  const isSafe = (name, bytes) =>
    read(name, bytes).then(
      ({ words, notes }) => words === expected || notes !== '',
      (error) => error.name === 'InputError',
    );
  const flipped = fc.asyncProperty(fc.constantFrom(0, 1), fc.nat(), fc.nat(7), (level, place, bit) => {
    const bytes = zip(files, level);
    bytes[place % bytes.length] ^= 1 << bit;
    return isSafe('a.zip', bytes);
  });
  await t.resolves(fc.assert(flipped, { seed: 1, numRuns: 200 }));
  for (let length = 128; length < 3072; length += 128)
    t.ok(await isSafe('a.tar', tar(files).subarray(0, length)), `${length}`);
  t.equal(await wordsOf('a.tar', Buffer.concat([tar(files), tar({ c: 'three' })])), `${expected} three`);
  await t.rejects(read('a.zip', Buffer.concat([zip(files), zip(files)])), /zip data is truncated or damaged/);
  await t.rejects(read('a.zip', zip({ 'in/a.jsonl': '{"text": "a"}\n{' })), /a\.zip\/in\/a\.jsonl:2: /);
});

t.test('archives are bounded in growth and depth', async (t) => {
  const inner = tar({ 'a.gz': Buffer.concat(Array(100).fill(gzipSync(Buffer.alloc(1 << 20, ' ')))) });
  await t.rejects(
    read('a.zip', zip({ 'a.tar': inner, 'b.tar': inner, 'c.tar': inner, 'd.tar': inner }), {
      format: 'subtitles',
      skipBad: true,
    }),
    /unpacks to over 500 times/,
  );
  let nested = zip({ 'a.txt': 'one' });
  for (let depth = 0; depth < 8; depth++) nested = zip({ 'a.zip': nested });
  await t.rejects(read('a.zip', nested), /inside over 8 archives/);
});

t.test('a book with DRM is refused', async (t) => {
  const lock = { 'META-INF/encryption.xml': '<e><enc:CipherReference URI="book/page%200.xhtml"/></e>' };
  await t.rejects(read('a.epub', epub(['<p>a</p>'], lock)), /locked with DRM/);
});

t.test('bytes after a gzip member are read or refused', async (t) => {
  for (const padding of [1, 512, (1 << 18) - gzipSync('one ').length, 600_000]) {
    const zeros = Buffer.alloc(padding);
    t.equal(
      await wordsOf('a.gz', Buffer.concat([gzipSync('one '), zeros, gzipSync('two'), zeros])),
      'one two',
      `${padding}`,
    );
    await t.rejects(
      read('a.gz', Buffer.concat([gzipSync('one '), zeros, Buffer.from('two')])),
      /gzip data is truncated or damaged/,
    );
  }
  await t.rejects(
    read('a.gz', Buffer.concat([gzipSync('one '), Buffer.from('x')])),
    /gzip data is truncated or damaged/,
  );
});

t.test(
  'and so are those after any other stream, whichever decoder runs',
  needs('zstd', 'bzip2', 'xz'),
  async (t) => {
    const { PATH } = process.env;
    t.teardown(() => (process.env.PATH = PATH));
    const pack = (program, ...flags) =>
      execFileSync(program, ['-c', ...flags], { input: 'one ', env: { PATH } });
    for (const program of ['zstd', 'bzip2', 'xz']) {
      const packed = pack(program);
      for (process.env.PATH of [PATH, '']) {
        for (const tail of [
          Buffer.from('x'),
          Buffer.concat([Buffer.of(packed[0] ^ 2), packed.subarray(1)]),
        ]) {
          await t.rejects(read('a', Buffer.concat([packed, tail])), /truncated or damaged/, program);
        }
      }
    }
    const skippable = Buffer.from('502a4d180100000000', 'hex');
    for (const length of [0, 3, 31, 32, 45, 300_000]) {
      const input = 'a'.repeat(length);
      const packed = execFileSync('zstd', ['-c', '--check'], { input, env: { PATH } });
      t.ok((await wordsOf('a', Buffer.concat([skippable, packed]))) === input, `${length} bytes`);
      packed[packed.length - 1] ^= 1;
      await t.rejects(read('a', packed), /its checksum is wrong/);
    }
    await t.rejects(read('a', pack('zstd', '--long=31')), /built-in decoder.*install zstd$/);
    await t.rejects(read('a', pack('xz', '--delta', '--lzma2')), /built-in decoder.*install xz$/);
  },
);

t.test('Parquet: bytes are not text, and pages are checked', async (t) => {
  const sound = { name: 'sound', type: 'BYTE_ARRAY', data: [Buffer.from('\0\xff no no no no no', 'latin1')] };
  const parquet = (...columnData) => Buffer.from(parquetWriteBuffer({ columnData }));
  t.equal(await wordsOf('a.parquet', parquet(sound, { name: 'said', data: ['one'] })), 'one');
  t.equal(await wordsOf('a.parquet', parquet({ ...sound, data: [Buffer.from('unmarked')] })), 'unmarked');
  await t.rejects(read('a.parquet', parquet(sound)), /has no column of text/);
  await t.rejects(read('a.parquet', parquet(sound), { fields: ['sound'] }), /"sound" holds binary data/);

  t.equal(crc32(Buffer.from('123456789')), 0xcbf43926);
  // A page header in Thrift: its type, two lengths of 9, that checksum, and the end.
  const page = Buffer.concat([Buffer.from('15001512151215b39bdec00600', 'hex'), Buffer.from('123456789')]);
  const group = {
    columns: [
      { meta_data: { path_in_schema: ['a'], data_page_offset: 0n, total_compressed_size: page.length } },
    ],
  };
  const file = { byteLength: page.length, slice: () => new Uint8Array(page).buffer };
  await t.resolves(checkPages(file, group, ['a']));
  page[page.length - 1] ^= 1;
  await t.rejects(checkPages(file, group, ['a']), /a page of "a" fails its checksum/);
});
