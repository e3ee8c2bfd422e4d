// Orders zero-terminated words by their bytes, which for UTF-8 is the order of their code points.

/** By word, or by count with the most frequent first and ties by word. */
export type Order = 'word' | 'count';

const SMALL_BUCKET = 24;

export function compareWords(a: Uint8Array, atA: number, b: Uint8Array, atB: number): number {
  while (a[atA] === b[atB] && a[atA] !== 0) {
    atA++;
    atB++;
  }
  return a[atA] - b[atB];
}

function insertionSort(bytes: Uint8Array, starts: Uint32Array, from: number, to: number, depth: number): void {
  for (let next = from + 1; next < to; next++) {
    const start = starts[next];
    let at = next;
    for (; at > from && compareWords(bytes, starts[at - 1] + depth, bytes, start + depth) > 0; at--) {
      starts[at] = starts[at - 1];
    }
    starts[at] = start;
  }
}

/** A most-significant-byte radix sort of the words that begin at `starts`. */
export function sortByWord(bytes: Uint8Array, starts: Uint32Array): void {
  const moved = new Uint32Array(starts.length);
  const keys = new Uint8Array(starts.length);
  const ends = new Uint32Array(256);
  const pending = [0, starts.length, 0];
  while (pending.length > 0) {
    const depth = pending.pop()!;
    const to = pending.pop()!;
    const from = pending.pop()!;
    if (to - from <= SMALL_BUCKET) {
      insertionSort(bytes, starts, from, to, depth);
      continue;
    }
    let lowest = 255;
    let highest = 0;
    for (let at = from; at < to; at++) {
      const key = (keys[at] = bytes[starts[at] + depth]);
      ends[key]++;
      if (key < lowest) lowest = key;
      if (key > highest) highest = key;
    }
    for (let key = lowest, end = from; key <= highest; key++) {
      const size = ends[key];
      if (size > 1 && key > 0) pending.push(end, end + size, depth + 1);
      ends[key] = end += size;
    }
    if (lowest < highest) {
      for (let at = from; at < to; at++) moved[--ends[keys[at]]] = starts[at];
      for (let at = from; at < to; at++) starts[at] = moved[at];
    }
    ends.fill(0, lowest, highest + 1);
  }
}

/** A stable sort, highest count first. Distinct counts are few, so each gets a bucket. */
export function sortByCount(starts: Uint32Array, countAt: (start: number) => number): Uint32Array {
  const buckets = new Map<number, { next: number }>();
  for (const start of starts) {
    const bucket = buckets.get(countAt(start));
    if (bucket) bucket.next++;
    else buckets.set(countAt(start), { next: 1 });
  }
  let filled = 0;
  for (const [, bucket] of [...buckets].sort((a, b) => b[0] - a[0])) {
    [bucket.next, filled] = [filled, filled + bucket.next];
  }
  const sorted = new Uint32Array(starts.length);
  for (const start of starts) sorted[buckets.get(countAt(start))!.next++] = start;
  return sorted;
}
