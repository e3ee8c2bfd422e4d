// Start here. A word is tried in the letter cases that src/check/checker.ts tries, and in the same order.
// Whatever is unusual about the word, or about an entry that it leads to, leaves it undecided.
import { traitsFound } from './affixes';
import { BATCH, ENDS, GIVEN, LETTERS, LONGEST_WORD, VERDICTS, WORD } from './layout';
import { CapitalsOnly, describeLetter, Forbidden, KeepCase, OnlyInCompound, Warn } from './tables';

const WRONG: u32 = 0;
const RIGHT: u32 = 1;
const UNDECIDED: u32 = 2;

// src/check/sieve-letters.ts explains these. A letter's lower case is in the upper sixteen bits.
const CAPITAL: u32 = 2;
const SMALL: u32 = 4;
const SPECIAL: u32 = 8;
const DIGIT: u32 = 16;
const BREAKS: u32 = 32;
const MAY_BE_SHARP: u32 = 64;
const OPENS_RULE: u32 = 128;
const BREAKS_ALONE: u32 = 256;
const LEAVES_START: u32 = 512;
const LEAVES_END: u32 = 1024;
const SEPARATES: u32 = 2048;

const APOSTROPHE: u16 = 39;
const DOT: u16 = 46;
/** The ways to break a word double with each. */
const MOST_SEPARATORS = 4;

function kindOf(code: u32): u32 {
  let kind = load<u32>(code << 2, LETTERS);
  if (kind === 0) store<u32>(code << 2, (kind = describeLetter(code)), LETTERS);
  return kind;
}

function kindAt(index: i32): u32 {
  return inline.always(kindOf(load<u16>(index << 1, WORD)));
}

function lowerAt(index: i32): void {
  store<u16>(index << 1, kindAt(index) >> 16, WORD);
}

/** Entries with a trait in `hidden` are passed over, and those with one in `doubtful` are left to the checker. */
function find(length: i32, hidden: u32, doubtful: u32): u32 {
  const met = traitsFound(length, hidden);
  if (met !== 0) return met & (Forbidden | OnlyInCompound | Warn | hidden | doubtful) ? UNDECIDED : RIGHT;
  return kindAt(0) & OPENS_RULE ? UNDECIDED : WRONG;
}

function findPerhapsDotted(length: i32, hasDot: bool, doubtful: u32): u32 {
  const verdict = find(length, 0, doubtful);
  return verdict === WRONG && hasDot ? find(length + 1, 0, doubtful) : verdict;
}

function findCapitalised(length: i32, hasDot: bool, hidden: u32): u32 {
  let verdict = find(length, hidden, KeepCase);
  if (verdict !== WRONG) return verdict;
  const initial = load<u16>(WORD);
  lowerAt(0);
  verdict = findPerhapsDotted(length, hasDot, KeepCase);
  if (verdict !== WRONG || !hasDot) return verdict;
  store<u16>(WORD, initial);
  return find(length + 1, hidden, KeepCase);
}

/** `SANT'ELIA` may be `sant'Elia`, `Sant'Elia`, `Sant'elia` or `sant'elia`. */
function findInCapitals(length: i32, hasDot: bool): u32 {
  let after = 1;
  while (after < length && load<u16>((after - 1) << 1, WORD) !== APOSTROPHE) after++;
  for (let index = 1; index < length; index++) if (index !== after) lowerAt(index);
  if (after < length) {
    const initial = load<u16>(WORD);
    lowerAt(0);
    let verdict = find(length, 0, 0);
    store<u16>(WORD, initial);
    if (verdict === WRONG) verdict = find(length, 0, 0);
    if (verdict !== WRONG) return verdict;
    lowerAt(after);
  }
  return findCapitalised(length, hasDot, 0);
}

/** `later` are the kinds of all the letters but the first. */
function findInAnyCase(length: i32, hasDot: bool, first: u32, later: u32): u32 {
  if (first & CAPITAL && !(later & CAPITAL)) return findCapitalised(length, hasDot, CapitalsOnly);
  const verdict = findPerhapsDotted(length, hasDot, 0);
  if (verdict !== WRONG || ((first | later) & (CAPITAL | SMALL)) !== CAPITAL) return verdict;
  if ((first | later) & MAY_BE_SHARP) return UNDECIDED;
  return findInCapitals(length, hasDot);
}

function givenAt(index: i32): u16 {
  return load<u16>(index << 1, GIVEN);
}

function splitsAt(from: i32, at: i32, to: i32): u32 {
  const verdict = judgePiece(at + 1, to);
  return verdict === RIGHT ? judgePiece(from, at) : verdict;
}

/** As src/check/breaks.ts, for a word with one kind of separator. */
function judgeBroken(from: i32, to: i32): u32 {
  let first = to;
  let second = to;
  for (let at = from, count = 0; at < to; at++) {
    if (!(kindOf(givenAt(at)) & BREAKS)) continue;
    if (count === 0) first = at;
    if (count === 1) second = at;
    if (givenAt(at) !== givenAt(first) || ++count > MOST_SEPARATORS) return UNDECIDED;
  }
  if (first === to) return WRONG;
  const kind = kindOf(givenAt(first));
  if (!(kind & BREAKS_ALONE)) return UNDECIDED;
  if (to - from === 1) return WRONG;
  let verdict = first === from && kind & LEAVES_START ? judgePiece(from + 1, to) : WRONG;
  if (verdict === WRONG && givenAt(to - 1) === givenAt(first) && kind & LEAVES_END)
    verdict = judgePiece(from, to - 1);
  if (verdict !== WRONG || !(kind & SEPARATES) || first === from || first === to - 1) return verdict;
  if (second < to - 1) verdict = splitsAt(from, second, to);
  return verdict === WRONG ? splitsAt(from, first, to) : verdict;
}

function judgePiece(from: i32, to: i32): u32 {
  if (from === to) return UNDECIDED;
  const first = inline.always(kindOf(givenAt(from)));
  let later: u32 = 0;
  store<u16>(WORD, givenAt(from));
  for (let at = from + 1; at < to; at++) {
    const code = givenAt(at);
    store<u16>((at - from) << 1, code, WORD);
    later |= inline.always(kindOf(code));
  }
  let end = to;
  while (end > from && givenAt(end - 1) === DOT) end--;
  const kinds = first | later;
  if (end === from || first & DIGIT || kinds & SPECIAL) return UNDECIDED;
  const verdict = findInAnyCase(end - from, end < to, first, later);
  if (verdict !== WRONG || !(kinds & BREAKS)) return verdict;
  // A word in capitals is recased before it is broken.
  return later & CAPITAL && !(kinds & SMALL) ? UNDECIDED : judgeBroken(from, end);
}

/** The verdict on the first `length` letters of GIVEN. */
export function judge(length: u32): u32 {
  return length > LONGEST_WORD ? UNDECIDED : judgePiece(0, length);
}

/** Judges the words in the first `bytes` of BATCH, and returns how many they are. `offset` is added to ENDS. */
export function sift(bytes: u32, offset: u32): u32 {
  let words: u32 = 0;
  for (let at: u32 = 0; at < bytes; words++) {
    let length: u32 = 0;
    for (let code: u32; (code = load<u8>(at++, BATCH)) !== 0; length++) {
      if (code >= 0x80) {
        // A longer character is read as zeros, which are special.
        let more = code >> 5 === 6 ? 1 : code >> 4 === 14 ? 2 : 0;
        code = more > 0 ? code & (0x3f >> more) : 0;
        for (; more > 0 && load<u8>(at, BATCH) >= 0x80; more--)
          code = (code << 6) | (load<u8>(at++, BATCH) & 63);
      }
      if (length < LONGEST_WORD) store<u16>(length << 1, code, GIVEN);
    }
    store<u8>(words, judge(length), VERDICTS);
    store<u32>(words << 2, offset + at - 1, ENDS);
  }
  return words;
}
