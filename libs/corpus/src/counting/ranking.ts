// Ranks words that arrive in code point order, so a stable sort by count is all that is left to do.
import { type Batch, BatchBuilder, entriesOf } from './batch.js';
import type { Budget } from './budget.js';
import { orderByCount } from './sort.js';
import { SpillingTable, type Store } from './spilling-table.js';

/** For each word: its count, and its place twice over while sorting. */
const BYTES_PER_WORD = 16;

function enlarged<Items extends Uint8Array | Float64Array>(items: Items, length: number): Items {
  if (length <= items.length) return items;
  const larger = new (items.constructor as new (length: number) => Items)(length * 4);
  larger.set(items);
  return larger;
}

class CountOrderedStore implements Store {
  private bytes = new Uint8Array(0);
  private counts = new Float64Array(0);
  private length = 0;
  private size = 0;

  get bytesInUse(): number {
    return this.length + this.size * BYTES_PER_WORD;
  }

  add({ bytes, counts }: Batch): void {
    (this.bytes = enlarged(this.bytes, this.length + bytes.length)).set(bytes, this.length);
    (this.counts = enlarged(this.counts, this.size + counts.length)).set(counts, this.size);
    this.length += bytes.length;
    this.size += counts.length;
  }

  clear(): void {
    this.length = this.size = 0;
  }

  *sorted(): Iterable<Batch> {
    const starts = this.starts();
    const order = orderByCount(this.counts.subarray(0, this.size));
    const builder = new BatchBuilder();
    for (let next = 0; next < order.length; yield builder.take())
      next = this.fill(builder, starts, order, next);
  }

  private starts(): Uint32Array {
    const { bytes } = this;
    const starts = new Uint32Array(this.size);
    for (let index = 0, at = 0; index < starts.length; index++) {
      starts[index] = at;
      while (bytes[at++] !== 0);
    }
    return starts;
  }

  private fill(builder: BatchBuilder, starts: Uint32Array, order: Uint32Array, next: number): number {
    while (next < order.length) {
      const index = order[next++];
      if (builder.add(this.bytes, starts[index], this.counts[index])) break;
    }
    return next;
  }
}

/** Any number of distinct words: most frequent first, ties by code point. */
export class Ranking implements Iterable<[word: string, count: number]> {
  private readonly table: SpillingTable;

  constructor(budget: Budget) {
    this.table = new SpillingTable(new CountOrderedStore(), 'count', budget);
  }

  /** Words must come in code point order. One may carry more after a tab, which sorts before any letter. */
  add(batch: Batch): void {
    this.table.add(batch);
  }

  /** Read once. */
  [Symbol.iterator](): Iterator<[string, number]> {
    return entriesOf(this.drain());
  }

  private *drain(): Iterable<Batch> {
    try {
      yield* this.table.sorted();
    } finally {
      this.table.close();
    }
  }
}
