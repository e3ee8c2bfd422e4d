import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { packContainer, unpackContainer } from '../src/container.js';
import { borrowEntries, cached, lendEntries } from '../src/node/cache.js';

t.test('an entry that another build made is compiled again', async (t) => {
  const file = join((process.env.LEXMILL_CACHE_DIR = folderWith(t)), 'key');
  let compiled = 0;
  const load = async () => [...(await cached('key', () => Uint8Array.of(++compiled)))];
  await load();
  const entry = unpackContainer(readFileSync(file), { magic: 'LXCA', newestVersion: 1, kind: 'an entry' });
  const storeAs = (meta) => writeFileSync(file, packContainer('LXCA', { ...entry, meta }));
  storeAs(entry.meta);
  t.strictSame(await load(), [1]);
  storeAs('another build');
  t.strictSame(await load(), [2]);
});

t.test('a borrowed entry is the same memory, and is not compiled', async (t) => {
  process.env.LEXMILL_CACHE_DIR = folderWith(t);
  const own = await cached('lent', () => Uint8Array.of(7));
  borrowEntries(structuredClone(lendEntries()));
  process.env.LEXMILL_CACHE_DIR = folderWith(t);
  const theirs = await cached('lent', () => Uint8Array.of(8));
  own[0] = 9;
  t.strictSame([...theirs], [9]);
});
