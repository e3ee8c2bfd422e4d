// Start here for checking. A word is cleaned, tried in each letter case that it could stand for, and at
// last broken at hyphens. `find` looks up one exact spelling: as an entry, with affixes, as a compound.
import { Case } from '../casing.js';
import { Trait } from '../settings.js';
import type { Tables } from '../tables/tables.js';
import { NONE } from '../tables/trie.js';
import { utf8Length } from '../text.js';
import { AffixSearch, bareForm, type Form, Place } from './affix-search.js';
import { Breaks } from './breaks.js';
import { Compounds } from './compounds.js';
import { PlainLetters } from './plain-letters.js';

/** A word as it is looked up, and how many full stops it lost. */
export interface Cleaned {
  readonly text: string;
  readonly dots: number;
}

const NUMBER = /^\d+(?:[-.,]\d+)*$/;
const [SPACE, DOT, ZERO, NINE] = Array.from(' .09', (character) => character.charCodeAt(0));
const MOST_PIECES = 500;
const MOST_SHARP_S = 5;

export class Checker {
  readonly search: AffixSearch;
  readonly compounds: Compounds;
  /** Whether the last word met a forbidden entry. */
  metForbidden = false;
  /** What the last word was accepted as: one form, the parts of a compound, or nothing if it was broken. */
  parts?: Form[];
  private hasCapital = false;
  readonly breaks: Breaks;
  readonly letters: PlainLetters;

  constructor(readonly tables: Tables) {
    this.search = new AffixSearch(tables);
    this.compounds = new Compounds(tables, this.search);
    this.breaks = new Breaks(tables.settings);
    this.letters = new PlainLetters(tables, this.breaks);
  }

  check(word: string): boolean {
    if (!this.letters.arePlain(word)) return this.checkPiece(word, undefined);
    this.parts = this.findExactly(word, false);
    return this.parts !== undefined && this.isAllowed(this.parts);
  }

  /** Whether `word` is right as one word, unbroken, and has no part that is kept out of suggestions. */
  maySuggest(word: string): boolean {
    if (!this.check(word) || !this.parts) return false;
    return !this.parts.some((part) => this.has([part], Trait.NoSuggest | Trait.Substandard));
  }

  isTooLong(word: string): boolean {
    return word.length >= 100 && (!this.tables.isUtf8 || utf8Length(word) >= 300);
  }

  clean(word: string): Cleaned {
    const text = this.tables.withoutIgnored(this.tables.convertInput(word));
    let start = 0;
    let end = text.length;
    while (start < end && text.charCodeAt(start) === SPACE) start++;
    while (end > start && text.charCodeAt(end - 1) === DOT) end--;
    return { text: text.slice(start, end), dots: text.length - end };
  }

  /** `pieces` has the verdicts on the pieces of a word that is being broken. */
  private checkPiece(word: string, pieces: Map<string, boolean> | undefined): boolean {
    this.metForbidden = false;
    this.parts = undefined;
    if (this.isTooLong(word)) return false;
    const { text, dots } = this.clean(word);
    if (!text || (text.charCodeAt(0) <= NINE && text.charCodeAt(0) >= ZERO && NUMBER.test(text))) return true;
    this.parts = this.findInAnyCase(text, dots > 0);
    if (this.parts) return this.isAllowed(this.parts);
    if (this.metForbidden) return false;
    // Hunspell breaks a word in capitals only once it has capitalised it, and so rejects `NATO-EU`.
    const whole =
      this.hasCapital && this.tables.casing.caseOf(text) === Case.Upper ? this.capitalised(text) : text;
    if (!this.breaks.mayApply(whole)) return false;
    const isGood = this.checkBroken(whole, pieces ?? new Map());
    this.metForbidden = false;
    this.parts = undefined;
    return isGood;
  }

  private isAllowed(parts: Form[]): boolean {
    return !(this.tables.settings.FORBIDWARN && this.has(parts, Trait.Warn));
  }

  /** The first part of a compound speaks for all of it. */
  has(parts: Form[], trait: number): boolean {
    return (this.tables.stems.traits(parts[0].entry) & trait) !== 0;
  }

  private findInAnyCase(text: string, hasDot: boolean): Form[] | undefined {
    const wordCase = this.tables.casing.caseOf(text);
    this.hasCapital = wordCase !== Case.Lower;
    if (wordCase === Case.Capitalised) return this.findCapitalised(text, hasDot, false);
    const parts = this.find(text) ?? (hasDot ? this.find(`${text}.`) : undefined);
    if (parts || wordCase !== Case.Upper) return parts;
    const after = text.indexOf("'") + 1;
    const special =
      after > 0 && after < text.length ? this.findElided(text, after) : this.findWithSharpS(text, hasDot);
    return special ?? this.findCapitalised(text, hasDot, true);
  }

  /** `SANT'ELIA` may be `sant'Elia` or `Sant'Elia`. */
  private findElided(text: string, after: number): Form[] | undefined {
    const { casing } = this.tables;
    const elided = casing.lower(text.slice(0, after)) + casing.capitalised(text.slice(after));
    return this.find(elided) ?? this.find(casing.upperFirst(elided));
  }

  /** `STRASSE` may be `straße` or `Straße`. */
  private findWithSharpS(text: string, hasDot: boolean): Form[] | undefined {
    const { casing, settings } = this.tables;
    if (!settings.CHECKSHARPS || !text.includes('SS')) return undefined;
    const lower = casing.lower(text);
    for (const ending of hasDot ? ['', '.'] : ['']) {
      for (const word of [lower, casing.upperFirst(lower)]) {
        for (const variant of sharpVariants(word + ending, MOST_SHARP_S).slice(0, -1)) {
          const parts = this.find(variant);
          if (parts) return parts;
        }
      }
    }
    return undefined;
  }

  /** Tries the word capitalised, and then in lower case. `isUpper` says that it was written in capitals. */
  private findCapitalised(text: string, hasDot: boolean, isUpper: boolean): Form[] | undefined {
    const { casing, settings, isUtf8 } = this.tables;
    const opensWithDottedI = isUtf8 && text[0] === 'İ';
    const capitalised = isUpper ? this.capitalised(text) : text;
    const hidden = isUpper ? 0 : Trait.CapitalsOnly;
    const unlessKept = (parts: Form[] | undefined, keepsCase: boolean): Form[] | undefined =>
      parts && keepsCase && this.has(parts, Trait.KeepCase) ? undefined : parts;

    const asName = unlessKept(this.find(capitalised, hidden), isUpper);
    if (this.metForbidden) return undefined;
    if (asName || (opensWithDottedI && !casing.isTurkic)) return asName;
    const lower = casing.lower(capitalised);
    const parts = this.find(lower) ?? (hasDot ? this.find(`${lower}.`) : undefined);
    if (!parts && hasDot) return unlessKept(this.find(`${casing.upperFirst(lower)}.`, hidden), isUpper);
    // Under CHECKSHARPS, KEEPCASE on a word with ß only rules out ß among capitals.
    return unlessKept(parts, isUpper || !(settings.CHECKSHARPS && lower.includes('ß')));
  }

  private capitalised(upper: string): string {
    return upper[0] + this.tables.casing.lower(upper.slice(1));
  }

  /** Looks up one exact spelling, and sets `metForbidden`. `hasCapital` satisfies FORCEUCASE. */
  findExactly(word: string, hasCapital: boolean): Form[] | undefined {
    this.metForbidden = false;
    this.hasCapital = hasCapital;
    return this.find(word);
  }

  /** Passes over entries with a trait in `hidden`. */
  private find(word: string, hidden = 0): Form[] | undefined {
    const { compounds, metForbidden: metEarlier } = this;
    const text = this.tables.oriented(word);
    this.metForbidden = false;
    const form = this.findSimple(text, hidden);
    const mayBeCompound = compounds.exist && !this.metForbidden;
    this.metForbidden ||= metEarlier;
    if (form || !mayBeCompound) return form && [form];
    return compounds.find(text, this.hasCapital) ?? compounds.findBeforeHyphen(text, this.hasCapital);
  }

  /** `text` as an entry, or an entry with affixes. It is in the direction in which the dictionary is kept. */
  findSimple(text: string, hidden: number): Form | undefined {
    const { search } = this;
    const { stems } = this.tables;
    const unfit = hidden | Trait.OnlyInCompound;
    let entry = search.load(text);
    if (entry !== NONE && stems.traits(entry) & Trait.Forbidden) return this.forbid();
    while (entry !== NONE && stems.traits(entry) & (unfit | Trait.NeedAffix)) entry = stems.next(entry);
    if (entry !== NONE) return bareForm(text, entry);
    const form = search.affixed(Place.Alone, 0);
    if (!form || stems.traits(form.entry) & unfit) return undefined;
    return stems.traits(form.entry) & Trait.Forbidden ? this.forbid() : form;
  }

  private forbid(): undefined {
    this.metForbidden = true;
    return undefined;
  }

  private checkBroken(text: string, pieces: Map<string, boolean>): boolean {
    return this.breaks.accept(text, (piece) => {
      if (!pieces.has(piece) && pieces.size < MOST_PIECES) {
        // ICONV can turn a piece back into the whole, so it counts as wrong while it is being checked.
        pieces.set(piece, false).set(piece, this.checkPiece(piece, pieces));
      }
      return pieces.get(piece) ?? false;
    });
  }
}

/** Each way to write the first `most` double s of `word` as ß or ss. The last is `word` itself. */
function sharpVariants(word: string, most: number): string[] {
  const at = word.indexOf('ss');
  if (at < 0 || most === 0) return [word];
  const endings = sharpVariants(word.slice(at + 2), most - 1);
  return ['ß', 'ss'].flatMap((letters) => endings.map((ending) => word.slice(0, at) + letters + ending));
}
