// An open-addressed table from byte strings to counts.
//
// An entry is a count (f64), a hash (u32), a length (u32), then the bytes and at least one zero, padded to
// eight. A slot is an entry's address and five bits of its hash. Frequent words arrive early, so their
// entries share cache lines. Slots can be rebuilt from the entries, so entries grow over the old slots and
// nothing moves. Entries end below 1 GiB, so an address takes 27 bits once its last three are dropped.
import { CANDIDATES, ENTRIES, HASHES, PREFIX_MASKS } from './layout';

export const HEADER: u32 = 16;
const FIRST_SLOTS: u32 = 1 << 15;
/** Up to here the slots grow fourfold, since placing them again costs more than their memory. */
const FEW_SLOTS: u32 = 1 << 21;
const TAG: u32 = 31;

export let seed: u64 = 0;
let top: u32 = ENTRIES;
let size: u32 = 0;
let slots: u32 = 0;
let slotMask: u32 = 0;
let hasSlots = false;

export function entriesEnd(): u32 {
  return top;
}

export function entryCount(): u32 {
  return size;
}

/** With some of the room that sorting will take. */
export function bytesInUse(): f64 {
  return <f64>(top - ENTRIES) + <f64>(slotMask + 1) * 4 + <f64>size * 8;
}

/** Empties the table. A random seed keeps crafted text from piling onto one slot. */
export function clear(newSeed: u32): void {
  seed = <u64>newSeed * 0x9e3779b97f4a7c15;
  top = ENTRIES;
  size = 0;
  placeSlots(ENTRIES + FIRST_SLOTS * 24, FIRST_SLOTS);
  memory.fill(PREFIX_MASKS, 0xff, 16);
}

export function entryAfter(entry: u32): u32 {
  return entry + HEADER + ((load<u32>(entry, 12) + 8) & ~7);
}

/** Growing is slow, so it takes half as much again. Much more would set off a garbage collection. */
function growTo(end: u64): void {
  const pages = <i32>((end + 0xffff) >> 16);
  if (pages > memory.size() && memory.grow(pages + (pages >> 1) - memory.size()) < 0) unreachable();
}

/** Lends `bytes` of memory until the next addition. It is that of the slots, since fresh pages are slow. */
export function lendSlots(bytes: u32): u32 {
  growTo(<u64>slots + bytes + 64);
  hasSlots = false;
  return slots;
}

/** The same, without taking the slots. */
export function spareRoom(bytes: u32): u32 {
  const address = slots + ((slotMask + 1) << 2);
  growTo(<u64>address + bytes + 64);
  return address;
}

function slotFor(entry: u32, hash: u32): u32 {
  return (entry << 2) | (hash >> 27);
}

function entryIn(slot: u32): u32 {
  return (slot & ~TAG) >> 2;
}

function placeSlots(address: u32, count: u32): void {
  growTo(<u64>address + <u64>count * 4);
  hasSlots = true;
  slots = address;
  slotMask = count - 1;
  memory.fill(slots, 0, count * 4);
  for (let entry = ENTRIES; entry < top; entry = entryAfter(entry)) {
    const hash = load<u32>(entry, 8);
    let index = hash & slotMask;
    while (load<u32>(slots + (index << 2)) !== 0) index = (index + 1) & slotMask;
    store<u32>(slots + (index << 2), slotFor(entry, hash));
  }
}

/** Makes room for `count` more entries of `bytes` in all, so that `add` never has to. */
export function reserve(count: u32, bytes: u32): void {
  const needed = top + count * (HEADER + 8) + bytes + 64;
  let slotCount = slotMask + 1;
  while ((size + count) * 2 > slotCount) slotCount *= slotCount < FEW_SLOTS ? 4 : 2;
  if (hasSlots && needed <= slots && slotCount === slotMask + 1) return;
  const room = max((needed - ENTRIES) / 2, slotCount * 16);
  placeSlots((needed + room + 63) & ~63, slotCount);
}

/** The same for `append`. It gives up the slots, so nothing can be looked up until the table is cleared. */
export function reserveUnindexed(count: u32, bytes: u32): void {
  slots = (top + count * (HEADER + 8) + bytes + 127) & ~63;
  slotMask = 15;
  growTo(slots);
}

function prefixMask(length: u32): v128 {
  return v128.load(16 - min<u32>(length, 16), PREFIX_MASKS);
}

/** The first `length` bytes at `address`, up to sixteen, with zeros after them. */
function head(address: u32, length: u32): v128 {
  return v128.and(v128.load(address), prefixMask(length));
}

function mix(state: u64, bytes: v128): u64 {
  const low = (i64x2.extract_lane(bytes, 0) ^ state) * 0x9fb21c651e98df25;
  return (rotl<u64>(low, 31) ^ i64x2.extract_lane(bytes, 1)) * 0xd6e8feb86659fd93;
}

/** `start` is the seed: a loop that reads a global reads it again each time round. */
export function hashOf(address: u32, length: u32, start: u64): u32 {
  let state = mix(start, head(address, length));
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

/** For each of HASHES, the entry in the slot where it is looked for first; or 0, which reads as an empty entry. */
export function findCandidates(hashes: u32): void {
  const first = slots;
  const mask = slotMask;
  for (let at: u32 = 0; at < hashes * 4; at += 4) {
    const slot = load<u32>(first + ((load<u32>(at, HASHES) & mask) << 2));
    store<u32>(at, inline.always(entryIn(slot)), CANDIDATES);
  }
}

/** Whether `entry` has these bytes, and they are few. It does not branch, so cache misses overlap. */
export function holdsShort(entry: u32, address: u32, length: u32): u32 {
  const difference = v128.xor(v128.load(entry, HEADER), v128.load(address));
  const differs = v128.any_true(v128.and(difference, inline.always(prefixMask(length))));
  return (<u32>!differs) & (<u32>(load<u32>(entry, 12) === length)) & (<u32>(length - 1 < 16));
}

export function append(address: u32, length: u32, hash: u32, count: f64): void {
  const entry = top;
  store<f64>(entry, count);
  store<u32>(entry, hash, 8);
  store<u32>(entry, length, 12);
  for (let done: u32 = 0; done <= length; done += 16) {
    v128.store(entry + done, head(address + done, length - done), HEADER);
  }
  top = entryAfter(entry);
  size++;
}

/** Returns the entry. */
export function add(address: u32, length: u32, hash: u32, count: f64): u32 {
  let index = hash & slotMask;
  while (true) {
    const slot = slots + (index << 2);
    const entry = entryIn(load<u32>(slot));
    if (
      (load<u32>(slot) & TAG) === hash >> 27 &&
      entry !== 0 &&
      inline.always(holds(entry, address, length))
    ) {
      store<f64>(entry, load<f64>(entry) + count);
      return entry;
    }
    if (entry === 0) {
      const added = top;
      store<u32>(slot, slotFor(added, hash));
      append(address, length, hash, count);
      return added;
    }
    index = (index + 1) & slotMask;
  }
}
