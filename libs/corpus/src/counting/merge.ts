import { type Batch, BatchBuilder } from './batch.js';
import type { Order } from './word-table.js';

/** Compares zero-terminated words by their bytes, which for UTF-8 is the order of their code points. */
function compareWords(a: Uint8Array, atA: number, b: Uint8Array, atB: number): number {
  while (a[atA] === b[atB] && a[atA] !== 0) {
    atA++;
    atB++;
  }
  return a[atA] - b[atB];
}

/** A place in a sorted stream of batches. */
class Cursor {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  count = 0;
  private counts: Float64Array = new Float64Array(0);
  private index = 0;

  constructor(readonly batches: Iterator<Batch>) {}

  /** What is left of the batch in hand, which then counts as read. */
  takeRest(): Batch {
    const rest = { bytes: this.bytes.subarray(this.start), counts: this.counts.subarray(this.index) };
    this.index = this.counts.length;
    return rest;
  }

  /** Moves to the next word; false at the end. */
  advance(): boolean {
    if (++this.index < this.counts.length) {
      while (this.bytes[this.start++] !== 0);
    } else {
      const next = this.batches.next();
      if (next.done) return false;
      ({ bytes: this.bytes, counts: this.counts } = next.value);
      this.index = this.start = 0;
    }
    this.count = this.counts[this.index];
    return true;
  }
}

/** A binary heap of cursors, with the one that comes first at the top. */
class Merger {
  private readonly heap: Cursor[];
  private readonly builder = new BatchBuilder();

  constructor(
    cursors: Cursor[],
    private readonly byCount: boolean,
  ) {
    this.heap = cursors.filter((cursor) => cursor.advance()).sort((a, b) => this.compare(a, b));
  }

  private compare(a: Cursor, b: Cursor): number {
    return (this.byCount && b.count - a.count) || compareWords(a.bytes, a.start, b.bytes, b.start);
  }

  private advanceTop(): void {
    const { heap } = this;
    const moving = heap[0].advance() ? heap[0] : heap.pop()!;
    if (heap.length === 0) return;
    let at = 0;
    for (let child = 1; child < heap.length; child = at * 2 + 1) {
      if (child + 1 < heap.length && this.compare(heap[child + 1], heap[child]) < 0) child++;
      if (this.compare(moving, heap[child]) <= 0) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = moving;
  }

  next(): Batch | undefined {
    const { heap, builder } = this;
    if (heap.length === 1) {
      const rest = heap[0].takeRest();
      this.advanceTop();
      return rest;
    }
    for (let isFull = false; heap.length > 0 && !isFull;) {
      const { bytes, start } = heap[0];
      let count = 0;
      do {
        count += heap[0].count;
        this.advanceTop();
      } while (heap.length > 0 && compareWords(bytes, start, heap[0].bytes, heap[0].start) === 0);
      isFull = builder.add(bytes, start, count);
    }
    return builder.size > 0 ? builder.take() : undefined;
  }
}

/** Merges streams that are each in `order`, adding up the counts of a word that several hold. */
export function* mergeSorted(streams: readonly Iterable<Batch>[], order: Order): Iterable<Batch> {
  const cursors = streams.map((stream) => new Cursor(stream[Symbol.iterator]()));
  try {
    const merger = new Merger(cursors, order === 'count');
    for (let batch = merger.next(); batch; batch = merger.next()) yield batch;
  } finally {
    for (const cursor of cursors) cursor.batches.return?.();
  }
}
