// Reads back what use-log.ts wrote: the uses of some words, sorted and a page at a time.
import { fileError, openScratchFile } from '@lexmill/io/node';
import { closeSync, readSync } from 'node:fs';
import { excerptAt } from './excerpts.js';
import type { Example } from './sighting.js';
import { FIELDS, RECORD_BYTES, type Runs, type UseFile } from './use-log.js';

/** `before` and `after` are the neighbouring words, in the order of reading. */
export const USE_ORDERS = ['corpus', 'before', 'word', 'after'] as const;
export type UseOrder = (typeof USE_ORDERS)[number];

export interface Uses {
  readonly size: number;
  documents(): number;
  page(order: UseOrder, from: number, size: number): Example[];
}

/** Each matches a neighbour on the same line, with any geresh, apostrophe or hyphen inside it. */
const WORD_AFTER = /[^\p{L}\p{N}\n]*([\p{L}\p{M}\p{N}]+(?:['"׳״’-][\p{L}\p{M}\p{N}]+)*)/uy;
const WORD_BEFORE = /(?<=([\p{L}\p{M}\p{N}]+(?:['"׳״’-][\p{L}\p{M}\p{N}]+)*)[^\p{L}\p{M}\p{N}\n]*)/uy;

class LoadedUses implements Uses {
  readonly size: number;
  private readonly orders = new Map<UseOrder, Uint32Array>();

  constructor(
    private readonly records: Buffer,
    private readonly sourceOf: (part: number, line?: number) => string,
  ) {
    this.size = records.length / RECORD_BYTES;
  }

  documents(): number {
    const key = (use: number): number =>
      this.field(use, FIELDS.part) * 2 ** 32 + this.field(use, FIELDS.document);
    return new Set(Array.from({ length: this.size }, (_, use) => key(use))).size;
  }

  page(order: UseOrder, from: number, size: number): Example[] {
    return Array.from(this.sorted(order).subarray(from, from + size), (use) => ({
      ...excerptAt(...this.textOf(use)),
      source: this.sourceOf(this.field(use, FIELDS.part), this.field(use, FIELDS.line) || undefined),
    }));
  }

  private field(use: number, field: number): number {
    return this.records.readUInt32LE(use * RECORD_BYTES + field);
  }

  private textOf(use: number): [text: string, start: number, end: number] {
    const at = use * RECORD_BYTES;
    const read = (field: number): number => this.records.readUInt16LE(at + field);
    const from = at + FIELDS.text;
    return [
      this.records.toString('utf16le', from, from + 2 * read(FIELDS.length)),
      read(FIELDS.start),
      read(FIELDS.end),
    ];
  }

  private keyOf(use: number, order: UseOrder): string {
    const [text, start, end] = this.textOf(use);
    if (order === 'word') return text.slice(start, end);
    const pattern = order === 'before' ? WORD_BEFORE : WORD_AFTER;
    pattern.lastIndex = order === 'before' ? start : end;
    return pattern.exec(text)?.[1].toLowerCase() ?? '';
  }

  private sorted(order: UseOrder): Uint32Array {
    if (!this.orders.has(order))
      this.orders.set(order, order === 'corpus' ? this.inCorpusOrder() : this.byKey(order));
    return this.orders.get(order)!;
  }

  private inCorpusOrder(): Uint32Array {
    const uses = Array.from({ length: this.size }, (_, use) => use);
    const places = uses.map((use) => this.field(use, FIELDS.part) * 2 ** 32 + this.field(use, FIELDS.serial));
    return Uint32Array.from(uses.sort((a, b) => places[a] - places[b]));
  }

  /** Only the distinct keys are collated, which is the slow part. Uses with no neighbour come last. */
  private byKey(order: UseOrder): Uint32Array {
    const byKey = new Map<string, number[]>();
    for (const use of this.sorted('corpus')) {
      const key = this.keyOf(use, order);
      (byKey.get(key) ?? byKey.set(key, []).get(key)!).push(use);
    }
    const keys = [...byKey.keys()].filter(Boolean).sort(new Intl.Collator('en').compare);
    return Uint32Array.from([...keys, ''].flatMap((key) => byKey.get(key) ?? []));
  }
}

/** Give one to `sightingsOfGroups`, which fills it. Its file has no name, and goes when it is closed. */
export class UseIndex {
  readonly file: UseFile;
  private runs: readonly Runs[] = [];
  private sourceOf: (part: number, line?: number) => string = () => '';
  private latest?: { key: string; uses: Uses };

  constructor(folder: string) {
    try {
      this.file = {
        folder,
        descriptor: openScratchFile(folder),
        size: new BigInt64Array(new SharedArrayBuffer(8)),
      };
    } catch (error) {
      throw fileError(error, folder);
    }
  }

  fill(runs: readonly Runs[], sourceOf: (part: number, line?: number) => string): void {
    this.runs = runs;
    this.sourceOf = sourceOf;
  }

  of(words: readonly string[]): Uses {
    const key = words.join(' ');
    if (key === this.latest?.key) return this.latest.uses;
    const numbers = words.flatMap((word) => this.runs.flatMap((runs) => runs.get(word) ?? []));
    const records = Buffer.allocUnsafe(
      RECORD_BYTES * numbers.reduce((sum, each, at) => sum + (at % 2) * each, 0),
    );
    for (let [at, filled] = [0, 0]; at < numbers.length; at += 2)
      filled += readSync(this.file.descriptor, records, filled, numbers[at + 1] * RECORD_BYTES, numbers[at]);
    this.latest = { key, uses: new LoadedUses(records, this.sourceOf) };
    return this.latest.uses;
  }

  close(): void {
    closeSync(this.file.descriptor);
  }
}
