// A table of any size: past its budget it writes itself out as a sorted run, and runs merge exactly.
import { fileError, openScratchFile } from '@lexmill/io/node';
import { closeSync, writeFileSync } from 'node:fs';
import type { Batch } from './batch.js';
import type { Budget } from './budget.js';
import { packRun, readRun } from './frames.js';
import { mergeSorted } from './merge.js';
import { type Order, WordTable } from './word-table.js';

/** Sorted batches that can be read again and again: a spill's descriptor, or a counts file. */
export type Run = number | (() => Iterable<Batch>);

/** Bounds the open files and the buffers of a merge. */
const MOST_RUNS = 64;

export class SpillingTable {
  /** The words that are still in memory. */
  store: WordTable;
  /** Oldest first; the first `merged` are each the result of a merge. */
  private runs: Run[] = [];
  private merged = 0;

  constructor(
    order: Order,
    private readonly budget: Budget,
    spare?: WordTable,
  ) {
    spare?.clear(order);
    this.store = spare ?? new WordTable(order);
  }

  add(batch: Batch, isLeftOut?: Uint8Array): void {
    this.store.add(batch, isLeftOut);
    if (this.store.bytesInUse > this.budget.tableBytes) this.spill();
  }

  addRun(run: Run): void {
    this.runs.push(run);
    if (this.runs.length < MOST_RUNS) return;
    // Leaving earlier merges alone keeps a word from being rewritten over and over.
    if (this.merged > MOST_RUNS / 2) this.merged = 0;
    const newer = this.runs.slice(this.merged);
    const combined = this.write(this.merge(newer));
    this.runs = [...this.runs.slice(0, this.merged++), combined];
    newer.forEach(closeRun);
  }

  private spill(): void {
    this.addRun(this.write(this.store.sorted()));
    this.store.clear();
  }

  sorted(): Iterable<Batch> {
    return this.merge([...this.runs, () => this.store.sorted()]);
  }

  close(): void {
    this.runs.splice(0).forEach(closeRun);
  }

  private merge(runs: readonly Run[]): Iterable<Batch> {
    const streams = runs.map((run) =>
      typeof run === 'number' ? readRun(run, 0, this.budget.spillFolder) : run(),
    );
    return mergeSorted(streams, this.store.order);
  }

  private write(batches: Iterable<Batch>): number {
    let descriptor: number | undefined;
    try {
      descriptor = openScratchFile(this.budget.spillFolder);
      for (const frame of packRun(batches)) writeFileSync(descriptor, frame);
      return descriptor;
    } catch (error) {
      if (descriptor !== undefined) closeSync(descriptor);
      throw fileError(error, this.budget.spillFolder);
    }
  }
}

function closeRun(run: Run): void {
  if (typeof run === 'number') closeSync(run);
}
