// Checks JSON Lines and copies out the strings under the wanted paths, without building a value.
// It stops at any line that it cannot vouch for, and the caller gives that line to JSON.parse.
//
// PATHS holds a tree of keys. A node is a u32 count of children, then for each child its node's address,
// its key's address and its key's length. A node with no children is wanted, with all that is under it.
import { EXTRACTED, PATHS } from './layout';

const FAILED: u32 = 0;
/** Stands for a node when the value is outside every path. */
const UNWANTED: u32 = 0;
const DEEPEST: u32 = 64;

const TAB: u32 = 0x09;
const QUOTE: u32 = 0x22;
const BACKSLASH: u32 = 0x5c;
const COMMA: u32 = 0x2c;
const COLON: u32 = 0x3a;
const OPEN_ARRAY: u32 = 0x5b;
const OPEN_OBJECT: u32 = 0x7b;
/** Each closing bracket is two past its opening one. */
const TO_CLOSER: u32 = 2;

let out: u32 = 0;
let isFound = false;

export function extractedEnd(): u32 {
  return out;
}

function skipBlanks(at: u32): u32 {
  while (load<u8>(at) === 0x20 || load<u8>(at) === 0x09 || load<u8>(at) === 0x0d) at++;
  return at;
}

/** The value of four hexadecimal digits, or a negative number. */
function hexadecimal(at: u32): i32 {
  let value = 0;
  for (let index: u32 = 0; index < 4; index++) {
    const byte = <i32>load<u8>(at + index);
    const isHex = (<i32>(<u32>(byte - 0x30) < 10)) | (<i32>(<u32>((byte | 0x20) - 0x61) < 6));
    value = (value << 4) | ((byte & 15) + 9 * (byte >> 6)) | (isHex - 1);
  }
  return value;
}

function put(byte: u32): void {
  store<u8>(out++, byte);
}

function putCodePoint(code: u32): void {
  if (code < 0x80) return put(code);
  if (code < 0x800) put(0xc0 | (code >> 6));
  else {
    if (code < 0x10000) put(0xe0 | (code >> 12));
    else {
      put(0xf0 | (code >> 18));
      put(0x80 | ((code >> 12) & 63));
    }
    put(0x80 | ((code >> 6) & 63));
  }
  put(0x80 | (code & 63));
}

/** `at` is just past a backslash. */
function escape(at: u32): u32 {
  const letter = <u32>load<u8>(at);
  if (letter === 0x75) {
    let code = hexadecimal(at + 1);
    if (code < 0) return FAILED;
    at += 5;
    if ((code & 0xf800) === 0xd800) {
      const low = code < 0xdc00 && load<u16>(at) === 0x755c ? hexadecimal(at + 2) : -1;
      if (low < 0xdc00 || low > 0xdfff) return FAILED;
      code = 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff);
      at += 6;
    }
    putCodePoint(code);
    return at;
  }
  if (letter === QUOTE || letter === BACKSLASH || letter === 0x2f) put(letter);
  // b, f, n, r and t all stand for white space.
  else if (letter === 0x62 || letter === 0x66 || letter === 0x6e || letter === 0x72 || letter === 0x74)
    put(TAB);
  else return FAILED;
  return at + 1;
}

/** Copies a string's text to `out`. `at` is just past the opening quote. */
function copyString(at: u32): u32 {
  while (at !== FAILED) {
    const bytes = v128.load(at);
    v128.store(out, bytes);
    const marks = v128.or(
      i8x16.eq(bytes, i8x16.splat(<i8>QUOTE)),
      i8x16.eq(bytes, i8x16.splat(<i8>BACKSLASH)),
    );
    const special = i8x16.bitmask(v128.or(marks, i8x16.lt_u(bytes, i8x16.splat(0x20))));
    if (special === 0) {
      at += 16;
      out += 16;
      continue;
    }
    at += ctz(special);
    out += ctz(special);
    if (load<u8>(at) === QUOTE) return at + 1;
    if (load<u8>(at) !== BACKSLASH) return FAILED;
    while (at !== FAILED && load<u8>(at) === BACKSLASH) at = escape(at + 1);
  }
  return FAILED;
}

function digits(at: u32): u32 {
  const start = at;
  while (<u32>load<u8>(at) - 0x30 < 10) at++;
  return at > start ? at : FAILED;
}

function numeral(at: u32): u32 {
  if (load<u8>(at) === 0x2d) at++;
  at = load<u8>(at) === 0x30 ? at + 1 : digits(at);
  if (at !== FAILED && load<u8>(at) === 0x2e) at = digits(at + 1);
  if (at !== FAILED && (load<u8>(at) | 0x20) === 0x65) {
    at = digits(load<u8>(at + 1) === 0x2b || load<u8>(at + 1) === 0x2d ? at + 2 : at + 1);
  }
  return at;
}

function isWanted(node: u32): bool {
  return node !== UNWANTED && load<u32>(node) === 0;
}

function childOf(node: u32, key: u32, length: u32): u32 {
  if (node === UNWANTED || isWanted(node)) return node;
  for (let child = node + 4, end = child + load<u32>(node) * 12; child < end; child += 12) {
    if (load<u32>(child, 8) === length && memory.compare(load<u32>(child, 4), key, length) === 0) {
      return load<u32>(child);
    }
  }
  return UNWANTED;
}

function member(at: u32, node: u32, depth: u32): u32 {
  if (load<u8>(at) !== QUOTE) return FAILED;
  const key = out;
  at = copyString(at + 1);
  const child = childOf(node, key, out - key);
  out = key;
  if (at === FAILED) return FAILED;
  at = skipBlanks(at);
  return load<u8>(at) === COLON ? value(skipBlanks(at + 1), child, depth) : FAILED;
}

function collection(at: u32, node: u32, depth: u32): u32 {
  const opener = <u32>load<u8>(at);
  at = skipBlanks(at + 1);
  if (load<u8>(at) === opener + TO_CLOSER) return at + 1;
  while (true) {
    at = opener === OPEN_OBJECT ? member(at, node, depth) : value(at, node, depth);
    if (at === FAILED) return FAILED;
    at = skipBlanks(at);
    if (load<u8>(at) !== COMMA) return load<u8>(at) === opener + TO_CLOSER ? at + 1 : FAILED;
    at = skipBlanks(at + 1);
  }
}

function value(at: u32, node: u32, depth: u32): u32 {
  if (isWanted(node)) isFound = true;
  const first = <u32>load<u8>(at);
  if (first === QUOTE) {
    const start = out;
    at = copyString(at + 1);
    if (isWanted(node)) put(TAB);
    else out = start;
    return at;
  }
  if (first === OPEN_ARRAY || first === OPEN_OBJECT)
    return depth < DEEPEST ? collection(at, node, depth + 1) : FAILED;
  const word = load<u32>(at);
  if (word === 0x65757274 /* true */ || word === 0x6c6c756e /* null */) return at + 4;
  if (word === 0x736c6166 /* fals */) return load<u8>(at + 4) === 0x65 ? at + 5 : FAILED;
  return numeral(at);
}

/** Extracts from the lines between `from` and `to`, which ends with a line feed. Returns where it stopped. */
export function extractFields(from: u32, to: u32): u32 {
  out = EXTRACTED;
  while (from < to) {
    let at = skipBlanks(from);
    if (load<u8>(at) !== 10) {
      const start = out;
      isFound = false;
      at = value(at, PATHS, 0);
      if (at !== FAILED) at = skipBlanks(at);
      if (at === FAILED || !isFound || load<u8>(at) !== 10) {
        out = start;
        return from;
      }
    }
    from = at + 1;
  }
  return to;
}
