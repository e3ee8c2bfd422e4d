// Counts the spans between white space. It knows nothing of words: tokenize.ts reads each distinct span.
import { CANDIDATES, EDGES, HASHES, MISSES, TRAILING } from './layout';
import { add, findCandidates, hashOf, holdsShort, reserve, seed } from './table';

/** Spans are found, hashed, fetched and counted a stride at a time, each step in a loop of its own. */
export const STRIDE: u32 = 4096;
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

/** Writes the places of the four lowest bits of `edges`, and returns the other bits. */
function writeFour(out: u32, at: u32, edges: u64): u64 {
  store<u32>(out, at + <u32>ctz(edges));
  store<u32>(out, at + <u32>ctz((edges &= edges - 1)), 4);
  store<u32>(out, at + <u32>ctz((edges &= edges - 1)), 8);
  store<u32>(out, at + <u32>ctz((edges &= edges - 1)), 12);
  return edges & (edges - 1);
}

/** Writes where spans start and end, alternately, and returns how many edges there are. */
export function findEdges(from: u32, to: u32): u32 {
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
      edges = inline.always(writeFour(out, at, edges));
      edges = inline.always(writeFour(out + 16, at, edges));
      edges = inline.always(writeFour(out + 32, at, edges));
      edges = inline.always(writeFour(out + 48, at, edges));
      out += 64;
    } while (edges !== 0);
    out = end;
  }
  return (out - EDGES) >> 2;
}

/** Replaces each span's end by its length without trailing punctuation. Stops at a span that is too long. */
export function hashSpans(spans: u32): u32 {
  const start = seed;
  for (let at: u32 = 0; at < spans * 4; at += 4) {
    const address = load<u32>(at * 2, EDGES);
    const end = load<u32>(at * 2, EDGES + 4);
    const length = end - address - load<u8>(load<u8>(end - 1), TRAILING);
    if (end - address > LONGEST_SPAN) return at >> 2;
    store<u32>(at * 2, length, EDGES + 4);
    store<u32>(at, inline.always(hashOf(address, length, start)), HASHES);
  }
  return spans;
}

/** Nearly every span is short and sits in its first slot. Those are counted without a branch. */
function countSpans(spans: u32, count: f64): void {
  reserve(spans, STRIDE);
  findCandidates(spans);
  let misses: u32 = 0;
  for (let at: u32 = 0; at < spans * 4; at += 4) {
    const candidate = load<u32>(at, CANDIDATES);
    const isHit = inline.always(
      holdsShort(candidate, load<u32>(at * 2, EDGES), load<u32>(at * 2, EDGES + 4)),
    );
    store<u32>(at, candidate & -isHit, CANDIDATES);
    store<u32>(misses, at, MISSES);
    misses += (isHit ^ 1) << 2;
  }
  for (let at: u32 = 0; at < spans * 4; at += 4) {
    // A miss adds to the empty entry, whose count nobody reads.
    const entry = load<u32>(at, CANDIDATES);
    store<f64>(entry, load<f64>(entry) + count);
  }
  for (let miss: u32 = 0; miss < misses; miss += 4) {
    const at = load<u32>(miss, MISSES);
    add(load<u32>(at * 2, EDGES), load<u32>(at * 2, EDGES + 4), load<u32>(at, HASHES), count);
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
    const spans = hashSpans(edges >> 1);
    const next = spans * 2 < edges ? load<u32>(spans << 3, EDGES) : strideEnd;
    countSpans(spans, count);
    if (strideEnd - next > LONGEST_SPAN) return next;
    from = next;
  }
  return to;
}

let hadEscape = false;

/** Whether the bytes last given to `countLineEnds` hold an ESC. A search of its own would slow every text. */
export function sawEscape(): bool {
  return hadEscape;
}

export function countLineEnds(from: u32, to: u32): u32 {
  let lineEnds: u32 = 0;
  let escapes = i8x16.splat(0);
  for (; from + 16 <= to; from += 16) {
    const bytes = v128.load(from);
    lineEnds += popcnt(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(10))));
    escapes = v128.or(escapes, i8x16.eq(bytes, i8x16.splat(27)));
  }
  hadEscape = v128.any_true(escapes);
  for (; from < to; from++) {
    lineEnds += <u32>(load<u8>(from) === 10);
    if (load<u8>(from) === 27) hadEscape = true;
  }
  return lineEnds;
}
