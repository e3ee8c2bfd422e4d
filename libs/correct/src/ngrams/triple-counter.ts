// Counts triples of numbers in bounded memory. Each triple is packed into 64 bits and put in a buffer. A full
// buffer is sorted, equal triples become one with a count, and that run is handed to a store, which may be a
// file. Merging the runs gives every triple once, in order, however the work was divided.
import { Mark } from './symbols.js';

/** Three numbers of this many bits fit one key. */
const BITS = 21;
export const MOST_NUMBERS = 2 ** BITS;
/** The middle number straddles the two halves of a key, with this many of its bits in the low one. */
const LOW_MIDDLE_BITS = 10;
/** A run holds a key's high half, its low half and its count, for each triple. */
export const RUN_FIELDS = 3;
const BLOCK_TRIPLES = 1 << 14;
const FIRST_CAPACITY = 1 << 10;

const lowest = (bits: number, of: number): number => of & ((1 << bits) - 1);

/** Gives a run's blocks, each good until the next is asked for, and may be called again. */
export type Run = (blockTriples: number) => Iterable<Uint32Array>;
/** Takes a run's blocks, each good until the next is asked for. */
export type RunStore<Stored> = (blocks: Iterable<Uint32Array>) => Stored;

export const keepInMemory: RunStore<Run> = (blocks) => {
  const kept = Array.from(blocks, (block) => block.slice());
  return () => kept;
};

export class TripleCounter<Stored> {
  /** The low half and the high half of each key. */
  private keys = new Uint32Array(2 * FIRST_CAPACITY);
  private size = 0;
  private readonly runs: Stored[] = [];

  constructor(
    private readonly store: RunStore<Stored>,
    /** The most triples to hold at once. Each takes 8 bytes. */
    private readonly capacity: number,
  ) {}

  add(first: number, second: number, third: number): void {
    if (2 * this.size === this.keys.length) this.makeRoom();
    this.keys[2 * this.size] = (lowest(LOW_MIDDLE_BITS, second) << BITS) | third;
    this.keys[2 * this.size + 1] = (first << (BITS - LOW_MIDDLE_BITS)) | (second >>> LOW_MIDDLE_BITS);
    this.size++;
  }

  /** Gives the function that takes the symbols of one text, and adds each with the two that follow it. */
  trigramTaker(): (symbol: number) => void {
    let [first, second] = [-1, -1];
    return (third) => {
      // A sentence's end has no follower of its own. The symbol before the pair stands in, because a pair is
      // weighed by how many different third symbols it has.
      if (first >= 0 && second !== Mark.Edge) this.add(first, second, third);
      if (second >= 0 && third === Mark.Edge) this.add(second, third, first);
      first = second;
      second = third;
    };
  }

  finish(): Stored[] {
    if (this.size > 0) this.flush();
    this.keys = new Uint32Array(0);
    return this.runs;
  }

  private makeRoom(): void {
    if (this.size >= this.capacity) return this.flush();
    const larger = new Uint32Array(2 * Math.min(8 * this.size, Math.ceil(this.capacity)));
    larger.set(this.keys);
    this.keys = larger;
  }

  private flush(): void {
    new BigUint64Array(this.keys.buffer, 0, this.size).sort();
    this.runs.push(this.store(this.blocks()));
    this.size = 0;
  }

  private *blocks(): Iterable<Uint32Array> {
    const block = new Uint32Array(RUN_FIELDS * Math.min(BLOCK_TRIPLES, this.size));
    const { keys, size } = this;
    let used = 0;
    for (let at = 0, next = 0; at < size; at = next) {
      while (next < size && keys[2 * next] === keys[2 * at] && keys[2 * next + 1] === keys[2 * at + 1])
        next++;
      block[used++] = keys[2 * at + 1];
      block[used++] = keys[2 * at];
      block[used++] = next - at;
      if (used < block.length && next < size) continue;
      yield block.subarray(0, used);
      used = 0;
    }
  }
}

class Cursor {
  high = 0;
  low = 0;
  count = 0;
  private block: Uint32Array = new Uint32Array(0);
  private at = 0;

  constructor(private readonly blocks: Iterator<Uint32Array>) {}

  advance(): boolean {
    if (this.at === this.block.length) {
      const next = this.blocks.next();
      if (next.done) return false;
      this.block = next.value;
      this.at = 0;
    }
    this.high = this.block[this.at++];
    this.low = this.block[this.at++];
    this.count = this.block[this.at++];
    return true;
  }

  isBefore(other: Cursor): boolean {
    return this.high < other.high || (this.high === other.high && this.low < other.low);
  }
}

/** The blocks of all runs together hold about this many triples. */
const MERGE_TRIPLES = 1 << 20;

/** Reads runs as one. After `next` the fields hold a triple and its whole count. */
export class MergedRuns {
  first = 0;
  second = 0;
  third = 0;
  count = 0;
  /** A binary heap, with the lowest triple on top. */
  private readonly heap: Cursor[];

  constructor(runs: readonly Run[]) {
    const blockTriples = Math.min(BLOCK_TRIPLES, Math.ceil(MERGE_TRIPLES / runs.length));
    this.heap = runs
      .map((run) => new Cursor(run(blockTriples)[Symbol.iterator]()))
      .filter((cursor) => cursor.advance())
      .sort((a, b) => a.high - b.high || a.low - b.low);
  }

  next(): boolean {
    const { heap } = this;
    if (heap.length === 0) return false;
    const { high, low } = heap[0];
    this.first = high >>> (BITS - LOW_MIDDLE_BITS);
    this.second = (lowest(BITS - LOW_MIDDLE_BITS, high) << LOW_MIDDLE_BITS) | (low >>> BITS);
    this.third = lowest(BITS, low);
    this.count = 0;
    while (heap.length > 0 && heap[0].high === high && heap[0].low === low) {
      this.count += heap[0].count;
      const moved = heap[0].advance() ? heap[0] : heap.pop()!;
      if (heap.length > 0) this.sink(moved);
    }
    return true;
  }

  /** Puts `cursor` on top of the heap, and lets it down to its place. */
  private sink(cursor: Cursor): void {
    const { heap } = this;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1].isBefore(heap[child])) child++;
      if (!heap[child].isBefore(cursor)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = cursor;
  }
}
