// Finds the spans between white space in UTF-16.
import { EDGES, INPUT } from './layout';

const SPACE: u16 = 32;
const GERESH: i16 = 0x5f3;
/** It is no character, so it stands for nothing else. */
const BOUND_SPACE: u16 = 0xffff;

/** The tokeniser rejoins a geresh or gershayim that stands between spaces, so those spaces must end no span. */
function bindMarks(end: u32): void {
  for (let at = INPUT; at < end; at += 16) {
    const isMark = i16x8.lt_u(i16x8.sub(v128.load(at), i16x8.splat(GERESH)), i16x8.splat(2));
    for (let found = i16x8.bitmask(isMark); found !== 0; found &= found - 1) {
      const mark = at + ctz(found) * 2;
      if (load<u16>(mark - 2) === SPACE) store<u16>(mark - 2, BOUND_SPACE);
      if (load<u16>(mark + 2) === SPACE) store<u16>(mark + 2, BOUND_SPACE);
    }
  }
}

/** A bit for each of sixteen units. */
function visibleBits(at: u32): u64 {
  const space = i16x8.splat(SPACE);
  const visible = i8x16.narrow_i16x8_s(
    i16x8.gt_u(v128.load(at), space),
    i16x8.gt_u(v128.load(at, 16), space),
  );
  return <u64>i8x16.bitmask(visible);
}

/** Fills EDGES for so many units of INPUT, and returns where they end. */
export function findEdges(units: u32): u32 {
  const end = INPUT + units * 2;
  for (let slack: u32 = 0; slack < 128; slack += 16) v128.store(end + slack, i16x8.splat(0));
  bindMarks(end);
  let out = EDGES;
  let inSpan: u64 = 0;
  for (let at = INPUT; at <= end; at += 128) {
    const visible =
      visibleBits(at) |
      (visibleBits(at + 32) << 16) |
      (visibleBits(at + 64) << 32) |
      (visibleBits(at + 96) << 48);
    for (let edges = visible ^ ((visible << 1) | inSpan); edges !== 0; edges &= edges - 1) {
      store<u32>(out, at + <u32>ctz(edges) * 2);
      out += 4;
    }
    inSpan = visible >> 63;
  }
  return out;
}
