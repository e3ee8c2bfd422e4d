// Most words need no cleaning, recasing or breaking, and their letters show it.
import { tellingCode } from '../conversion.js';
import type { Tables } from '../tables/tables.js';
import type { Breaks } from './breaks.js';

const [PLAIN, SPECIAL] = [1, 2];
/** Longer words may be too long for Hunspell. */
const LONGEST_PLAIN = 99;
const NINE = 0x39;

export class PlainLetters {
  /** By UTF-16 unit, filled in as they are met. */
  private readonly kinds = new Uint8Array(0x10000);
  private converted?: Set<number>;

  constructor(
    private readonly tables: Tables,
    private readonly breaks: Breaks,
  ) {}

  arePlain(word: string): boolean {
    let kinds = 0;
    for (let at = 0; at < word.length; at++) {
      const code = word.charCodeAt(at);
      kinds |= this.kinds[code] || this.kindOf(code);
    }
    return kinds === PLAIN && word.length <= LONGEST_PLAIN;
  }

  /** IGNORE and ICONV change only words that have such a letter. */
  isCleaned(letter: string): boolean {
    const { IGNORE = '', inputConversions } = this.tables.settings;
    this.converted ??= new Set(inputConversions.map(tellingCode));
    return IGNORE.includes(letter) || this.converted.has(letter.charCodeAt(0));
  }

  private kindOf(code: number): number {
    const letter = String.fromCharCode(code);
    const isSpecial =
      code <= NINE ||
      this.tables.casing.lowerCode(code) !== code ||
      this.isCleaned(letter) ||
      this.breaks.mayApply(letter);
    return (this.kinds[code] = isSpecial ? SPECIAL : PLAIN);
  }
}
