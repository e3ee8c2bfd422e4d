// The JavaScript side of the counter in assembly/. assembly/table.ts describes an entry.
import { builtPath } from '@lexmill/datasets';
import { readFileSync } from 'node:fs';
import { type Batch, BatchBuilder } from './batch.js';
import { type Order, sortByCount, sortByWord } from './sort.js';

type Constant = 'BLOCK_BYTES' | 'ENTRIES' | 'EXTRACTED' | 'INPUT' | 'PATHS' | 'PATHS_BYTES';

export interface Scanner extends Record<Constant, { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  clear(seed: number): void;
  trimTrailing(byte: number): void;
  bindLoneMarks(from: number, to: number): void;
  scan(from: number, to: number, count: number): number;
  addWords(from: number, to: number, counts: number, words: number): void;
  countLineEnds(from: number, to: number): number;
  extractFields(from: number, to: number): number;
  extractedEnd(): number;
  entriesEnd(): number;
  entryCount(): number;
  bytesInUse(): number;
}

const HEADER_BYTES = 16;

let compiled: WebAssembly.Module | undefined;

/** Byte strings with their counts, in WebAssembly memory. */
export class WordTable {
  readonly scanner: Scanner;
  private readonly builder = new BatchBuilder();
  private view: Buffer = Buffer.alloc(0);

  constructor() {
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

  add({ bytes, counts }: Batch): void {
    const { INPUT, EXTRACTED } = this.scanner;
    this.bytes.set(bytes, INPUT.value);
    new Float64Array(this.bytes.buffer, EXTRACTED.value, counts.length).set(counts);
    this.scanner.addWords(INPUT.value, INPUT.value + bytes.length, EXTRACTED.value, counts.length);
  }

  /** Where the bytes of each entry with a count begin, in order of arrival. */
  starts(): Uint32Array {
    const lengths = new Uint32Array(this.bytes.buffer);
    const counts = new Float64Array(this.bytes.buffer);
    const starts = new Uint32Array(this.scanner.entryCount());
    const end = this.scanner.entriesEnd();
    let size = 0;
    for (let entry = this.scanner.ENTRIES.value; entry < end;) {
      if (counts[entry >>> 3] > 0) starts[size++] = entry + HEADER_BYTES;
      entry += HEADER_BYTES + ((lengths[(entry >>> 2) + 3] + 8) & ~7);
    }
    return starts.subarray(0, size);
  }

  /** The counts; that of the entry whose bytes begin at `start` is at `countIndex(start)`. */
  get counts(): Float64Array {
    return new Float64Array(this.bytes.buffer);
  }

  /** The entries, in order of arrival unless an order is given. */
  batches(order?: Order): Iterable<Batch> {
    const { bytes, counts } = this;
    let starts = this.starts();
    if (order) sortByWord(bytes, starts);
    if (order === 'count') starts = sortByCount(starts, (start) => counts[countIndex(start)]);
    return this.batchesAt(starts);
  }

  *batchesAt(starts: Uint32Array): Iterable<Batch> {
    const { bytes, counts, builder } = this;
    for (let next = 0; next < starts.length;) {
      next = fill(builder, bytes, counts, starts, next);
      yield builder.take();
    }
  }
}

/** Outside the generator, so that the loop is optimised. */
function fill(
  builder: BatchBuilder,
  bytes: Uint8Array,
  counts: Float64Array,
  starts: Uint32Array,
  next: number,
): number {
  while (next < starts.length) {
    const start = starts[next++];
    if (builder.add(bytes, start, counts[countIndex(start)])) break;
  }
  return next;
}

export function countIndex(start: number): number {
  return (start - HEADER_BYTES) >>> 3;
}
