// What the sieve has to know of a letter. assembly/words.ts reads these bits.
import type { Checker } from './checker.js';

const Kind = {
  Described: 1,
  Capital: 2,
  /** It has a capital. */
  Small: 4,
  /** The checker would drop or change it, or has a rule of its own for it. */
  Special: 8,
  /** A word that starts with it may be a number. */
  Digit: 16,
  /** A word that is not found may be broken at it. */
  Breaks: 32,
  /** In capitals, it may be half of ß. */
  MayBeSharp: 64,
  /** A compound by COMPOUNDRULE may start with it. */
  OpensRule: 128,
  /** It is the start of no longer pattern. */
  BreaksAlone: 256,
  /** It may be taken off a word's start, off its end, or from between two pieces. */
  LeavesStart: 512,
  LeavesEnd: 1024,
  Separates: 2048,
};

/** The letter's kinds, and in the upper sixteen bits its lower case. */
export function describeLetter({ tables, breaks, letters }: Checker, code: number): number {
  const { casing, settings, summary } = tables;
  const letter = String.fromCharCode(code);
  const lower = casing.lowerCode(code);
  const isCapital = lower !== code;
  const isSpecial =
    /[\0 İ\ud800-\udfff]/.test(letter) ||
    letters.isCleaned(letter) ||
    (isCapital && (casing.upperCode(lower) !== code || casing.lowerCode(lower) !== lower));
  return (
    (lower << 16) |
    Kind.Described |
    (isCapital ? Kind.Capital : casing.upperCode(code) !== code ? Kind.Small : 0) |
    (isSpecial ? Kind.Special : 0) |
    (/\d/.test(letter) ? Kind.Digit : 0) |
    (letter === '-' || breaks.mayApply(String.fromCharCode(code, lower)) ? Kind.Breaks : 0) |
    (letter === 'S' && settings.CHECKSHARPS ? Kind.MayBeSharp : 0) |
    (breaks.isAlone(letter) ? Kind.BreaksAlone : 0) |
    (breaks.separators.includes(letter) ? Kind.Separates : 0) |
    (breaks.openings.includes(letter) ? Kind.LeavesStart : 0) |
    (breaks.endings.includes(letter) ? Kind.LeavesEnd : 0) |
    (summary.ruleInitials.includes(code) ? Kind.OpensRule : 0)
  );
}
