// Streams of bytes. A chunk is only good until the next is asked for: copy what you keep.
import { fileError, noteInput } from '@lexmill/io/node';
import { closeSync, openSync, readSync } from 'node:fs';
import { displayName, STANDARD_INPUT } from '../inputs.js';

export type Chunks = AsyncIterable<Buffer>;

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Small enough to stay in the processor's cache between reading, checking and scanning. */
const CHUNK_BYTES = 1 << 18;

export function withFile<Result>(file: string, use: (descriptor: number) => Result): Result {
  let descriptor: number | undefined;
  try {
    noteInput(file);
    return use((descriptor = openSync(file, 'r')));
  } catch (error) {
    throw fileError(error, file);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Up to `length` bytes from `position`. */
export function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafeSlow(length);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, length, position));
}

/** Without a range the file is read in sequence, so it may be a pipe. */
export async function* readChunks(file: string, range?: Range, onBytes?: (bytes: number) => void): Chunks {
  let descriptor: number | undefined;
  try {
    if (file === STANDARD_INPUT) {
      for await (const chunk of process.stdin as Chunks) {
        onBytes?.(chunk.length);
        yield chunk;
      }
      return;
    }
    noteInput(file);
    descriptor = openSync(file, 'r');
    const buffer = Buffer.allocUnsafeSlow(CHUNK_BYTES);
    for (let at = range?.start ?? 0; at < (range?.end ?? Infinity);) {
      const wanted = Math.min(CHUNK_BYTES, (range?.end ?? Infinity) - at);
      const length = readSync(descriptor, buffer, 0, wanted, range ? at : null);
      if (length === 0) return;
      at += length;
      onBytes?.(length);
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    throw fileError(error, displayName(file));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export interface Peeked {
  /** At least the bytes asked for, unless the stream is shorter. */
  readonly head: Buffer;
  /** The whole stream, head included. */
  readonly chunks: Chunks;
}

export async function peek(chunks: Chunks, bytes: number): Promise<Peeked> {
  const rest = chunks[Symbol.asyncIterator]();
  const held: Buffer[] = [];
  for (let length = 0; length < bytes;) {
    const { done, value } = await rest.next();
    if (done) break;
    held.push(Buffer.from(value));
    length += value.length;
  }
  const head = held.length === 1 ? held[0] : Buffer.concat(held);
  return { head, chunks: prepend(head, rest) };
}

/** Written out, not as a generator, because a generator that never started would not close `rest`. */
export function prepend(head: Buffer, rest: AsyncIterator<Buffer>): Chunks {
  let isHeadDue = head.length > 0;
  const iterator: AsyncIterator<Buffer> = {
    async next() {
      if (!isHeadDue) return rest.next();
      isHeadDue = false;
      return { value: head };
    },
    return: async () => (await rest.return?.()) ?? { done: true, value: undefined },
  };
  return { [Symbol.asyncIterator]: () => iterator };
}

/** Closes a stream that will not be read to its end. */
export async function abandon(chunks: Chunks): Promise<void> {
  await chunks[Symbol.asyncIterator]().return?.();
}

/** For a consumer that reads ahead. */
export async function* copies(chunks: Chunks): Chunks {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}
