// The JavaScript side of the counter in assembly/. assembly/table.ts describes an entry.
import { builtPath } from '@lexmill/datasets';
import { readFileSync } from 'node:fs';
import { type Batch, BATCH_BYTES, BATCH_WORDS } from './batch.js';
import { WordSorter } from './sort.js';

type Constant = 'BLOCK_BYTES' | 'ENTRIES' | 'EXTRACTED' | 'INPUT' | 'PATHS' | 'PATHS_BYTES';

export interface Scanner extends Record<Constant, { readonly value: number }> {
  readonly memory: WebAssembly.Memory;
  clear(seed: number): void;
  trimTrailing(byte: number): void;
  bindLoneMarks(from: number, to: number): void;
  scan(from: number, to: number, count: number): number;
  addWords(from: number, to: number, counts: number, words: number): void;
  gather(list: number, words: number, counts: number, enoughBytes: number): number;
  gatheredEnd(): number;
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

  get bytesInUse(): number {
    return this.scanner.bytesInUse();
  }

  /** The entries in code point order. The first come before the last are sorted. */
  sorted(): Iterable<Batch> {
    const starts = this.starts();
    return this.batchesAt(starts, new WordSorter(this.bytes, starts));
  }

  *batchesAt(starts: Uint32Array, sorter?: WordSorter): Iterable<Batch> {
    const { scanner } = this;
    const [input, extracted] = [scanner.INPUT.value, scanner.EXTRACTED.value];
    const list = input + BATCH_WORDS * 8;
    for (let next = 0; next < starts.length;) {
      sorter?.sortUpTo(next + BATCH_WORDS);
      const wanted = starts.subarray(next, next + BATCH_WORDS);
      const { buffer } = this.bytes;
      new Uint32Array(buffer, list).set(wanted);
      const size = scanner.gather(list, wanted.length, input, BATCH_BYTES);
      next += size;
      yield {
        bytes: new Uint8Array(buffer.slice(extracted, scanner.gatheredEnd())),
        counts: new Float64Array(buffer.slice(input, input + size * 8)),
      };
    }
  }
}

export function countIndex(start: number): number {
  return (start - HEADER_BYTES) >>> 3;
}
