// Finds in text the dictionary's own words that hold more than letters: `bzw.`, `'tis`, `mp3`, `C++`.
import { UNSPACED_LETTERS } from '@lexmill/languages';
import { APOSTROPHES } from './token.js';

const PIECE = /[\p{L}\p{M}\p{Nd}]+/u;
const APOSTROPHE = new RegExp(`[${APOSTROPHES}]`, 'g');
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;

const folded = (text: string): string => text.replace(APOSTROPHE, "'").toLowerCase();

let unspacedHyphen: RegExp | undefined;

/** The tokens that a listed word is always cut into: at spaces, and at hyphens in a script that has no spaces. */
export function piecesOfPhrase(word: string): string[] {
  if (!/[ -]/.test(word)) return [];
  const pieces = word.split((unspacedHyphen ??= new RegExp(` +|(?<=[${UNSPACED_LETTERS}])-`, 'u')));
  return pieces.length > 1 ? pieces.filter(Boolean) : [];
}

interface Entry {
  readonly word: string;
  /** How many characters stand before its first letter or digit. */
  readonly lead: number;
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Whether the text after `word` leaves it standing: as itself, or as the stem of a longer word. */
function mayPrecede(word: string, next: string): boolean {
  if (!LETTER_OR_DIGIT.test(next)) return true;
  // Where a space was forgotten, another word follows: after a dot, or in `4The`.
  return /\p{Ll}|\p{Lo}/u.test(next) && !/^\d|\.$/.test(word);
}

export class ListedWords {
  /** In lower case. */
  readonly all = new Set<string>();
  /** By their first letters and digits, the longest first. */
  private readonly byOpening = new Map<string, Entry[]>();
  private opensWithLetters = false;

  constructor(words: readonly string[]) {
    for (const word of words.map(folded).sort((a, b) => b.length - a.length)) {
      const piece = PIECE.exec(word);
      if (!piece || this.all.has(word)) continue;
      this.all.add(word);
      const pieces = piecesOfPhrase(word);
      if (!word.includes(' ')) for (const part of pieces) this.all.add(part);
      if (pieces.length > 0 || (piece[0] === word && !/\d/.test(word))) continue;
      const opening = ListedWords.openingOf(piece[0]);
      this.opensWithLetters ||= !/\d/.test(opening);
      if (!this.byOpening.has(opening)) this.byOpening.set(opening, []);
      this.byOpening.get(opening)!.push({ word, lead: piece.index });
    }
  }

  /** Up to the end of the first number, so that `mp3s` finds `mp3`. */
  private static openingOf(piece: string): string {
    return /^\D*\d*/.exec(piece)![0];
  }

  has(word: string): boolean {
    return this.all.size > 0 && this.all.has(folded(word));
  }

  /** Whether some listed word starts with these letters, which have no digit among them. */
  opensAny(letters: string): boolean {
    return this.opensWithLetters && this.byOpening.has(letters.toLowerCase());
  }

  get isEmpty(): boolean {
    return this.byOpening.size === 0;
  }

  /** Where a listed word lies whose first letters are `piece`, which stands at `at` of `text`. */
  around(text: string, piece: string, at: number): Range | undefined {
    for (const { word, lead } of this.byOpening.get(ListedWords.openingOf(piece.toLowerCase())) ?? []) {
      const start = at - lead;
      const end = start + word.length;
      if (start < 0 || folded(text.slice(start, end)) !== word) continue;
      if (lead > 0 && LETTER_OR_DIGIT.test(text.charAt(start - 1))) continue;
      if (mayPrecede(word, text.charAt(end))) return { start, end };
    }
    return undefined;
  }
}
