// Counts the spans between white space. It knows nothing of words: tokenize.ts reads each distinct span.
import { CANDIDATES, EDGES, HASHES, MISSES, TRAILING } from './layout';
import { add, firstCandidate, hashOf, holdsShort, reserve } from './table';

/** Spans are found, hashed, fetched and counted a stride at a time, each step in a loop of its own. */
const STRIDE: u32 = 4096;
/** A longer span is handed back to the caller. It must be shorter than a stride. */
export const LONGEST_SPAN: u32 = 2048;

const TWO_GERESHES: u32 = 0xb3d7b3d7;
const DELETE: u8 = 0x7f;

export function trimTrailing(byte: u32): void {
  store<u8>(TRAILING + byte, 1);
}

function visibleBits(address: u32): u64 {
  return <u64>i8x16.bitmask(i8x16.gt_u(v128.load(address), i8x16.splat(32)));
}

/** Turns the spaces around a lone geresh or gershayim into DEL, so that it and its neighbours are one span. */
export function bindLoneMarks(from: u32, to: u32): void {
  for (; from < to; from += 16) {
    const afterSpace = i8x16.eq(v128.load(from), i8x16.splat(32));
    const isMark = i8x16.lt_u(i8x16.sub(v128.load(from, 2), i8x16.splat(<i8>0xb3)), i8x16.splat(2));
    for (let found = i8x16.bitmask(v128.and(afterSpace, isMark)); found !== 0; found &= found - 1) {
      const space = from + ctz(found);
      const end = space + (load<u32>(space, 1) === TWO_GERESHES ? 5 : 3);
      if (end + 1 >= to || load<u8>(space, 1) !== 0xd7 || load<u8>(end) !== 32) continue;
      store<u8>(space, DELETE);
      store<u8>(end, DELETE);
    }
  }
}

/** Writes where spans start and end, alternately, and returns how many edges there are. */
function findEdges(from: u32, to: u32): u32 {
  let out = EDGES;
  let inSpan: u64 = 0;
  for (let at = from; at < to; at += 64) {
    const visible =
      visibleBits(at) |
      (visibleBits(at + 16) << 16) |
      (visibleBits(at + 32) << 32) |
      (visibleBits(at + 48) << 48);
    let edges = visible ^ ((visible << 1) | inSpan);
    inSpan = visible >> 63;
    if (to - at < 64) edges &= ((<u64>1) << (to - at)) - 1;
    const end = out + ((<u32>popcnt(edges)) << 2);
    // A fixed round of sixteen writes spare edges, but its branch is predictable.
    do {
      for (let step: u32 = 0; step < 64; step += 8) {
        store<u32>(out + step, at + <u32>ctz(edges));
        edges &= edges - 1;
        store<u32>(out + step, at + <u32>ctz(edges), 4);
        edges &= edges - 1;
      }
      out += 64;
    } while (edges !== 0);
    out = end;
  }
  return (out - EDGES) >> 2;
}

/** Nearly every span is short and sits in its first slot. Those are counted without a branch. */
function countSpans(spans: u32, count: f64): void {
  reserve(spans, STRIDE);
  for (let at: u32 = 0; at < spans * 4; at += 4) {
    store<u32>(at, inline.always(firstCandidate(load<u32>(at, HASHES))), CANDIDATES);
  }
  for (let at: u32 = 0; at < spans * 4; at += 4) {
    const entry = load<u32>(at, CANDIDATES);
    const isHit = inline.always(holdsShort(entry, load<u32>(at * 2, EDGES), load<u32>(at * 2 + 4, EDGES)));
    store<u32>(at, entry & -isHit, CANDIDATES);
  }
  let misses: u32 = 0;
  for (let at: u32 = 0; at < spans * 4; at += 4) {
    // A miss adds to the empty entry, whose count nobody reads.
    const entry = load<u32>(at, CANDIDATES);
    store<f64>(entry, load<f64>(entry) + count);
    store<u32>(misses, at, MISSES);
    misses += (<u32>(entry === 0)) << 2;
  }
  for (let miss: u32 = 0; miss < misses; miss += 4) {
    const at = load<u32>(miss, MISSES);
    add(load<u32>(at * 2, EDGES), load<u32>(at * 2 + 4, EDGES), load<u32>(at, HASHES), count);
  }
}

/**
 * Adds `count` for each span from `from` to `to`, which must end with white space.
 * Returns `to`, or the start of a span that is too long.
 */
export function scan(from: u32, to: u32, count: f64): u32 {
  while (from < to) {
    const strideEnd = min(from + STRIDE, to);
    const edges = findEdges(from, strideEnd);
    let spans = edges >> 1;
    let next = edges & 1 ? load<u32>(EDGES + (spans << 3)) : strideEnd;
    let isStopped = strideEnd - next > LONGEST_SPAN;
    for (let span: u32 = 0; span < spans; span++) {
      const start = load<u32>(EDGES + (span << 3));
      const end = load<u32>(EDGES + (span << 3), 4);
      if (end - start > LONGEST_SPAN) {
        spans = span;
        next = start;
        isStopped = true;
        break;
      }
      const length = end - start - load<u8>(TRAILING + load<u8>(end - 1));
      store<u32>(EDGES + (span << 3), length, 4);
      store<u32>(HASHES + (span << 2), inline.always(hashOf(start, length)));
    }
    countSpans(spans, count);
    if (isStopped) return next;
    from = next;
  }
  return to;
}

export function countLineEnds(from: u32, to: u32): u32 {
  let lineEnds: u32 = 0;
  for (; from + 16 <= to; from += 16)
    lineEnds += popcnt(i8x16.bitmask(i8x16.eq(v128.load(from), i8x16.splat(10))));
  for (; from < to; from++) lineEnds += <u32>(load<u8>(from) === 10);
  return lineEnds;
}
