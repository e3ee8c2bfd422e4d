// Picks out the spans of a text that may hold a wanted word. A plain span, which is letters of the usual
// alphabet and perhaps a closing mark, can only be the word that it spells, so a Bloom filter of the wanted words
// dismisses most of them. Every other span is looked up in the table, where the caller notes what it holds.
import { findEdges } from './edges';
import { EDGES, FILTER, FOUND, INPUT, PREFIX_MASKS, TRAILING } from './layout';
import { entryOf, forget, hashOf, likeliestEntry, placeTable } from './spans';
import { maskFor, mix } from './vectors';

/** The value of a span that holds no wanted word. */
const DULL: i32 = -1;
const LONGEST_PLAIN_BYTES: u32 = 32;
const FILTER_BYTES: u32 = 1 << 19;

/** The filter has 2 ** (64 - this) cells of 32 bits. */
let filterShift: u64 = 0;
let caseBit: i16 = 0;
let firstLetter: i16 = 0;
let letterCount: i16 = 0;

/** `filterBits` is at most 17. The table's size, in bits, may not change once it is set. */
export function reset(filterBits: u32, tableBits: u32, seed: u32): void {
  forget();
  const pages = <i32>(placeTable(FILTER + FILTER_BYTES, tableBits, seed) >> 16) + 1 - memory.size();
  if (pages > 0 && memory.grow(pages) < 0) unreachable();
  filterShift = 64 - filterBits;
  memory.fill(FILTER, 0, 4 << filterBits);
  memory.fill(PREFIX_MASKS, 0xff, 32);
  memory.fill(TRAILING, 0, 128);
}

/** A unit is a plain letter if, with `bit` set, it is one of the `count` from `first` on. */
export function describePlain(first: i16, count: i16, bit: i16): void {
  firstLetter = first;
  letterCount = count;
  caseBit = bit;
}

export function trimTrailing(character: u32): void {
  store<u8>(TRAILING + character, 2);
}

function trimmedBytes(start: u32, end: u32): u32 {
  return end - start - load<u8>(min<u32>(load<u16>(end - 2), 127), TRAILING);
}

function filterHash(start: u32, mask: u32): u64 {
  const low = v128.and(v128.load(start), v128.load(mask));
  const high = v128.and(v128.load(start, 16), v128.load(mask, 16));
  const both = v128.xor(low, i16x8.shl(high, 6));
  return inline.always(mix(0, i64x2.extract_lane(both, 0), i64x2.extract_lane(both, 1)));
}

function bitsOf(hash: u64): u32 {
  return (1 << u32(hash >> 32)) | (1 << u32(hash >> 37));
}

/** Puts the spans of so many units of INPUT into the filter. */
export function admit(units: u32): void {
  for (let edge = EDGES, last = findEdges(units); edge < last; edge += 8) {
    const start = load<u32>(edge);
    const hash = filterHash(start, maskFor(trimmedBytes(start, load<u32>(edge, 4))));
    const cell = FILTER + <u32>(hash >> filterShift) * 4;
    store<u32>(cell, load<u32>(cell) | bitsOf(hash));
  }
}

/** Keeps in EDGES the spans that the filter cannot dismiss. It does not branch, so cache misses overlap. */
function filterSpans(last: u32): u32 {
  const shift = filterShift;
  const bit = i16x8.splat(caseBit);
  const first = i16x8.splat(firstLetter);
  const count = i16x8.splat(letterCount);
  let kept = EDGES;
  for (let edge = EDGES; edge < last; edge += 8) {
    const start = load<u32>(edge);
    const bytes = inline.always(trimmedBytes(start, load<u32>(edge, 4)));
    const mask = maskFor(bytes);
    const low = i16x8.ge_u(i16x8.sub(v128.or(v128.load(start), bit), first), count);
    const high = i16x8.ge_u(i16x8.sub(v128.or(v128.load(start, 16), bit), first), count);
    const strays = v128.or(v128.and(low, v128.load(mask)), v128.and(high, v128.load(mask, 16)));
    const hash = inline.always(filterHash(start, mask));
    const bits = inline.always(bitsOf(hash));
    const mayBeWanted = (load<u32>(<u32>(hash >> shift) * 4, FILTER) & bits) === bits;
    store<u64>(kept, load<u64>(edge));
    kept += ((<u32>mayBeWanted) | (<u32>v128.any_true(strays)) | (<u32>(bytes > LONGEST_PLAIN_BYTES))) << 3;
  }
  return kept;
}

/** Fills FOUND for so many units of INPUT, and returns how many spans it has. */
export function sift(units: u32): u32 {
  const spans = (filterSpans(findEdges(units)) - EDGES) >> 3;
  for (let span: u32 = 0; span < spans; span++) {
    const start = load<u32>(span * 8, EDGES);
    store<u32>(span * 12, hashOf(start, load<u32>(span * 8, EDGES + 4) - start), FOUND);
  }
  // WebAssembly has no prefetch, but the misses of loads in a tight loop overlap.
  for (let at: u32 = 0; at < spans * 12; at += 12)
    store<u32>(at, load<u32>(inline.always(likeliestEntry(load<u32>(at, FOUND)))), FOUND + 4);
  let found: u32 = 0;
  for (let span: u32 = 0; span < spans; span++) {
    const start = load<u32>(span * 8, EDGES);
    const end = load<u32>(span * 8, EDGES + 4);
    const entry = entryOf(start, end - start, load<u32>(span * 12, FOUND));
    store<u32>(found * 12, (start - INPUT) >> 1, FOUND);
    store<u32>(found * 12, (end - INPUT) >> 1, FOUND + 4);
    store<u32>(found * 12, entry, FOUND + 8);
    found += <u32>(load<i32>(entry) !== DULL);
  }
  return found;
}
