// Takes entries out of the table: one function lists some of them, and `gather` copies them out in batches.
// An item of the list is 64 bits. The lowest 27 are an entry's address over eight, and sort.ts uses the rest.
import { ENTRIES, EXTRACTED, INPUT } from './layout';
import { entriesEnd, entryAfter, entryCount, HEADER, lendSlots, spareRoom } from './table';

export const ADDRESS_BITS: u64 = 27;
const FETCHED_AT_ONCE: u32 = 64;

export let list: u32 = 0;
let gathered: u32 = 0;
let dropped: f64 = 0;

export function entryOf(item: u64): u32 {
  return (<u32>(item & ((1 << ADDRESS_BITS) - 1))) << 3;
}

/** Lists the entries that have a count, and returns how many they are. */
export function listEntries(): u32 {
  // Twice over, for sorting.
  let end = (list = lendSlots(entryCount() * 16));
  for (let entry = ENTRIES; entry < entriesEnd(); entry = entryAfter(entry)) {
    store<u64>(end, entry >> 3);
    end += (<u32>(load<f64>(entry) > 0)) << 3;
  }
  return (end - list) >> 3;
}

/** Lists the entries that came after `entriesEnd` was at `entry`. More can still be added afterwards. */
export function listEntriesFrom(entry: u32): u32 {
  let end = (list = spareRoom(entryCount() * 8));
  for (; entry < entriesEnd(); entry = entryAfter(entry), end += 8) store<u64>(end, entry >> 3);
  return (end - list) >> 3;
}

/** An entry's first eight bytes, as a number that orders as they do. */
function keyOf(entry: u32): u64 {
  return bswap<u64>(load<u64>(entry, HEADER));
}

/** Lists the entries that have a count and a key from `low` up to, but without, `high`. More can still be added. */
export function listRange(low: u64, high: u64): u32 {
  let end = (list = spareRoom(entryCount() * 8));
  for (let entry = ENTRIES; entry < entriesEnd(); entry = entryAfter(entry)) {
    store<u64>(end, entry >> 3);
    end += ((<u32>(load<f64>(entry) > 0)) & (<u32>(keyOf(entry) - low < high - low))) << 3;
  }
  return (end - list) >> 3;
}

/** The key of the list's item. */
export function listedKey(index: u32): u64 {
  return keyOf(entryOf(load<u64>(list + (index << 3))));
}

export function sumOfCounts(): f64 {
  let sum: f64 = 0;
  for (let entry = ENTRIES; entry < entriesEnd(); entry = entryAfter(entry)) sum += load<f64>(entry);
  return sum;
}

function isHebrewLetters(at: u32, length: u32): bool {
  for (let left = <i32>length; left > 0; left -= 16, at += 16) {
    // Read as 16 bits, the letters run from 0x90d7 to 0xaad7 in steps of 0x100.
    const offsets = i8x16.sub(v128.load(at), i16x8.splat(<i16>0x90d7));
    const strays = ~i8x16.bitmask(i8x16.le_u(offsets, i16x8.splat(0x1a00)));
    if (ctz(strays) < min(left, 16)) return false;
  }
  return (length & 1) === 0;
}

function isAsciiLetters(at: u32): bool {
  while (((<u32>load<u8>(at)) | 32) - 97 < 26) at++;
  return load<u8>(at) === 0;
}

/** How many words the last `listHardSpans` dropped for being in Latin letters. */
export function droppedLatin(): f64 {
  return dropped;
}

/** Lists the spans that only the tokeniser can read. Of the others, those that are no word lose their count. */
export function listHardSpans(readsHebrew: bool, readsLatin: bool): u32 {
  dropped = 0;
  let end = (list = spareRoom(entryCount() * 8));
  for (let entry = ENTRIES; entry < entriesEnd(); entry = entryAfter(entry)) {
    if (isAsciiLetters(entry + HEADER)) {
      const isEmpty = load<u8>(entry, HEADER) === 0;
      if (!readsLatin && !isEmpty) dropped += load<f64>(entry);
      if (!readsLatin || isEmpty) store<f64>(entry, 0);
    } else if (!readsHebrew || !isHebrewLetters(entry + HEADER, load<u32>(entry, 12))) {
      store<u64>(end, entry >> 3);
      end += 8;
    }
  }
  return (end - list) >> 3;
}

export function forgetListed(size: u32): void {
  for (let at = list; at < list + size * 8; at += 8) store<f64>(entryOf(load<u64>(at)), 0);
}

/**
 * Copies up to `words` entries from the list's item `first` on: the words to EXTRACTED, and the counts to
 * INPUT. It stops once it has `enoughBytes`, and returns how many it copied.
 */
export function gather(first: u32, words: u32, enoughBytes: u32): u32 {
  const items = list + (first << 3);
  let out = EXTRACTED;
  let word: u32 = 0;
  for (; word < words && out - EXTRACTED < enoughBytes; word++) {
    if (word % FETCHED_AT_ONCE === 0) {
      // In a loop of their own, so that the cache misses overlap.
      const end = min(words, word + FETCHED_AT_ONCE) << 3;
      for (let at = word << 3; at < end; at += 8)
        store<f64>(at, load<f64>(entryOf(load<u64>(items + at))), INPUT);
    }
    const entry = entryOf(load<u64>(items + (word << 3)));
    const length = load<u32>(entry, 12);
    for (let done: u32 = 0; done <= length; done += 16)
      v128.store(out + done, v128.load(entry + done, HEADER));
    out += length + 1;
  }
  gathered = out;
  return word;
}

export function gatheredEnd(): u32 {
  return gathered;
}
