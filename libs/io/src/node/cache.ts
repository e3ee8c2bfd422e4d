import { builtPath } from '@lexmill/datasets';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packContainer, unpackContainer } from '../container.js';
import { cacheFolder } from './cache-folder.js';
import { writeWorkFile } from './write.js';

const CACHE_FORMAT = { magic: 'LXCA', newestVersion: 1, kind: 'a cache entry' };
const MOST_BYTES = 512 << 20;
/** The folder may be one that holds other files too. */
const ENTRY_NAME = /^[a-z][a-z\d-]*-[\da-f]{16}$/;

/** A short name for some content: it keys the cache and fingerprints dictionaries. */
export function contentHash(...parts: (string | Uint8Array)[]): string {
  const hash = createHash('sha1');
  for (const part of parts) hash.update(`${Buffer.byteLength(part)}:`).update(part);
  return hash.digest('hex').slice(0, 16);
}

/** Every edit of a dictionary makes a new entry, so the oldest must go. */
function prune(folder: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY_NAME.test(name))
    .map((name) => ({ name, stats: statSync(join(folder, name)) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let bytes = 0;
  for (const { name, stats } of entries) {
    if ((bytes += stats.size) > MOST_BYTES) rmSync(join(folder, name), { force: true });
  }
}

/**
 * The bytes that `compile` gives, kept under `key`, which must include a hash of all its input.
 * An entry that is damaged, or was made by other code, is compiled again and replaced.
 */
export async function cached(
  key: string,
  compile: () => Uint8Array | Promise<Uint8Array>,
): Promise<Uint8Array> {
  const build = readFileSync(builtPath('build-id'), 'utf8');
  try {
    const entry = unpackContainer<string>(readFileSync(join(cacheFolder(), key)), CACHE_FORMAT);
    if (entry.meta === build) return entry.sections.bytes as Uint8Array;
  } catch {
    // Missing and damaged entries are both misses.
  }
  const bytes = await compile();
  try {
    const file = join(cacheFolder(), key);
    mkdirSync(dirname(file), { recursive: true });
    await writeWorkFile(
      file,
      packContainer(CACHE_FORMAT.magic, { version: 1, meta: build, sections: { bytes } }),
    );
    prune(dirname(file));
  } catch {
    // Without a writable cache everything works, only slower.
  }
  return bytes;
}
