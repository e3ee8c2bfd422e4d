// Orders zero-terminated words by their bytes, which for UTF-8 is the order of their code points.

/** By word, or by count with the most frequent first and ties by word. */
export type Order = 'word' | 'count';

const SMALL_BUCKET = 16;
/** Just outside the range of UTF-8's continuation bytes. */
const OTHER_BELOW = 0x7f;
const OTHER_ABOVE = 0xc0;

export function compareWords(a: Uint8Array, atA: number, b: Uint8Array, atB: number): number {
  while (a[atA] === b[atB] && a[atA] !== 0) {
    atA++;
    atB++;
  }
  return a[atA] - b[atB];
}

function insertionSort(
  bytes: Uint8Array,
  starts: Uint32Array,
  from: number,
  to: number,
  depth: number,
): void {
  for (let next = from + 1; next < to; next++) {
    const start = starts[next];
    let at = next;
    for (; at > from && compareWords(bytes, starts[at - 1] + depth, bytes, start + depth) > 0; at--) {
      starts[at] = starts[at - 1];
    }
    starts[at] = start;
  }
}

/** A most-significant-byte radix sort of the words at `starts`. It can pause, with the first words done. */
export class WordSorter {
  private readonly moved: Uint32Array;
  private readonly keys: Uint8Array;
  private readonly ends = new Uint32Array(256);
  /** The start, end and depth of each unsorted bucket, with the earliest bucket last. */
  private readonly pending: number[];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly starts: Uint32Array,
  ) {
    this.moved = new Uint32Array(starts.length);
    this.keys = new Uint8Array(starts.length);
    this.pending = [0, starts.length, 0];
  }

  /** Puts the first `count` words in their final places. */
  sortUpTo(count: number): void {
    const { pending } = this;
    while (pending.length > 0 && pending[pending.length - 3] < count) {
      const depth = pending.pop()!;
      const to = pending.pop()!;
      const from = pending.pop()!;
      if (to - from <= SMALL_BUCKET) insertionSort(this.bytes, this.starts, from, to, depth);
      else this.distribute(from, to, depth);
    }
  }

  private distribute(from: number, to: number, depth: number): void {
    const { bytes, starts, moved, keys, ends } = this;
    // The letters of a script share their first byte, so a pass takes two bytes where it can.
    const lead = bytes[starts[from] + depth];
    const isPair = lead > OTHER_ABOVE;
    if (isPair) this.readKeysAfter(lead, from, to, depth);
    else for (let at = from; at < to; at++) keys[at] = bytes[starts[at] + depth];
    let lowest = 255;
    let highest = 0;
    for (let at = from; at < to; at++) {
      const key = keys[at];
      ends[key]++;
      if (key < lowest && key > 0) lowest = key;
      if (key > highest) highest = key;
    }
    for (let key = highest, end = to; key >= lowest; key--) {
      const size = ends[key];
      const taken = !isPair ? 1 : key > OTHER_BELOW && key < OTHER_ABOVE ? 2 : 0;
      if (size > 1) this.pending.push(end - size, end, depth + taken);
      ends[key] = end -= size;
    }
    ends[0] = from;
    for (let at = from; at < to; at++) moved[ends[keys[at]]++] = starts[at];
    for (let at = from; at < to; at++) starts[at] = moved[at];
    ends[0] = 0;
    ends.fill(0, lowest, highest + 1);
  }

  /** Keys each word by the byte after `lead`. Words that go on otherwise are set aside, before or after. */
  private readKeysAfter(lead: number, from: number, to: number, depth: number): void {
    const { bytes, starts, keys } = this;
    for (let at = from; at < to; at++) {
      const byte = bytes[starts[at] + depth];
      keys[at] = byte === lead ? bytes[starts[at] + depth + 1] : byte < lead ? OTHER_BELOW : OTHER_ABOVE;
    }
  }
}

/** Counts below this, which nearly all words have, are bucketed in an array. */
const SMALL_COUNTS = 1024;

/** The indexes of `counts`, highest count first, and in their own order among equals. */
export function orderByCount(counts: Float64Array): Uint32Array {
  const next = new Uint32Array(SMALL_COUNTS);
  const large: number[] = [];
  for (let index = 0; index < counts.length; index++) {
    if (counts[index] < SMALL_COUNTS) next[counts[index] | 0]++;
    else large.push(index);
  }
  const order = new Uint32Array(counts.length);
  order.set(large.sort((a, b) => counts[b] - counts[a]));
  for (let count = SMALL_COUNTS - 1, filled = large.length; count >= 0; count--) {
    [next[count], filled] = [filled, filled + next[count]];
  }
  for (let index = 0; index < counts.length; index++) {
    if (counts[index] < SMALL_COUNTS) order[next[counts[index] | 0]++] = index;
  }
  return order;
}
