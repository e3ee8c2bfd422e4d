// Reads a stretch of a file that is compressed as many streams.
//
// A stream may end anywhere, even inside a letter. So a stretch leaves the text up to its first record's end
// to the stretch before it, and reads on into the next streams up to the first record's end there:
//
//   streams    |one\ntw|o\nthree\nfo|ur\n|
//   stretches  |one\ntwo\n|three\nfour\n||
import { type Chunks, type Range, readChunks } from './chunks.js';
import { decompress } from './decompress.js';
import type { Packing } from './source.js';

interface Reading {
  readonly maxRatio?: number;
  readonly onBytes?: (bytes: number) => void;
}

export async function* readPackedStretch(
  file: string,
  range: Range,
  { compression, size, recordEnd, opening = '', closing = '' }: Packing,
  { maxRatio, onBytes }: Reading,
): Chunks {
  const unpack = (streams: Range, onRead?: Reading['onBytes']): Chunks =>
    decompress(readChunks(file, streams, onRead), compression, { file, maxRatio });
  let ownBytes = Infinity;
  let read = 0;
  async function* text(): Chunks {
    yield* unpack(range, onBytes);
    ownBytes = read;
    if (range.end < size) yield* unpack({ start: range.end, end: size });
  }

  let hasStarted = range.start === 0;
  /** The last bytes of the text so far, in which a record's end may have begun. */
  let tail: Buffer = Buffer.alloc(0);
  for await (const chunk of text()) {
    const seen = hasStarted && ownBytes === Infinity ? undefined : Buffer.concat([tail, chunk]);
    const seenFrom = read - tail.length;
    let from = 0;
    if (seen && !hasStarted) {
      const at = seen.indexOf(recordEnd);
      // A record that spans the whole stretch belongs to an earlier one.
      if (seenFrom + (at < 0 ? seen.length - recordEnd.length : at) >= ownBytes) return;
      hasStarted = at >= 0;
      from = hasStarted ? at + recordEnd.length - tail.length : chunk.length;
      if (hasStarted && opening) yield Buffer.from(opening);
    }
    const last = seen && hasStarted ? seen.indexOf(recordEnd, Math.max(0, ownBytes - seenFrom)) : -1;
    if (last >= 0) {
      yield chunk.subarray(from, last + recordEnd.length - tail.length);
      if (closing) yield Buffer.from(closing);
      return;
    }
    read += chunk.length;
    tail = Buffer.concat([tail, chunk.subarray(-recordEnd.length)]).subarray(-recordEnd.length);
    if (from < chunk.length) yield chunk.subarray(from);
  }
}
