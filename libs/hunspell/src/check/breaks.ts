// BREAK: a word that is not found may still be right piece by piece.
import { languageOf, type Settings } from '../settings.js';

type IsRight = (piece: string) => boolean;

/** A word with more places to break than this is wrong. */
const MOST_BREAKS = 9;

export class Breaks {
  /** What `^pattern` and `pattern$` take off a word, and what any pattern may split it at. */
  readonly openings: string[];
  readonly endings: string[];
  readonly separators: string[];
  /** Marks the first letter of each of those. */
  private readonly isFirstLetter = new Uint8Array(0x10000);
  /** A Hungarian first part may need its hyphen to be right. */
  private readonly keepsHyphen: boolean;

  constructor(settings: Settings) {
    const anchored = settings.breaks.filter((pattern) => pattern.length > 1);
    this.openings = anchored.filter((pattern) => pattern.startsWith('^')).map((pattern) => pattern.slice(1));
    this.endings = anchored.filter((pattern) => pattern.endsWith('$')).map((pattern) => pattern.slice(0, -1));
    this.separators = settings.breaks.filter((pattern) => pattern.length === 1 || !/^\^|\$$/.test(pattern));
    for (const text of [...this.openings, ...this.endings, ...this.separators])
      this.isFirstLetter[text.charCodeAt(0)] = 1;
    this.keepsHyphen = languageOf(settings) === 'hu';
  }

  mayApply(word: string): boolean {
    for (let at = 0; at < word.length; at++) if (this.isFirstLetter[word.charCodeAt(at)]) return true;
    return false;
  }

  /** Whether `letter` is dropped wherever it breaks a word, and no longer pattern starts with it. */
  isAlone(letter: string): boolean {
    const patterns = [...this.openings, ...this.endings, ...this.separators];
    return (
      !this.keepsHyphen &&
      this.separators.filter((separator) => separator === letter).length <= 1 &&
      patterns.every((pattern) => pattern === letter || !pattern.startsWith(letter))
    );
  }

  accept(word: string, isRight: IsRight): boolean {
    const present = this.separators.filter((separator) => word.includes(separator));
    if (present.reduce((sum, separator) => sum + word.split(separator).length - 1, 0) > MOST_BREAKS)
      return false;
    for (const opening of this.openings) {
      if (word.length > opening.length && word.startsWith(opening) && isRight(word.slice(opening.length)))
        return true;
    }
    for (const ending of this.endings) {
      if (word.length > ending.length && word.endsWith(ending) && isRight(word.slice(0, -ending.length)))
        return true;
    }
    return present.some((separator) => this.splits(word, separator, isRight));
  }

  private splits(word: string, separator: string, isRight: IsRight): boolean {
    const isInside = (at: number): boolean => at > 0 && at + separator.length < word.length;
    const splitsAt = (at: number): boolean =>
      isInside(at) &&
      isRight(word.slice(at + separator.length)) &&
      (isRight(word.slice(0, at)) ||
        (this.keepsHyphen && separator === '-' && isRight(word.slice(0, at + 1))));
    // Splitting at the second occurrence lets the first piece be an entry with the separator in it.
    const first = word.indexOf(separator);
    return isInside(first) && (splitsAt(word.indexOf(separator, first + 1)) || splitsAt(first));
  }
}
