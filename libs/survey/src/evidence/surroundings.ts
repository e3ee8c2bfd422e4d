// What stands around one occurrence, as a set of the tallies that it adds to. The patterns decide; the tests of
// single characters before them only spare them the spans that they cannot match.
import { TALLIES } from './sighting.js';

const bitOf = (tally: (typeof TALLIES)[number]): number => 1 << TALLIES.indexOf(tally);
const INSIDE = bitOf('inside');
const BESIDE_CAPITAL = bitOf('besideCapital');
const AFTER_TITLE = bitOf('afterTitle');
const SET_OFF = bitOf('setOff');
const JOINED = bitOf('joined');

const LONGEST_NEIGHBOUR = 40;
const SENTENCE_END = /[.!?:…؟।|•*>]["'’”»“)\]]*$|^[^\p{L}\p{N}]*$/u;
const INITIAL_OR_TITLE = /^\p{Lu}\p{Ll}{0,3}\.$/u;
const CAPITALISED_WORD = /^\p{Lu}[\p{L}\p{M}'’-]*$/u;
const CAPITAL_FIRST = /^\p{Lu}/u;
const OPENER = /["“„«‘([]/;
const CLOSER = /["”“»’)\]]/;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;
const SPACE = 32;
const TAB = 9;
const BRACKET = 40;

const enum Kind {
  Unknown,
  Other,
  /** Any letter or digit but a capital. */
  Small,
  /** A capital, or half of a character that may be one. */
  MayBeCapital,
}

const kinds = new Uint8Array(1 << 16);

function kindAt(text: string, at: number): Kind {
  const unit = text.charCodeAt(at);
  if (kinds[unit] === Kind.Unknown) {
    const mayBeCapital = /[\p{Lu}\p{Cs}]/u.test(text[at]);
    kinds[unit] = mayBeCapital ? Kind.MayBeCapital : LETTER_OR_DIGIT.test(text[at]) ? Kind.Small : Kind.Other;
  }
  return kinds[unit];
}

/** Where the span before `at`, on the same line, ends. */
function endBefore(text: string, at: number): number {
  for (let unit; at > 0 && ((unit = text.charCodeAt(at - 1)) === SPACE || unit === TAB);) at--;
  return at;
}

function startOfSpan(text: string, end: number): number {
  let start = end;
  while (start > 0 && end - start < LONGEST_NEIGHBOUR && text.charCodeAt(start - 1) > SPACE) start--;
  return start;
}

function endsSentence(text: string, start: number, end: number): boolean {
  return start === end || (kindAt(text, end - 1) !== Kind.Small && SENTENCE_END.test(text.slice(start, end)));
}

const withPlainMarks = (span: string): string =>
  /[׳״’”]/.test(span) ? span.replace(/[׳’]/g, "'").replace(/[״”]/g, '"') : span;

/** What the rest of a word's own span shows: `lead` stands before the word, and `trail` after it. */
export function talliesInSpan(lead: string, trail: string): number {
  const joined = LETTER_OR_DIGIT.test(lead) ? JOINED | INSIDE : LETTER_OR_DIGIT.test(trail) ? JOINED : 0;
  return joined | (OPENER.test(lead) && CLOSER.test(trail) ? SET_OFF : 0);
}

/** What the span after a word shows. The word ends at `end`, and its own span with it. */
export function talliesAfter(text: string, end: number): number {
  if (end + 1 >= text.length || text.charCodeAt(end) !== SPACE) return 0;
  if (text.charCodeAt(end + 1) === BRACKET) return SET_OFF;
  const isCapital =
    kindAt(text, end + 1) === Kind.MayBeCapital && CAPITAL_FIRST.test(text.slice(end + 1, end + 3));
  return isCapital ? BESIDE_CAPITAL : 0;
}

const OUTLINES = 1 << 12;

/** A span's length and its end letters as one number. A mark at either end may be written in several ways. */
function outlineOf(text: string, start: number, end: number): number {
  const first = kindAt(text, start) === Kind.Other ? 0 : text.charCodeAt(start);
  const last = kindAt(text, end - 1) === Kind.Other ? 0 : text.charCodeAt(end - 1);
  return ((first * 37 + last) * 11 + end - start) % OUTLINES;
}

/** Gives what the spans before a word show. Its own span starts at `from`, with the word itself if `isFirst`. */
export function talliesBefore(
  cues: readonly string[],
): (text: string, from: number, isFirst: boolean) => number {
  const listed = new Set(cues);
  const outlines = new Uint8Array(OUTLINES);
  for (const cue of cues) outlines[outlineOf(cue, 0, cue.length)] = 1;
  return (text, from, isFirst) => {
    const end = endBefore(text, from);
    const start = startOfSpan(text, end);
    let tallies = endsSentence(text, start, end) ? 0 : INSIDE;
    if (!isFirst || start === end) return tallies;
    if (outlines[outlineOf(text, start, end)] && listed.has(withPlainMarks(text.slice(start, end))))
      tallies |= AFTER_TITLE;
    if (kindAt(text, start) !== Kind.MayBeCapital) return tallies;
    const previous = text.slice(start, end);
    if (INITIAL_OR_TITLE.test(previous)) return tallies | AFTER_TITLE;
    if (!CAPITALISED_WORD.test(previous)) return tallies;
    const earlierEnd = endBefore(text, start);
    return endsSentence(text, startOfSpan(text, earlierEnd), earlierEnd) ? tallies : tallies | BESIDE_CAPITAL;
  };
}
