// Batches on disk. A frame is a 64-bit length, then a checksummed container; a run is frames in a row.
import { type Container, InputError, packContainer, unpackContainer } from '@lexmill/io';
import { readAt } from '../sources/chunks.js';
import type { Batch } from './batch.js';

const FORMAT = { magic: 'LXFR', newestVersion: 2, kind: 'a counts file' };
const LENGTH_BYTES = 8;
const LONGEST_FRAME = 1 << 26;

/** Version 2 marks the header of a file that holds evidence, which a reader of version 1 could not step over. */
export function packFrame(meta: unknown, sections: Container['sections'] = {}, version = 1): Uint8Array {
  const container = packContainer(FORMAT.magic, { version, meta, sections });
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(container.length);
  return Buffer.concat([length, container]);
}

export const damaged = (file: string): InputError =>
  new InputError('is damaged or cut short; count again', { file });

export function readFrame<Meta>(
  descriptor: number,
  position: number,
  file: string,
): Container<Meta> & { end: number } {
  const prefix = readAt(descriptor, position, LENGTH_BYTES);
  const length = prefix.length === LENGTH_BYTES ? Number(prefix.readBigUInt64LE()) : Infinity;
  if (length > LONGEST_FRAME) throw damaged(file);
  const bytes = readAt(descriptor, position + LENGTH_BYTES, length);
  if (bytes.toString('latin1', 0, 4) !== FORMAT.magic) throw damaged(file);
  return { ...unpackContainer<Meta>(bytes, FORMAT, file), end: position + LENGTH_BYTES + length };
}

/** Frames are numbered and an empty one closes the run, so that a lost or moved frame is noticed. */
export function* packRun(batches: Iterable<Batch>): Iterable<Uint8Array> {
  let index = 0;
  for (const { bytes, counts } of batches) {
    const fitsWord = counts.every((count) => count < 2 ** 32);
    yield packFrame(index++, { bytes, counts: fitsWord ? new Uint32Array(counts) : counts });
  }
  yield packFrame(index);
}

function isWhole(bytes: unknown, counts: unknown): boolean {
  if (!(bytes instanceof Uint8Array && (counts instanceof Uint32Array || counts instanceof Float64Array)))
    return false;
  let words = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0) words++;
  return words === counts.length && bytes.at(-1) === 0 && bytes.length <= 1 << 19 && words <= 1 << 14;
}

export function* readRun(descriptor: number, position: number, file: string): Iterable<Batch> {
  for (let index = 0; ; index++) {
    const { meta, sections, end } = readFrame(descriptor, position, file);
    const { bytes, counts } = sections;
    if (meta !== index) throw damaged(file);
    if (!bytes) {
      if (readAt(descriptor, end, 1).length > 0) throw damaged(file);
      return;
    }
    if (!isWhole(bytes, counts)) throw damaged(file);
    yield { bytes: bytes as Uint8Array, counts: new Float64Array(counts) };
    position = end;
  }
}
