// Checks the rows of a CSV or TSV table and copies out the wanted cells, without building a row.
// It stops at any row that it cannot vouch for, and the caller gives that row to the table reader.
//
// PATHS holds a byte for each column: 1 if it is wanted.
import { EXTRACTED, PATHS } from './layout';

const FAILED: u32 = 0;
/** No word in a shorter row can be over the limit, so the caller never has a fault to place. */
const LONGEST_ROW: u32 = 1 << 16;
const LONGEST_ENTITY: u32 = 10;

const LINE_FEED: u32 = 0x0a;
const RETURN: u32 = 0x0d;
const SPACE: u32 = 0x20;
const QUOTE: u32 = 0x22;
const AMPERSAND: u32 = 0x26;
const LESS_THAN: u32 = 0x3c;

let delimiter: u32 = 0;
let hasQuotes = false;
let isPadded = false;
let fewestCells: u32 = 0;
let mostCells: u32 = 0;
let out: u32 = 0;
let wasCutShort = false;

export function describeTable(mark: u32, quotes: bool, padded: bool, fewest: u32, most: u32): void {
  delimiter = mark;
  hasQuotes = quotes;
  isPadded = padded;
  fewestCells = fewest;
  mostCells = most;
}

export function cellsEnd(): u32 {
  return out;
}

/** Whether the last row that was not taken goes on beyond the input. */
export function isRowOpen(): bool {
  return wasCutShort;
}

function matches(bytes: v128, byte: u32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>byte));
}

/** Copies up to the next line end, quote, possible HTML or `stop`. The input ends with a line feed. */
function copyPlain(at: u32, stop: u32): u32 {
  for (let to = out; ; at += 16, to += 16) {
    const bytes = v128.load(at);
    v128.store(to, bytes);
    const ends = v128.or(v128.or(matches(bytes, LINE_FEED), matches(bytes, RETURN)), matches(bytes, stop));
    const marks = v128.or(matches(bytes, AMPERSAND), matches(bytes, LESS_THAN));
    const special = i8x16.bitmask(v128.or(v128.or(ends, marks), matches(bytes, QUOTE)));
    if (special === 0) continue;
    out = to + ctz(special);
    return at + ctz(special);
  }
}

function mayBeHtml(at: u32): bool {
  const next = <u32>load<u8>(at, 1);
  if (load<u8>(at) === LESS_THAN) return next === 0x2f || (next | 32) - 97 < 26;
  if (load<u8>(at) !== AMPERSAND) return false;
  for (let end = at + 1; end <= at + LONGEST_ENTITY && load<u8>(end) > SPACE; end++)
    if (load<u8>(end) === 0x3b) return true;
  return false;
}

/** `at` is just past the opening quote. Returns the place just past the closing one. */
function quotedCell(at: u32, to: u32, isWanted: bool): u32 {
  const startsWithQuote = load<u8>(at) === QUOTE;
  while (at < to) {
    at = copyPlain(at, QUOTE);
    const byte = <u32>load<u8>(at);
    if (byte === QUOTE && load<u8>(++at) !== QUOTE) return at;
    if (byte === RETURN && load<u8>(at, 1) !== LINE_FEED) return FAILED;
    // The table reader may take this for a quote that was never closed.
    if (byte === LINE_FEED && startsWithQuote) return FAILED;
    if (isWanted && mayBeHtml(at)) return FAILED;
    store<u8>(out++, byte);
    at++;
  }
  wasCutShort = true;
  return FAILED;
}

/** Takes the quotes off the cell that was copied from `start` on, if each quote inside them is doubled. */
function unwrap(start: u32): void {
  const last = out - 1;
  if (out - start < 2 || load<u8>(start) !== QUOTE || load<u8>(last) !== QUOTE) return;
  for (let at = start + 1; at < last; at++)
    if (load<u8>(at) === QUOTE && (++at === last || load<u8>(at) !== QUOTE)) return;
  out = start;
  for (let at = start + 1; at < last; at += load<u8>(out - 1) === QUOTE ? 2 : 1)
    store<u8>(out++, load<u8>(at));
}

function bareCell(at: u32, isWanted: bool): u32 {
  const start = out;
  while (true) {
    at = copyPlain(at, delimiter);
    const byte = <u32>load<u8>(at);
    if (byte === delimiter || byte === LINE_FEED || byte === RETURN) break;
    if ((byte === QUOTE && isPadded) || (isWanted && mayBeHtml(at))) return FAILED;
    store<u8>(out++, byte);
    at++;
  }
  if (isWanted) unwrap(start);
  return at;
}

/** Returns where the next row starts. */
function row(at: u32, to: u32): u32 {
  for (let column: u32 = 0; column < mostCells; column++) {
    const start = out;
    const isWanted = load<u8>(PATHS + column) === 1;
    while (isPadded && load<u8>(at) === SPACE) at++;
    at = hasQuotes && load<u8>(at) === QUOTE ? quotedCell(at + 1, to, isWanted) : bareCell(at, isWanted);
    if (at === FAILED) return FAILED;
    if (isWanted) store<u8>(out++, LINE_FEED);
    else out = start;
    if (load<u8>(at) !== delimiter) {
      if (load<u8>(at) === RETURN) at++;
      return load<u8>(at) === LINE_FEED && column + 1 >= fewestCells ? at + 1 : FAILED;
    }
    at++;
  }
  return FAILED;
}

/** Extracts from the rows between `from` and `to`, which ends with a line feed. Returns where it stopped. */
export function extractCells(from: u32, to: u32): u32 {
  out = EXTRACTED;
  wasCutShort = false;
  while (from < to) {
    const start = out;
    const first = load<u8>(from) === RETURN ? from + 1 : from;
    const next = load<u8>(first) === LINE_FEED ? first + 1 : row(from, to);
    if (next === FAILED || next - from > LONGEST_ROW) {
      out = start;
      return from;
    }
    from = next;
  }
  return to;
}
