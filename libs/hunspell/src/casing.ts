// Letter case as Hunspell has it: one letter for one letter, so ß has no capital and İ lowers to i.
import { languageOf, type Settings } from './settings.js';

export const Case = {
  /** kitten */
  Lower: 0,
  /** Kitten */
  Capitalised: 1,
  /** KITTEN */
  Upper: 2,
  /** iPod */
  Mixed: 3,
  /** OpenOffice */
  MixedCapitalised: 4,
} as const;
export type Case = (typeof Case)[keyof typeof Case];

const TURKIC = ['az', 'crh', 'tr'];
const [CAPITAL_I, SMALL_I, DOTTED_CAPITAL_I, DOTLESS_I] = [0x49, 0x69, 0x130, 0x131];

/** Georgian and Cherokee gained a second case after dictionaries were written for them. */
const isCaseless = (code: number): boolean =>
  (code >= 0x10d0 && code <= 0x10ff) || (code >= 0x13a0 && code <= 0x13ff);

export class Casing {
  readonly isTurkic: boolean;
  // Filled in as letters are met; 0 means not yet.
  private readonly lowers = new Uint16Array(0x10000);
  private readonly uppers = new Uint16Array(0x10000);

  constructor(settings: Settings) {
    this.isTurkic = TURKIC.includes(languageOf(settings) ?? '') || settings.encoding === 'ISO8859-9';
    this.lowers[DOTTED_CAPITAL_I] = SMALL_I;
    if (this.isTurkic) {
      this.lowers[CAPITAL_I] = DOTLESS_I;
      this.uppers[SMALL_I] = DOTTED_CAPITAL_I;
    }
    // The capitals of these are in no 8-bit encoding that has the small letter.
    if (settings.encoding !== 'UTF-8') this.uppers[0xb5] = 0xb5;
    if (settings.encoding === 'ISO8859-1') this.uppers[0xff] = 0xff;
  }

  lowerCode(code: number): number {
    return this.lowers[code] || (this.lowers[code] = single(code, String.fromCharCode(code).toLowerCase()));
  }

  upperCode(code: number): number {
    return this.uppers[code] || (this.uppers[code] = single(code, String.fromCharCode(code).toUpperCase()));
  }

  lower(text: string): string {
    let result = '';
    for (let at = 0; at < text.length; at++)
      result += String.fromCharCode(this.lowerCode(text.charCodeAt(at)));
    return result;
  }

  upper(text: string): string {
    let result = '';
    for (let at = 0; at < text.length; at++)
      result += String.fromCharCode(this.upperCode(text.charCodeAt(at)));
    return result;
  }

  upperFirst(text: string): string {
    return this.upper(text.slice(0, 1)) + text.slice(1);
  }

  lowerFirst(text: string): string {
    return this.lower(text.slice(0, 1)) + text.slice(1);
  }

  /** `Openoffice` for `OpenOffice`. */
  capitalised(text: string): string {
    return this.upperFirst(this.lower(text));
  }

  caseOf(word: string): Case {
    let capitals = 0;
    for (let at = 0; at < word.length; at++) {
      const code = word.charCodeAt(at);
      if (this.lowerCode(code) !== code) capitals++;
    }
    if (capitals === 0) return Case.Lower;
    const startsWithCapital = this.lowerCode(word.charCodeAt(0)) !== word.charCodeAt(0);
    if (capitals === 1 && startsWithCapital) return Case.Capitalised;
    for (let at = 0; at < word.length; at++) {
      const code = word.charCodeAt(at);
      if (this.lowerCode(code) === code && this.upperCode(code) !== code) {
        return startsWithCapital ? Case.MixedCapitalised : Case.Mixed;
      }
    }
    return Case.Upper;
  }
}

function single(code: number, mapped: string): number {
  return mapped.length === 1 && !isCaseless(code) ? mapped.charCodeAt(0) : code;
}
