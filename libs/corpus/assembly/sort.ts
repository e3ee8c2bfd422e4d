// Orders the list by count, or by its words' bytes, which for UTF-8 is the order of their code points.
//
// Reading a word misses the cache, so each item carries its word's first letters as a key, and a radix sort
// orders the keys. Letters are numbered among those in use, so a Hebrew key holds seven.
import { EDGES, HASHES } from './layout';
import { ADDRESS_BITS, entryOf, list } from './list';
import { HEADER } from './table';

const KEY_BITS: u32 = 36;
const HIGHEST_KEY: f64 = 0xfffffffff;
const DIGIT_BITS: u32 = 12;
const DIGITS: u32 = 1 << DIGIT_BITS;
/** A symbol is a character of one or two bytes, or else one byte of a longer character. */
const SYMBOLS: u32 = 0x820;
const FEW: u32 = 8;

/** The scanner's arrays are free meanwhile. */
const NUMBERS: u32 = HASHES;
const BUCKETS: u32 = EDGES;

function isPair(byte: u32): bool {
  return byte - 0xc0 < 0x20;
}

function symbolAt(at: u32): u32 {
  const byte = <u32>load<u8>(at);
  if (isPair(byte)) return ((byte & 31) << 6) | (load<u8>(at, 1) & 63);
  return byte < 0xc0 ? byte : 0x800 + (byte & 31);
}

/** Numbers the symbols in use from 1, and returns how many bits a number takes. */
function numberSymbols(end: u32): u32 {
  memory.fill(NUMBERS, 0, SYMBOLS * 2);
  for (let item = list; item < end; item += 8) {
    const entry = entryOf(load<u64>(item));
    const stop = entry + HEADER + load<u32>(entry, 12);
    for (let at = entry + HEADER; at < stop; at += isPair(load<u8>(at)) ? 2 : 1) {
      store<u16>(inline.always(symbolAt(at)) << 1, 1, NUMBERS);
    }
  }
  let used: u32 = 0;
  for (let at: u32 = 0; at < SYMBOLS * 2; at += 2)
    if (load<u16>(at, NUMBERS)) store<u16>(at, ++used, NUMBERS);
  return 32 - clz(used | 1);
}

function addKeys(end: u32): void {
  const bits = numberSymbols(end);
  for (let item = list; item < end; item += 8) {
    const entry = entryOf(load<u64>(item));
    const stop = entry + HEADER + load<u32>(entry, 12);
    let key: u64 = 0;
    for (
      let at = entry + HEADER, free = KEY_BITS;
      at < stop && free >= bits;
      at += isPair(load<u8>(at)) ? 2 : 1
    ) {
      free -= bits;
      key |= (<u64>load<u16>(inline.always(symbolAt(at)) << 1, NUMBERS)) << free;
    }
    store<u64>(item, load<u64>(item) | (key << ADDRESS_BITS));
  }
}

function bucketOf(item: u64, shift: u64): u32 {
  return BUCKETS + (((<u32>(item >> shift)) & (DIGITS - 1)) << 2);
}

function distribute(from: u32, to: u32, bytes: u32, shift: u64): void {
  memory.fill(BUCKETS, 0, DIGITS * 4);
  for (let at = from; at < from + bytes; at += 8) {
    const bucket = inline.always(bucketOf(load<u64>(at), shift));
    store<u32>(bucket, load<u32>(bucket) + 8);
  }
  for (let bucket = BUCKETS; bucket < BUCKETS + DIGITS * 4; bucket += 4) {
    const size = load<u32>(bucket);
    store<u32>(bucket, to);
    to += size;
  }
  for (let at = from; at < from + bytes; at += 8) {
    const bucket = inline.always(bucketOf(load<u64>(at), shift));
    store<u64>(load<u32>(bucket), load<u64>(at));
    store<u32>(bucket, load<u32>(bucket) + 8);
  }
}

/** The two words differ, if only in the zero that ends one. */
function precedesByWord(first: u64, second: u64): bool {
  for (let a = entryOf(first) + HEADER, b = entryOf(second) + HEADER; ; a += 8, b += 8) {
    const differences = load<u64>(a) ^ load<u64>(b);
    if (differences === 0) continue;
    const at = (<u32>ctz(differences)) >> 3;
    return load<u8>(a + at) < load<u8>(b + at);
  }
}

function countOf(item: u64): f64 {
  return load<f64>(entryOf(item));
}

function precedes(first: u64, second: u64, byCount: bool): bool {
  return byCount ? countOf(first) > countOf(second) : precedesByWord(first, second);
}

/** A stable merge sort, for items with the same key. `spare` has room for half of them. */
function sortTies(from: u32, to: u32, spare: u32, byCount: bool): void {
  if (to - from <= FEW * 8) {
    for (let next = from + 8; next < to; next += 8) {
      const item = load<u64>(next);
      let at = next;
      for (; at > from && precedes(item, load<u64>(at - 8), byCount); at -= 8)
        store<u64>(at, load<u64>(at - 8));
      store<u64>(at, item);
    }
    return;
  }
  const half = ((to - from) >> 4) << 3;
  sortTies(from, from + half, spare, byCount);
  sortTies(from + half, to, spare, byCount);
  memory.copy(spare, from, half);
  for (let left = spare, right = from + half; left < spare + half; from += 8) {
    const isRight = right < to && precedes(load<u64>(right), load<u64>(left), byCount);
    store<u64>(from, load<u64>(isRight ? right : left));
    if (isRight) right += 8;
    else left += 8;
  }
}

/** Equal keys stay in their order. */
function sortKeys(bytes: u32): void {
  const end = list + bytes;
  distribute(list, end, bytes, ADDRESS_BITS);
  distribute(end, list, bytes, ADDRESS_BITS + DIGIT_BITS);
  distribute(list, end, bytes, ADDRESS_BITS + 2 * DIGIT_BITS);
  memory.copy(list, end, bytes);
}

/** The highest count first, and equal counts in their order of arrival. */
export function sortByCount(size: u32): void {
  const end = list + size * 8;
  for (let item = list; item < end; item += 8) {
    const key = <u64>max(0, HIGHEST_KEY - countOf(load<u64>(item)));
    store<u64>(item, load<u64>(item) | (key << ADDRESS_BITS));
  }
  sortKeys(size * 8);
  // Counts too high for a key all have the key 0.
  let to = list;
  while (to < end && load<u64>(to) >> ADDRESS_BITS === 0) to += 8;
  sortTies(list, to, end, true);
}

export function sortByWord(size: u32): void {
  const end = list + size * 8;
  addKeys(end);
  sortKeys(size * 8);
  for (let from = list, to = list; from < end; from = to) {
    while (to < end && (load<u64>(to) ^ load<u64>(from)) >> ADDRESS_BITS === 0) to += 8;
    if (to - from > 8) sortTies(from, to, end, false);
  }
}
