// Hebrew writes geresh and gershayim with the same characters as quotes. This module tells them apart.
import { isPrefix } from './hebrew-particles.js';
import { APOSTROPHES, INVISIBLES, type Token } from './token.js';

export const HEBREW_LETTERS = '\\u05d0-\\u05ea\\u05f0-\\u05f2\\ufb1d\\ufb1f-\\ufb28\\ufb2a-\\ufb4f';
/** Niqqud and cantillation, without maqaf, paseq, sof pasuq and nun hafukha, which are punctuation. */
const POINTS = '\\u0591-\\u05bd\\u05bf\\u05c1\\u05c2\\u05c4\\u05c5\\u05c7\\ufb1e\\u0300-\\u036f';
const DOUBLE_QUOTES = '"״“”„‟″';
const SINGLE_QUOTES = `${APOSTROPHES}׳`;

const LETTERS = `[${HEBREW_LETTERS}][${HEBREW_LETTERS}${POINTS}${INVISIBLES}]*`;
const MARK = `[${SINGLE_QUOTES}${DOUBLE_QUOTES}][${POINTS}${INVISIBLES}]*`;

/** Corpora that were tokenised once already have spaces around their marks. */
const SPACED_MARK = ' (?:׳׳|[׳״]) ';

/** Letters with any marks between and after them: one word, or a few that quotes separate. */
export const HEBREW_RUN = `${LETTERS}(?:(?:(?:${MARK}){1,3}|${SPACED_MARK})${LETTERS}){0,16}(?:${MARK}){0,3}`;

const PIECE = new RegExp(`(${LETTERS})(${SPACED_MARK}|(?:${MARK})*)`, 'gu');
const DROPPED = new RegExp(`[${POINTS}${INVISIBLES}]`, 'gu');
const SINGLE_QUOTE = new RegExp(`[${SINGLE_QUOTES}]`, 'g');
const DOUBLE_QUOTE = new RegExp(`[${DOUBLE_QUOTES}]`, 'g');
/** What a pointed word keeps: its letters and niqqud. */
const NOT_KEPT = /[^\u05b0-\u05bc\u05c1-\u05c2\u05c7-\u05ea]/g;
const NIQQUD = /[\u05b0-\u05bc\ufb1d-\ufb4b]/;
const PLAIN = /^[א-ת]+$/;
const YIDDISH_LIGATURES = ['וו', 'וי', 'יי'];

/** An acronym's last letter, then an ending. */
const INFLECTED_TAIL =
  /^.(?:ני[קצ])?(?:ים|יים|(?:י?ות|ית|יי?)?(?:[הוךםן]|יי?|כ[םן]|נו|י(?:[הוך]|יך|נו|[הכ][םן]))?)$/;
/** Acronyms that take endings, though their first letters could be a prefix before a quote. */
const PREFIX_LIKE_ACRONYMS = ['מ"כ', 'מ"פ', 'מש"ק', 'מכ"מ', 'ש"ס', 'ש"ג', 'ש"ח'];

function plainLetters(letters: string): string {
  if (PLAIN.test(letters)) return letters;
  return letters
    .normalize('NFKD')
    .replace(DROPPED, '')
    .replace(/[\u05f0-\u05f2]/g, (ligature) => YIDDISH_LIGATURES[ligature.charCodeAt(0) - 0x5f0]);
}

function plainMarks(marks: string): string {
  return marks && marks.replace(DROPPED, '').replace(SINGLE_QUOTE, "'").replace(DOUBLE_QUOTE, '"');
}

/** `word` with the points that it has in `written`. */
function withPoints(word: string, written: string): string {
  if (!NIQQUD.test(written)) return word;
  const points = written.normalize('NFKD').replace(NOT_KEPT, '').split(/[א-ת]/);
  // A Yiddish ligature is two letters in the word, and none here.
  if (points.length - 1 !== word.replace(/['"]/g, '').length) return word;
  let letters = 0;
  return word.replace(/[א-ת]/g, (letter) => letter + points[++letters]).normalize('NFD');
}

/** Whether a double mark between `head` and `tail` is gershayim. If not, it opens a quotation. */
function isGershayim(head: string, tail: string): boolean {
  if (tail.length === 1) return true;
  if (!isPrefix(head)) return tail.length === 2 || INFLECTED_TAIL.test(tail);
  const stem = `${head}"${tail[0]}`;
  const hasEnding = /^.(?:ים|ית|יות|ניק.*)$/.test(tail);
  return hasEnding && PREFIX_LIKE_ACRONYMS.some((acronym) => stem.endsWith(acronym));
}

/** What joins `head` to `tail` in one word, or nothing if `marks` part them. */
function joint(head: string, marks: string, tail: string): string | undefined {
  if (marks === " ' ") return /[גזצ]$/.test(head) && isPrefix(head.slice(0, -1)) ? "'" : undefined;
  if (marks[0] === ' ') return tail.length === 1 ? '"' : undefined;
  if (marks === "'") return isPrefix(head) && tail.length > 1 ? undefined : "'";
  if (marks === '"' || marks === "''") return isGershayim(head, tail) ? '"' : undefined;
  return marks === `'"` && tail.length === 1 ? marks : undefined;
}

/** Whether a single mark after `word` is its geresh. If not, it closes a quotation. */
function endsInGeresh(word: string, marks: string, isQuoted: boolean): boolean {
  if (marks[0] !== "'" || word.includes('"')) return false;
  if (marks.startsWith("''")) return /[גזצץ]$/.test(word) && isQuoted;
  if (isQuoted || /[ךםןף]$/.test(word)) return false;
  const isShort = word.length <= 3 || isPrefix(word.slice(0, -3)) || isPrefix(word.slice(0, -1));
  return isShort || !/[אהוי]$/.test(word);
}

/** Adds the words of the HEBREW_RUN `run`, which starts at `offset` of `text`. */
export function addHebrewWords(
  tokens: Token[],
  text: string,
  run: string,
  offset: number,
  keepsPoints = false,
): void {
  if (PLAIN.test(run)) {
    tokens.push({ word: run, start: offset, end: offset + run.length });
    return;
  }
  const pieces = Array.from(run.matchAll(PIECE), (match) => ({
    letters: plainLetters(match[1]),
    marks: plainMarks(match[2]),
    start: offset + match.index,
    end: offset + match.index + match[1].length,
  }));
  const isSingleQuote = (at: number): boolean => at >= 0 && SINGLE_QUOTES.includes(text[at]);
  for (let index = 0; index < pieces.length; index++) {
    const { start } = pieces[index];
    let word = pieces[index].letters;
    for (; index + 1 < pieces.length; index++) {
      const next = pieces[index + 1];
      // After a prefix, a letter with a mark of its own begins a quoted word.
      const isBound = next.marks[0] !== ' ' && (isPrefix(word) || pieces[index].marks[0] === ' ');
      const rest = isBound ? (pieces[index + 2]?.letters ?? '') : '';
      const mark = joint(word, pieces[index].marks, next.letters + rest);
      if (mark === undefined) break;
      word += mark + next.letters;
    }
    const { marks, end } = pieces[index];
    const opensQuote = index + 1 < pieces.length && marks.length === 1;
    const isQuoted = isSingleQuote(start - 1) && !isSingleQuote(start - 2);
    const hasGeresh = !opensQuote && endsInGeresh(word, marks, isQuoted);
    if (keepsPoints) word = withPoints(word, text.slice(start, end));
    tokens.push(hasGeresh ? { word: `${word}'`, start, end: end + 1 } : { word, start, end });
  }
}

const STRAY_LATIN = /[A-Za-z][א-ת]+(?![A-Za-z])/y;

/**
 * A Latin letter between Hebrew ones is a slip in one word, unless it is a symbol after a prefix. Takes it and
 * the rest of the word into the last token, which ends at `end`, and returns where the next may start.
 */
export function takeStrayLatin(tokens: Token[], text: string, end: number): number {
  STRAY_LATIN.lastIndex = end;
  const rest = STRAY_LATIN.exec(text)?.[0];
  const last = tokens.at(-1);
  if (!rest || last?.end !== end || (rest[0] <= 'Z' && isPrefix(last.word))) return end;
  tokens[tokens.length - 1] = { word: last.word + rest, start: last.start, end: end + rest.length };
  return end + rest.length;
}

/** A geresh or gershayim that stands between spaces is rejoined, so those spaces end no span. */
export const isHebrewMark = (code: number): boolean => code === 0x5f3 || code === 0x5f4;
