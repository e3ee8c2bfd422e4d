// The JavaScript side of the counter in assembly/. assembly/table.ts describes an entry.
import { builtPath } from '@lexmill/datasets';
import { InputError } from '@lexmill/io';
import { readFileSync } from 'node:fs';
import { type Batch, BATCH_BYTES, BATCH_WORDS } from './batch.js';

type Constant = 'BLOCK_BYTES' | 'EXTRACTED' | 'INPUT' | 'PATHS' | 'PATHS_BYTES';

export interface Scanner extends Record<Constant, { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  clear(seed: number): void;
  trimTrailing(byte: number): void;
  bindLoneMarks(from: number, to: number): void;
  scan(from: number, to: number, count: number): number;
  addWords(from: number, to: number, counts: number, words: number): void;
  appendWords(from: number, to: number, counts: number, words: number, leftOut: number): void;
  listEntries(): number;
  listEntriesFrom(entry: number): number;
  listRange(low: bigint, high: bigint): number;
  listedKey(index: number): bigint;
  entriesEnd(): number;
  locate(from: number, to: number, offset: number): number;
  locatedEnd(): number;
  locatedUnits(): number;
  dismissListed(index: number): void;
  listHardSpans(readsHebrew: boolean, readsLatin: boolean): number;
  droppedLatin(): number;
  sortByWord(size: number): void;
  sortByCount(size: number): void;
  forgetListed(size: number): void;
  gather(first: number, words: number, enoughBytes: number): number;
  gatheredEnd(): number;
  countLineEnds(from: number, to: number): number;
  sawEscape(): number;
  extractFields(from: number, to: number): number;
  extractedEnd(): number;
  describeTable(delimiter: number, quotes: boolean, isPadded: boolean, fewest: number, most: number): void;
  extractCells(from: number, to: number): number;
  cellsEnd(): number;
  isRowOpen(): number;
  sumOfCounts(): number;
  entryCount(): number;
  bytesInUse(): number;
}

type MemoryKind = new (bytes: number) => ArrayBufferLike;

let compiled: WebAssembly.Module | undefined;

/** Node reserves 10 GB of addresses for each, though it uses few, and batch systems often limit those. */
function startScanner(): Scanner {
  compiled ??= new WebAssembly.Module(readFileSync(builtPath('scanner.wasm')));
  try {
    return new WebAssembly.Instance(compiled).exports as unknown as Scanner;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const cure = 'lift ulimit -v, or set NODE_OPTIONS=--disable-wasm-trap-handler';
    throw new InputError(`the system refused address space for counting; ${cure}`);
  }
}

/** A word's key is its first eight bytes as a number. UTF-8 has no 0xff, so this is beyond them all. */
export const LAST_KEY = 2n ** 64n - 1n;

/** By word, or by count with the most frequent first and ties by word. */
export type Order = 'word' | 'count';

/** Byte strings with their counts, in WebAssembly memory. */
export class WordTable {
  readonly scanner: Scanner;
  private view: Buffer = Buffer.alloc(0);

  /** A table in the order of counts takes each word once, and in code point order. */
  constructor(public order: Order = 'word') {
    this.scanner = startScanner();
    this.clear();
  }

  /** All of the memory. A view dies when the memory grows, so do not keep it across an addition. */
  get bytes(): Buffer {
    if (this.view.length === 0) this.view = Buffer.from(this.scanner.memory.buffer);
    return this.view;
  }

  clear(order = this.order): void {
    this.order = order;
    this.scanner.clear(Math.random() * 2 ** 31);
  }

  /** Only a table in the order of counts can leave words out. */
  add({ bytes, counts }: Batch, isLeftOut?: Uint8Array): void {
    const { scanner } = this;
    const [from, countsAt] = [scanner.INPUT.value, scanner.EXTRACTED.value];
    this.bytes.set(bytes, from);
    new Float64Array(this.bytes.buffer, countsAt, counts.length).set(counts);
    if (this.order === 'word') return scanner.addWords(from, from + bytes.length, countsAt, counts.length);
    const leftOutAt = countsAt + counts.byteLength;
    this.bytes.set(isLeftOut ?? new Uint8Array(counts.length), leftOutAt);
    scanner.appendWords(from, from + bytes.length, countsAt, counts.length, leftOutAt);
  }

  get bytesInUse(): number {
    return this.scanner.bytesInUse();
  }

  /** The entries that have a count, in order of arrival. */
  unsorted(): Iterable<Batch> {
    return this.listed(this.scanner.listEntries());
  }

  /** The same in the table's order. Batches in shared `Memory` go to other threads without a copy. */
  sorted(Memory?: MemoryKind): Iterable<Batch> {
    const size = this.scanner.listEntries();
    if (this.order === 'word') this.scanner.sortByWord(size);
    else this.scanner.sortByCount(size);
    return this.listed(size, Memory);
  }

  /** Takes out the words whose keys are from `low` up to, but without, `high`. */
  takeRange(low: bigint, high: bigint): Batch[] {
    const size = this.scanner.listRange(low, high);
    const batches = [...this.listed(size)];
    this.scanner.forgetListed(size);
    return batches;
  }

  /** How many words it has, and the keys of up to `most` of them, at even steps. */
  sample(most: number): { words: number; keys: BigUint64Array } {
    const words = this.scanner.listRange(0n, LAST_KEY);
    const length = Math.min(most, words);
    const keyAt = (_: unknown, at: number): bigint =>
      this.scanner.listedKey(Math.floor((at * words) / length));
    return { words, keys: BigUint64Array.from({ length }, keyAt) };
  }

  /** The first `size` entries of the scanner's list. */
  *listed(size: number, Memory: MemoryKind = ArrayBuffer): Iterable<Batch> {
    const { scanner } = this;
    const [input, extracted] = [scanner.INPUT.value, scanner.EXTRACTED.value];
    for (let next = 0; next < size;) {
      const words = scanner.gather(next, Math.min(BATCH_WORDS, size - next), BATCH_BYTES);
      const copyOf = (from: number, to: number): Uint8Array => {
        const copy = new Uint8Array(new Memory(to - from));
        copy.set(this.bytes.subarray(from, to));
        return copy;
      };
      next += words;
      yield {
        bytes: copyOf(extracted, scanner.gatheredEnd()),
        counts: new Float64Array(copyOf(input, input + words * 8).buffer),
      };
    }
  }
}
