// An open-addressed table from byte strings to counts.
//
// An entry is a count (f64), a hash (u32), a length (u32), then the bytes and at least one zero, padded to
// eight. A slot is a hash and an entry's address. Frequent words arrive early, so their entries share
// cache lines. Slots can be rebuilt from the entries, so entries grow over the old slots and nothing moves.
import { ENTRIES, EXTRACTED, PREFIX_MASKS } from './layout';

const HEADER: u32 = 16;
const FIRST_SLOTS: u32 = 1 << 14;

let seed: u64 = 0;
let top: u32 = ENTRIES;
let size: u32 = 0;
let slots: u32 = 0;
let slotMask: u32 = 0;

export function entriesEnd(): u32 {
  return top;
}

export function entryCount(): u32 {
  return size;
}

export function bytesInUse(): f64 {
  return <f64>(top - ENTRIES) + <f64>(slotMask + 1) * 8;
}

/** Empties the table. A random seed keeps crafted text from piling onto one slot. */
export function clear(newSeed: u32): void {
  seed = <u64>newSeed * 0x9e3779b97f4a7c15;
  top = ENTRIES;
  size = 0;
  placeSlots(ENTRIES + FIRST_SLOTS * 32, FIRST_SLOTS);
  memory.fill(PREFIX_MASKS, 0xff, 16);
}

function entrySize(length: u32): u32 {
  return HEADER + ((length + 8) & ~7);
}

function placeSlots(address: u32, count: u32): void {
  const pages = <i32>((<u64>address + <u64>count * 8 + 0xffff) >> 16) - memory.size();
  if (pages > 0 && memory.grow(pages) < 0) unreachable();
  slots = address;
  slotMask = count - 1;
  memory.fill(slots, 0, count * 8);
  for (let entry = ENTRIES; entry < top; entry += entrySize(load<u32>(entry, 12))) {
    const hash = load<u32>(entry, 8);
    let index = hash & slotMask;
    while (load<u32>(slots + (index << 3), 4) !== 0) index = (index + 1) & slotMask;
    store<u64>(slots + (index << 3), ((<u64>entry) << 32) | hash);
  }
}

/** Makes room for `count` more entries of `bytes` in all, so that `add` never has to. */
export function reserve(count: u32, bytes: u32): void {
  const needed = top + count * (HEADER + 8) + bytes + 64;
  let slotCount = slotMask + 1;
  while ((size + count) * 2 > slotCount) slotCount *= 2;
  if (needed <= slots && slotCount === slotMask + 1) return;
  placeSlots((needed + (needed - ENTRIES) + (needed - ENTRIES) / 4 + 63) & ~63, slotCount);
}

function prefixMask(length: u32): v128 {
  return v128.load(PREFIX_MASKS + 16 - min<u32>(length, 16));
}

/** The first `length` bytes at `address`, up to sixteen, with zeros after them. */
function head(address: u32, length: u32): v128 {
  return v128.and(v128.load(address), prefixMask(length));
}

function mix(state: u64, bytes: v128): u64 {
  const low = (i64x2.extract_lane(bytes, 0) ^ state) * 0x9fb21c651e98df25;
  return (rotl<u64>(low, 31) ^ i64x2.extract_lane(bytes, 1)) * 0xd6e8feb86659fd93;
}

export function hashOf(address: u32, length: u32): u32 {
  let state = mix(seed, head(address, length));
  for (let done: u32 = 16; done < length; done += 16) state = mix(state, head(address + done, length - done));
  return <u32>(((state ^ (state >> 32)) * 0x9fb21c651e98df25) >> 32);
}

function holds(entry: u32, address: u32, length: u32): bool {
  if (load<u32>(entry, 12) !== length) return false;
  let done: u32 = 0;
  do {
    const difference = v128.xor(v128.load(entry + done, HEADER), v128.load(address + done));
    if (v128.any_true(v128.and(difference, prefixMask(length - done)))) return false;
    done += 16;
  } while (done < length);
  return true;
}

/** The entry in the slot where `hash` is looked for first; 0, which reads as an empty entry, if none is. */
export function firstCandidate(hash: u32): u32 {
  return load<u32>(slots + ((hash & slotMask) << 3), 4);
}

/** Whether `entry` has these bytes, and they are few. It does not branch, so cache misses overlap. */
export function holdsShort(entry: u32, address: u32, length: u32): u32 {
  const difference = v128.xor(v128.load(entry, HEADER), v128.load(address));
  const differs = v128.any_true(v128.and(difference, inline.always(prefixMask(length))));
  return (<u32>!differs) & (<u32>(load<u32>(entry, 12) === length)) & (<u32>(length - 1 < 16));
}

function insert(slot: u32, address: u32, length: u32, hash: u32, count: f64): void {
  store<u64>(slot, ((<u64>top) << 32) | hash);
  store<f64>(top, count);
  store<u32>(top, hash, 8);
  store<u32>(top, length, 12);
  for (let done: u32 = 0; done <= length; done += 16) {
    v128.store(top + done, head(address + done, length - done), HEADER);
  }
  top += entrySize(length);
  size++;
}

export function add(address: u32, length: u32, hash: u32, count: f64): void {
  for (let index = hash & slotMask; ; index = (index + 1) & slotMask) {
    const slot = slots + (index << 3);
    const entry = load<u32>(slot, 4);
    if (load<u32>(slot) === hash && entry !== 0 && holds(entry, address, length)) {
      store<f64>(entry, load<f64>(entry) + count);
      return;
    }
    if (entry === 0) {
      insert(slot, address, length, hash, count);
      return;
    }
  }
}

let gathered: u32 = 0;

export function gatheredEnd(): u32 {
  return gathered;
}

/**
 * Copies the entries whose bytes begin at the addresses in `list`: the words to EXTRACTED, and the counts
 * to `counts`. It stops once it has `enoughBytes`, and returns how many it copied.
 */
export function gather(list: u32, words: u32, counts: u32, enoughBytes: u32): u32 {
  let out = EXTRACTED;
  let word: u32 = 0;
  for (; word < words && out - EXTRACTED < enoughBytes; word++) {
    const entry = load<u32>(list + (word << 2)) - HEADER;
    const length = load<u32>(entry, 12);
    store<f64>(counts + (word << 3), load<f64>(entry));
    for (let done: u32 = 0; done <= length; done += 16)
      v128.store(out + done, v128.load(entry + done, HEADER));
    out += length + 1;
  }
  gathered = out;
  return word;
}
