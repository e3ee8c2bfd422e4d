// Tells a word from a code when it holds digits or letters of another script. The tokeniser and the
// recogniser both ask here, so that what one lets through, the other knows how to read.
import { KINDRED_SCRIPTS, lookalikesOf } from '@lexmill/languages';
import type { TokenRules } from './rules.js';
import type { SkipReason } from './token.js';

/** After a code and a hyphen, anything shorter is an ending and no word: `25-й`, `5%-kal`. */
const SHORTEST_WORD_AFTER_CODE = 4;

const classOf = (scripts: readonly string[]): string => scripts.map((script) => `\\p{sc=${script}}`).join('');

export class Shapes {
  private readonly foreign: RegExp;
  private readonly own: RegExp;
  private readonly kindred: readonly string[];
  private readonly endings: ReadonlySet<string>;

  private constructor({ scripts, numberEndings }: TokenRules) {
    const own = classOf(scripts) || '\\p{L}';
    this.foreign = new RegExp(`\\p{Nd}|(?![${own}\\p{Lm}])\\p{L}`, 'u');
    this.own = new RegExp(`(?=\\p{L})[${own}]`, 'u');
    this.kindred = KINDRED_SCRIPTS.filter((script) => scripts.includes(script));
    this.endings = new Set(numberEndings);
  }

  private static readonly known = new WeakMap<TokenRules, Shapes>();

  static of(rules: TokenRules): Shapes {
    if (!Shapes.known.has(rules)) Shapes.known.set(rules, new Shapes(rules));
    return Shapes.known.get(rules)!;
  }

  /** It has no digit, and no letter of a script that the rules skip. */
  isPlain(word: string): boolean {
    return !this.foreign.test(word);
  }

  /** A number with an ending that the dictionary has rules for: `21th`, `2018-ben`. */
  isRuledNumber(word: string): boolean {
    const ending = /^\d+(?:[.,]\d+)?[.%‰°]?(-?\p{L}+)$/u.exec(word)?.[1].toLowerCase();
    if (ending === undefined) return false;
    const kind = ending[0] === '-' ? '-' : /^\p{Lo}/u.test(ending) ? '+' : ending;
    return this.endings.has(ending) || (this.endings.has(kind) && this.isPlain(ending));
  }

  /** The parts between the hyphens of a word that is not plain, less the codes and their endings. */
  wordsIn(word: string): string[] {
    return word
      .split('-')
      .filter((part) =>
        this.isPlain(part)
          ? /^[\p{L}\p{M}']+$/u.test(part) && part.length >= SHORTEST_WORD_AFTER_CODE
          : this.isRuledNumber(part) || part.split("'").some((piece) => this.isMixed(piece)),
      );
  }

  /** Why a word that is not plain goes unchecked, if it does. */
  reasonToSkip(word: string): SkipReason | undefined {
    if (!this.own.test(word)) return /\p{Nd}/u.test(word) ? 'digits' : 'script';
    if (this.isRuledNumber(word) || this.wordsIn(word).length > 0) return undefined;
    return /\p{Nd}/u.test(word) ? 'digits' : 'script';
  }

  /** A word with a slip in it, as opposed to a symbol such as `μm` or a code such as `log4j`. */
  private isMixed(piece: string): boolean {
    return this.kindred.some((script) => {
      const own = new RegExp(`\\p{sc=${script}}`, 'u');
      const strays = [...piece].filter((letter) => /[\p{L}\p{Nd}]/u.test(letter) && !own.test(letter));
      if (strays.length === 0 || !own.test(piece)) return false;
      const looksOwn = (stray: string): boolean => lookalikesOf(stray, script).length > 0;
      if (/\p{Nd}/u.test(piece))
        return piece.length >= 4 && /^\p{L}\p{Ll}*(?:\d\p{Ll}+){1,3}$/u.test(piece) && strays.every(looksOwn);
      // Science writes Greek letters into the words of other alphabets on purpose.
      const isSlip = (stray: string): boolean =>
        /[\p{sc=Latin}\p{sc=Cyrillic}]/u.test(stray) || (looksOwn(stray) && piece.length > 3);
      return strays.every(isSlip);
    });
  }
}
