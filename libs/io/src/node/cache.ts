import { builtPath } from '@lexmill/datasets';
import { createHash } from 'node:crypto';
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  rmSync,
  statSync,
} from 'node:fs';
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

/** Entries by their keys, in memory that threads share. */
export type SharedEntries = ReadonlyMap<string, Uint8Array>;

/** Where each entry lies that this thread has opened, for as long as something uses it. */
const opened = new Map<string, { buffer: WeakRef<ArrayBufferLike>; offset: number; length: number }>();
let borrowed: SharedEntries = new Map();

/** The entries that are in use here, for another thread to borrow. Sending them copies nothing. */
export function lendEntries(): SharedEntries {
  const entries = new Map<string, Uint8Array>();
  for (const [key, { buffer, offset, length }] of opened) {
    const live = buffer.deref();
    if (live) entries.set(key, new Uint8Array(live, offset, length));
    else opened.delete(key);
  }
  return entries;
}

/** From now on `cached` gives these, and neither reads nor compiles them. */
export function borrowEntries(entries: SharedEntries): void {
  borrowed = entries;
}

const sharedBytes = (length: number): Uint8Array => new Uint8Array(new SharedArrayBuffer(length));

function readShared(file: string): Uint8Array {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = sharedBytes(fstatSync(descriptor).size);
    for (let done = 0, read = 1; done < bytes.length && read > 0; done += read)
      read = readSync(descriptor, bytes, done, bytes.length - done, done);
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

async function readOrCompile(
  key: string,
  compile: () => Uint8Array | Promise<Uint8Array>,
): Promise<Uint8Array> {
  const build = readFileSync(builtPath('build-id'), 'utf8');
  try {
    const entry = unpackContainer<string>(readShared(join(cacheFolder(), key)), CACHE_FORMAT);
    if (entry.meta === build) return entry.sections.bytes as Uint8Array;
  } catch {
    // Missing and damaged entries are both misses.
  }
  const compiled = await compile();
  const bytes = sharedBytes(compiled.length);
  bytes.set(compiled);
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

/**
 * The bytes that `compile` gives, kept under `key`, which must include a hash of all its input.
 * An entry that is damaged, or was made by other code, is compiled again and replaced.
 * Other threads may be reading the same bytes, so they must not be changed.
 */
export async function cached(
  key: string,
  compile: () => Uint8Array | Promise<Uint8Array>,
): Promise<Uint8Array> {
  const bytes = borrowed.get(key) ?? (await readOrCompile(key, compile));
  opened.set(key, { buffer: new WeakRef(bytes.buffer), offset: bytes.byteOffset, length: bytes.length });
  return bytes;
}
