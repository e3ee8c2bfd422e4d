import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { hebrewCodePage } from '../../../test-support/corpus.js';
import { folderWith } from '../../../test-support/lexmill.js';
import { decodeText } from '../src/decode.js';
import { cached } from '../src/node/cache.js';
import { writeAtomically } from '../src/node/write.js';

t.test('text is decoded whatever its encoding', async (t) => {
  const text = 'שלום עולם\n';
  const padded = `${'a '.repeat(50_000)}${text}`;
  t.equal(decodeText(Buffer.from(`\ufeff${text}`)), text);
  t.equal(decodeText(Buffer.from(`\ufeff${text}`, 'utf16le').swap16()), text);
  t.equal(decodeText(hebrewCodePage(text)), text);
  t.ok(decodeText(hebrewCodePage(padded)) === padded);
  t.equal(decodeText(Buffer.from('mae\x92r t\xe2n', 'latin1')), 'mae’r tân');
  t.equal(decodeText(Uint8Array.of(0xe4, 0xe0), { encoding: 'windows-1251' }), 'да');
  t.throws(
    () => decodeText(Buffer.concat([Buffer.from(text), Buffer.of(0xd7, 10)]), { file: 'a' }),
    /a:2: invalid/,
  );
});

t.test('a failed write leaves the file, and a good one keeps its link and mode', async (t) => {
  const folder = folderWith(t, { file: 'old' });
  const [file, link] = [join(folder, 'file'), join(folder, 'link')];
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  function* failing() {
    yield 'half';
    throw new Error('stopped');
  }
  await t.rejects(writeAtomically(link, failing()), /stopped/);
  t.equal(readFileSync(file, 'utf8'), 'old');
  await writeAtomically(link, 'new');
  t.equal(readFileSync(file, 'utf8'), 'new');
  t.ok(lstatSync(link).isSymbolicLink());
  t.equal(statSync(file).mode & 0o777, 0o600);
  t.strictSame(readdirSync(folder), ['file', 'link']);
});

t.test('the cache rebuilds a damaged entry, and is not needed', async (t) => {
  const folder = (process.env.LEXMILL_CACHE_DIR = folderWith(t));
  let compiled = 0;
  const load = async () => [...(await cached('key', () => Uint8Array.of(++compiled)))];
  t.strictSame([await load(), await load()], [[1], [1]]);
  writeFileSync(join(folder, 'key'), readFileSync(join(folder, 'key')).fill(7, 20));
  t.strictSame([await load(), await load()], [[2], [2]]);
  process.env.LEXMILL_CACHE_DIR = join(folder, 'key', 'not a folder');
  t.strictSame([await load(), await load()], [[3], [4]]);
});

t.test('a full cache drops its oldest entries, and no other file', async (t) => {
  const names = ['notes.txt', 'old-0123456789abcdef', 'recent-0123456789abcdef'];
  const folder = (process.env.LEXMILL_CACHE_DIR = folderWith(t));
  names.forEach((name, age) => {
    writeFileSync(join(folder, name), '');
    truncateSync(join(folder, name), 300 << 20);
    utimesSync(join(folder, name), age, age);
  });
  await cached('new-0123456789abcdef', () => Uint8Array.of(1));
  t.strictSame(readdirSync(folder), ['new-0123456789abcdef', names[0], names[2]]);
});
