// A zip archive lists its members in a directory at its end. Each is streamed from its place, and checked.
import { InputError } from '@lexmill/io';
import { pipeline } from 'node:stream';
import { createInflateRaw, inflateRawSync } from 'node:zlib';
import { crc32 } from '../crc32.js';
import { ByteReader } from '../sources/byte-reader.js';
import { type Chunks, copies } from '../sources/chunks.js';
import type { Compression } from '../sources/compressions.js';
import { decompress } from '../sources/decompress.js';
import { type RandomAccess, randomAccess } from '../sources/random-access.js';
import type { Source } from '../sources/source.js';
import type { Member } from './member.js';

const END = 'PK\x05\x06';
const END_BYTES = 22;
const LOCATOR_BYTES = 20;
const ENTRY_BYTES = 46;
const LOCAL_BYTES = 30;
/** Stands for a number that is in the entry's 64-bit extension. */
const TOO_LARGE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const OTHER_METHODS: Record<number, Compression> = { 12: 'bzip2', 93: 'zstd', 95: 'xz' };
/** A stream costs more than a small member does. */
const UNPACKED_AT_ONCE = 1 << 20;

interface Entry {
  readonly path: string;
  readonly isEncrypted: boolean;
  readonly isLink: boolean;
  readonly method: number;
  readonly sum: number;
  readonly size: number;
  readonly packedSize: number;
  /** Where its packed bytes are. */
  readonly start: number;
}

const startsWith = (bytes: Buffer, signature: string): boolean =>
  bytes.toString('latin1', 0, 4) === signature;

function directoryOf(file: RandomAccess): { start: number; length: number; entries: number } {
  const tailStart = Math.max(0, file.size - 0xffff - END_BYTES - LOCATOR_BYTES);
  const tail = file.read(tailStart, file.size - tailStart);
  const at = tail.lastIndexOf(END, tail.length - END_BYTES, 'latin1');
  if (at < 0) throw new Error('its directory is missing');
  if (tail.readUInt16LE(at + 4) % 0xffff !== 0) throw new Error('it is one part of a split archive');
  let [start, length, end] = [tail.readUInt32LE(at + 16), tail.readUInt32LE(at + 12), tailStart + at];
  if (at >= LOCATOR_BYTES && startsWith(tail.subarray(at - LOCATOR_BYTES), 'PK\x06\x07')) {
    const large = file.read((end = Number(tail.readBigUInt64LE(at - 12))), 56);
    [start, length] = [Number(large.readBigUInt64LE(48)), Number(large.readBigUInt64LE(40))];
  }
  // So it would be with two archives joined, of which only the last would be read.
  if (start + length !== end) throw new Error('its directory is not where it should be');
  return { start, length, entries: tail.readUInt16LE(at + 10) };
}

function entryOf(file: RandomAccess, fixed: Buffer, rest: Buffer): Entry {
  const nameEnd = fixed.readUInt16LE(28);
  let numbers = [24, 20, 42].map((at) => fixed.readUInt32LE(at));
  for (let at = nameEnd; at + 4 <= nameEnd + fixed.readUInt16LE(30); at += 4 + rest.readUInt16LE(at + 2)) {
    if (rest.readUInt16LE(at) !== 1) continue;
    let place = at - 4;
    numbers = numbers.map((value) =>
      value === TOO_LARGE ? Number(rest.readBigUInt64LE((place += 8))) : value,
    );
  }
  const [size, packedSize, offset] = numbers;
  const pathIn = (name: Buffer): string => name.toString().replaceAll('\\', '/');
  const path = pathIn(rest.subarray(0, nameEnd));
  // The directory has no checksum, but each member's own header repeats its name.
  const local = file.read(offset, LOCAL_BYTES + nameEnd);
  if (!startsWith(local, 'PK\x03\x04') || pathIn(local.subarray(LOCAL_BYTES)) !== path)
    throw new Error('its directory is broken');
  return {
    path,
    isEncrypted: (fixed.readUInt16LE(8) & 1) === 1,
    isLink: fixed.readUInt16LE(40) >> 12 === 0o12,
    method: fixed.readUInt16LE(10),
    sum: fixed.readUInt32LE(16),
    size,
    packedSize,
    start: offset + LOCAL_BYTES + local.readUInt16LE(26) + local.readUInt16LE(28),
  };
}

async function* unpacked(file: RandomAccess, entry: Entry, name: string, maxRatio?: number): Chunks {
  const { method, size, packedSize, start } = entry;
  if (entry.isEncrypted) throw new InputError('has a password; unpack the archive first', { file: name });
  const isSmall = Math.max(size, packedSize) < UNPACKED_AT_ONCE;
  if (size === 0 && entry.sum === 0) return;
  if (method === STORED) yield* isSmall ? [file.read(start, packedSize)] : file.stream(start, packedSize);
  else if (method === DEFLATED && isSmall)
    yield inflateRawSync(file.read(start, packedSize), { maxOutputLength: size + 1 });
  else if (method === DEFLATED) {
    // A failure on either side destroys the stream, and so surfaces here.
    yield* pipeline(
      copies(file.stream(start, packedSize)),
      createInflateRaw({ chunkSize: 1 << 18 }),
      () => {},
    );
  } else if (method in OTHER_METHODS) {
    yield* decompress(file.stream(start, packedSize), OTHER_METHODS[method], { file: name, maxRatio });
  } else {
    throw new InputError(
      `is packed by zip method ${method}, which lexmill does not read; unpack the archive with 7z`,
      { file: name },
    );
  }
}

function damage(error: unknown, file: string): unknown {
  if (error instanceof InputError) return error;
  const cause = error instanceof RangeError ? 'a length is wrong' : (error as Error).message;
  return new InputError(`the zip data is truncated or damaged (${cause}); fetch the file again`, { file });
}

/** Unlike a tar's, these members can be read in any order, and at any time. */
export async function* zipMembers(source: Source): AsyncIterable<Member> {
  const file = await randomAccess(source);
  async function* checked(entry: Entry): Chunks {
    const name = `${source.name}/${entry.path}`;
    let [sum, size] = [0, 0];
    try {
      for await (const chunk of unpacked(file, entry, name, source.maxRatio)) {
        sum = crc32(chunk, sum);
        if ((size += chunk.length) > entry.size) break;
        yield chunk;
      }
      if (size !== entry.size || sum !== entry.sum) throw new Error('its checksum is wrong');
    } catch (error) {
      throw damage(error, name);
    }
  }
  try {
    const { start, length, entries } = directoryOf(file);
    const reader = new ByteReader(file.stream(start, length));
    try {
      let found = 0;
      for (; reader.position < length; found++) {
        const fixed = await reader.read(ENTRY_BYTES);
        if (!startsWith(fixed, 'PK\x01\x02')) throw new Error('its directory is broken');
        const entry = entryOf(
          file,
          fixed,
          await reader.read([28, 30, 32].reduce((sum, at) => sum + fixed.readUInt16LE(at), 0)),
        );
        if (entry.isLink) source.note(`${entry.path}: skipped, as it is a link`);
        else if (!entry.path.endsWith('/')) yield { path: entry.path, chunks: checked(entry) };
      }
      if (entries !== 0xffff && entries !== found % 0x10000) throw new Error('its directory is broken');
    } finally {
      await reader.close();
    }
  } catch (error) {
    throw damage(error, source.name);
  }
}
