// Says where spans stand, for a caller that has to point at some of them. Here an entry's count is the span's
// number, from 1 in order of arrival, or DISMISSED once the caller has no more interest in it.
import { CANDIDATES, EDGES, EXTRACTED, HASHES } from './layout';
import { entryOf, list } from './list';
import { findEdges, hashSpans, LONGEST_SPAN, STRIDE } from './scan';
import { add, entryCount, findCandidates, holdsShort, reserve } from './table';

const DISMISSED: f64 = -1;

let out: u32 = 0;
/** How far the text has been measured, and its length up to there in UTF-16 units. */
let measured: u32 = 0;
let units: u32 = 0;

/** `at` must not be before the last place that was asked about. */
function unitsBefore(at: u32): u32 {
  for (; measured < at; measured += 16) {
    const bytes = v128.load(measured);
    const wanted = (1 << min(at - measured, 16)) - 1;
    // A character counts at its first byte, and twice if it has four.
    units += popcnt(i8x16.bitmask(i8x16.gt_s(bytes, i8x16.splat(-65))) & wanted);
    units += popcnt(i8x16.bitmask(i8x16.ge_u(bytes, i8x16.splat(<i8>0xf0))) & wanted);
  }
  measured = at;
  return units;
}

function locateSpans(spans: u32): void {
  reserve(spans, STRIDE);
  findCandidates(spans);
  for (let at: u32 = 0; at < spans * 4; at += 4) {
    const candidate = load<u32>(at, CANDIDATES);
    const isHit = inline.always(
      holdsShort(candidate, load<u32>(at * 2, EDGES), load<u32>(at * 2, EDGES + 4)),
    );
    store<u32>(at, candidate & -isHit, CANDIDATES);
  }
  for (let at: u32 = 0; at < spans * 4; at += 4) {
    const address = load<u32>(at * 2, EDGES);
    let entry = load<u32>(at, CANDIDATES);
    if (entry === 0) entry = add(address, load<u32>(at * 2, EDGES + 4), load<u32>(at, HASHES), 0);
    if (load<f64>(entry) === DISMISSED) continue;
    if (load<f64>(entry) === 0) store<f64>(entry, entryCount());
    store<u32>(out, <u32>load<f64>(entry) - 1);
    store<u32>(out, unitsBefore(address), 4);
    out += 8;
  }
}

/**
 * As `scan`, but writes to EXTRACTED the number, from 0, and the start of each span that is not dismissed.
 * Starts count UTF-16 units, of which `offset` come before `from`.
 */
export function locate(from: u32, to: u32, offset: u32): u32 {
  out = EXTRACTED;
  measured = from;
  units = offset;
  while (from < to) {
    const strideEnd = min(from + STRIDE, to);
    const edges = findEdges(from, strideEnd);
    const spans = hashSpans(edges >> 1);
    from = spans * 2 < edges ? load<u32>(spans << 3, EDGES) : strideEnd;
    locateSpans(spans);
    if (strideEnd - from > LONGEST_SPAN) break;
  }
  unitsBefore(from);
  return from;
}

export function locatedEnd(): u32 {
  return out;
}

/** The UTF-16 offset at which `locate` stopped. */
export function locatedUnits(): u32 {
  return units;
}

export function dismissListed(index: u32): void {
  store<f64>(entryOf(load<u64>(list + (index << 3))), DISMISSED);
}
