// An open-addressed table of the spans that have been met, each with a value that the caller sets.
//
// An entry is the value (i32), a length (u32), then the bytes, padded to eight. A slot is an entry's address
// over eight, above eight bits of its hash. When the table is full it is emptied.
import { WINDOW } from './layout';
import { maskFor, mix } from './vectors';

const HEADER: u32 = 8;
const TAG: u32 = 0xff;
const ENTRY_BYTES_PER_SLOT: u32 = 16;
/** What the spans of one window can take. */
const WINDOW_BYTES: u32 = WINDOW * HEADER + 64;

let seed: u64 = 0;
let slots: u32 = 0;
let slotCount: u32 = 0;
let top: u32 = 0;
let end: u32 = 0;
let size: u32 = 0;

export function forget(): void {
  if (size > 0) memory.fill(slots, 0, slotCount * 4);
  top = slots + slotCount * 4;
  size = 0;
}

/** `bits` is from 15 to 22. The memory at `address` must be zeros. Returns where the table ends. */
export function placeTable(address: u32, bits: u32, newSeed: u32): u32 {
  seed = <u64>newSeed * 0x9e3779b97f4a7c15;
  slots = address;
  slotCount = 1 << bits;
  forget();
  return (end = top + slotCount * ENTRY_BYTES_PER_SLOT);
}

/** Makes room for the spans of another window, and says whether that took emptying the table. */
export function forgetIfFull(): bool {
  const isFull = size * 2 + WINDOW > slotCount || top + WINDOW_BYTES > end;
  if (isFull) forget();
  return isFull;
}

function head(address: u32, bytes: u32): v128 {
  return v128.and(v128.load(address), v128.load(maskFor(bytes)));
}

export function hashOf(address: u32, bytes: u32): u32 {
  let state = seed;
  for (let done: u32 = 0; done < bytes; done += 16) {
    const units = inline.always(head(address + done, bytes - done));
    state = inline.always(mix(state, i64x2.extract_lane(units, 0), i64x2.extract_lane(units, 1)));
  }
  return <u32>(state >> 32);
}

function holds(entry: u32, address: u32, bytes: u32): bool {
  if (load<u32>(entry, 4) !== bytes) return false;
  for (let done: u32 = 0; done < bytes; done += 16) {
    const difference = v128.xor(
      head(entry + HEADER + done, bytes - done),
      head(address + done, bytes - done),
    );
    if (v128.any_true(difference)) return false;
  }
  return true;
}

/** The entry in the slot where a span with this hash is looked for first; or 0. */
export function likeliestEntry(hash: u32): u32 {
  return (load<u32>(slots + ((hash & (slotCount - 1)) << 2)) >> 8) << 3;
}

/** The span's entry. A new one has the value 0. */
export function entryOf(address: u32, bytes: u32, hash: u32): u32 {
  const tag = hash >> 24;
  let place = slots + ((hash & (slotCount - 1)) << 2);
  for (let slot: u32; (slot = load<u32>(place)) !== 0;) {
    const entry = (slot >> 8) << 3;
    if ((slot & TAG) === tag && holds(entry, address, bytes)) return entry;
    place = slots + ((place - slots + 4) & (slotCount * 4 - 1));
  }
  const entry = top;
  store<u32>(place, (entry << 5) | tag);
  store<u32>(entry, 0);
  store<u32>(entry, bytes, 4);
  for (let done: u32 = 0; done < bytes; done += 16)
    v128.store(entry + done, v128.load(address + done), HEADER);
  top += HEADER + ((bytes + 7) & ~7);
  size++;
  return entry;
}
