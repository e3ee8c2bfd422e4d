import { decodeUtf8 } from '../utf8.js';

/** Words with their counts, in the shape in which they travel between tables, threads and files. */
export interface Batch {
  /** UTF-8, each word followed by a zero. */
  readonly bytes: Uint8Array;
  readonly counts: Float64Array;
}

/** A batch is full at either of these; a longer word still gets a batch to itself. */
export const BATCH_BYTES = 1 << 18;
export const BATCH_WORDS = 1 << 14;
const LONGEST_ENTRY = 1 << 18;

export class BatchBuilder {
  private readonly bytes = new Uint8Array(BATCH_BYTES + LONGEST_ENTRY);
  private readonly counts = new Float64Array(BATCH_WORDS);
  private length = 0;
  size = 0;

  /** Copies the zero-terminated word at `start`, and says whether the batch is now full. */
  add(source: Uint8Array, start: number, count: number): boolean {
    const { bytes } = this;
    let { length } = this;
    while ((bytes[length++] = source[start++]) !== 0);
    this.length = length;
    this.counts[this.size++] = count;
    return length >= BATCH_BYTES || this.size === BATCH_WORDS;
  }

  take(): Batch {
    const batch = { bytes: this.bytes.slice(0, this.length), counts: this.counts.slice(0, this.size) };
    this.length = this.size = 0;
    return batch;
  }
}

/** What to move, for batches to go to another thread. Each must have its buffers to itself. */
export function buffersOf(batches: readonly Batch[]): ArrayBuffer[] {
  return batches.flatMap(({ bytes, counts }) => [bytes.buffer, counts.buffer] as ArrayBuffer[]);
}

export function sumOf(counts: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < counts.length; index++) sum += counts[index];
  return sum;
}

/** The words, each followed by a zero. */
export function textOf({ bytes }: Batch): string {
  return decodeUtf8(bytes);
}

export function wordsOf(batch: Batch): string[] {
  return textOf(batch).slice(0, -1).split('\0');
}

export function* batchesOf(words: readonly string[], counts: readonly number[]): Iterable<Batch> {
  for (let from = 0, to = 0; from < words.length; from = to) {
    for (let units = 0; to < words.length && to - from < BATCH_WORDS && units * 3 < BATCH_BYTES;) {
      units += words[to++].length + 1;
    }
    yield {
      bytes: new TextEncoder().encode(`${words.slice(from, to).join('\0')}\0`),
      counts: Float64Array.from(counts.slice(from, to)),
    };
  }
}

export function* entriesOf(batches: Iterable<Batch>): Generator<[word: string, count: number]> {
  for (const batch of batches) {
    const words = wordsOf(batch);
    for (let index = 0; index < words.length; index++) yield [words[index], batch.counts[index]];
  }
}

/** The batches up to their `top`th word. */
export function* firstWords(batches: Iterable<Batch>, top: number): Iterable<Batch> {
  for (const { bytes, counts } of batches) {
    if (counts.length >= top) {
      let end = 0;
      for (let word = 0; word < top; word++) end = bytes.indexOf(0, end) + 1;
      if (top > 0) yield { bytes: bytes.subarray(0, end), counts: counts.subarray(0, top) };
      return;
    }
    yield { bytes, counts };
    top -= counts.length;
  }
}
