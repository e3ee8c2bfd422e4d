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

/** Letters that libhunspell leaves alone, most of them paired by Unicode after its table was made. */
const CASELESS = new RegExp(
  '[\u0180\u019b\u023a\u023e-\u0240\u0243-\u0252\u025c\u0261\u0264-\u0266\u026a-\u026c\u0271' +
    '\u027d\u0282\u0287\u0289\u028c\u029d-\u029e\u0370-\u0373\u0376-\u0377\u037b-\u037d\u037f' +
    '\u03cf\u03d7\u03f3\u03fd-\u03ff\u04c0\u04cf\u04fa-\u04ff\u0510-\u052f\u10c7-\u10ff\u13a0-\u13ff' +
    '\u1c80-\u1cbf\u1d79-\u1d8e\u1e9e\u1efa-\u1eff\u2132\u214e\u2160-\u2184\u24b6-\u24e9\u2c2f\u2c5f-\u2c7f' +
    '\u2ceb-\u2cf3\u2d27-\u2d2d\ua640-\uabbf]',
);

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
    let at = 0;
    while (at < text.length && this.lowerCode(text.charCodeAt(at)) === text.charCodeAt(at)) at++;
    let result = text.slice(0, at);
    for (; at < text.length; at++) result += String.fromCharCode(this.lowerCode(text.charCodeAt(at)));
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
  return mapped.length === 1 && !CASELESS.test(String.fromCharCode(code)) ? mapped.charCodeAt(0) : code;
}
