// The JavaScript side of the counter in assembly/. assembly/table.ts describes an entry.
import { builtPath } from '@lexmill/datasets';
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

let compiled: WebAssembly.Module | undefined;

/** By word, or by count with the most frequent first and ties by word. */
export type Order = 'word' | 'count';

/** Byte strings with their counts, in WebAssembly memory. */
export class WordTable {
  readonly scanner: Scanner;
  private view: Buffer = Buffer.alloc(0);

  /** A table in the order of counts takes each word once, and in code point order. */
  constructor(readonly order: Order = 'word') {
    compiled ??= new WebAssembly.Module(readFileSync(builtPath('scanner.wasm')));
    this.scanner = new WebAssembly.Instance(compiled).exports as unknown as Scanner;
    this.clear();
  }

  /** All of the memory. A view dies when the memory grows, so do not keep it across an addition. */
  get bytes(): Buffer {
    if (this.view.length === 0) this.view = Buffer.from(this.scanner.memory.buffer);
    return this.view;
  }

  clear(): void {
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

  /** The same in the table's order. */
  sorted(): Iterable<Batch> {
    const size = this.scanner.listEntries();
    if (this.order === 'word') this.scanner.sortByWord(size);
    else this.scanner.sortByCount(size);
    return this.listed(size);
  }

  /** The first `size` entries of the scanner's list. */
  *listed(size: number): Iterable<Batch> {
    const { scanner } = this;
    const [input, extracted] = [scanner.INPUT.value, scanner.EXTRACTED.value];
    for (let next = 0; next < size;) {
      const words = scanner.gather(next, Math.min(BATCH_WORDS, size - next), BATCH_BYTES);
      const { buffer } = this.bytes;
      next += words;
      yield {
        bytes: new Uint8Array(buffer.slice(extracted, scanner.gatheredEnd())),
        counts: new Float64Array(buffer.slice(input, input + words * 8)),
      };
    }
  }
}
