// For the formats that are read from their end: zip, EPUB and Parquet.
import { InputError } from '@lexmill/io';
import { statSync } from 'node:fs';
import { LONGEST_DOCUMENT, MEBIBYTE } from '../limits.js';
import { type Chunks, peek, readAt, readChunks, withFile } from './chunks.js';
import type { Source } from './source.js';

export interface RandomAccess {
  readonly size: number;
  /** Fewer bytes, if the file ends first. */
  read(start: number, length: number): Buffer;
  stream(start: number, length: number): Chunks;
}

const SLICE_BYTES = 1 << 18;

/** A plain file is read in place. A pipe, or a file inside another, is held in memory. */
export async function randomAccess({ file, name, isSeekable, chunks }: Source): Promise<RandomAccess> {
  if (isSeekable) {
    const { size } = statSync(file);
    const within = (start: number, length: number): number => Math.max(0, Math.min(length, size - start));
    return {
      size,
      read: (start, length) =>
        withFile(file, (open) => readAt(open, Math.min(start, size), within(start, length))),
      stream: (start, length) => readChunks(file, { start, end: start + within(start, length) }),
    };
  }
  const { head: bytes } = await peek(chunks, LONGEST_DOCUMENT + 1);
  if (bytes.length > LONGEST_DOCUMENT) {
    const reason = `is read from its end, so above ${LONGEST_DOCUMENT / MEBIBYTE} MiB give it as a plain file`;
    throw new InputError(reason, { file: name });
  }
  const read = (start: number, length: number): Buffer => bytes.subarray(start, start + length);
  return {
    size: bytes.length,
    read,
    async *stream(start, length) {
      const part = read(start, length);
      for (let at = 0; at < part.length; at += SLICE_BYTES) yield part.subarray(at, at + SLICE_BYTES);
    },
  };
}
