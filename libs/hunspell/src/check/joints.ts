// What the CHECKCOMPOUND directives say about two parts that meet, and about the word that they make.
import { byFirstCode } from '../conversion.js';
import { type JointPattern, type Replacement, Trait } from '../settings.js';
import type { Tables } from '../tables/tables.js';
import { NONE } from '../tables/trie.js';
import { type AffixSearch, bareForm, type Form, Place, stemOf } from './affix-search.js';

const HYPHEN = 0x2d;

export class Joints {
  private readonly slips: Map<number, Replacement[]>;

  constructor(
    private readonly tables: Tables,
    private readonly search: AffixSearch,
  ) {
    const { CHECKCOMPOUNDREP, replacements } = tables.settings;
    this.slips = byFirstCode(
      CHECKCOMPOUNDREP ? replacements.filter((row) => !row.atStart && !row.atEnd) : [],
    );
  }

  /** Whether the letters on both sides of `cut` forbid a joint there. */
  clashes(word: string, cut: number): boolean {
    const { CHECKCOMPOUNDTRIPLE, CHECKCOMPOUNDCASE } = this.tables.settings;
    const before = word.charCodeAt(cut - 1);
    const after = word.charCodeAt(cut);
    if (CHECKCOMPOUNDTRIPLE && this.isTriple(word, cut)) return true;
    if (!CHECKCOMPOUNDCASE || before === HYPHEN || after === HYPHEN) return false;
    return this.countsAsCapital(before) || this.countsAsCapital(after);
  }

  /** Whether one letter stands three times running across `cut`. */
  isTriple(word: string, cut: number): boolean {
    return this.isDoubled(word, cut) && (word[cut - 2] === word[cut] || word[cut + 1] === word[cut]);
  }

  /** Whether the letter at `at` repeats the one before. As the manual warns, in UTF-8 only ASCII counts. */
  isDoubled(word: string, at: number): boolean {
    return word[at] === word[at - 1] && (!this.tables.isUtf8 || word.charCodeAt(at) < 0x80);
  }

  /** In a UTF-8 dictionary, so does a character without case. */
  private countsAsCapital(code: number): boolean {
    const { casing, isUtf8 } = this.tables;
    return isUtf8 ? casing.upperCode(code) === code : casing.lowerCode(code) !== code;
  }

  /** Whether a row of CHECKCOMPOUNDPATTERN describes the joint at `cut`. */
  matchesPattern(word: string, cut: number, head: Form, next: Form): boolean {
    return this.tables.settings.jointPatterns.some(
      (pattern) =>
        beginsWith(word, cut, pattern.begin) &&
        this.allows(pattern.endFlag, head.entry) &&
        this.allows(pattern.beginFlag, next.entry) &&
        word.endsWith(this.ending(pattern, head), cut),
    );
  }

  /** Whether an entry has the flag that a side of a pattern asks for, if it asks for one. */
  allows(flag: number | undefined, entry: number): boolean {
    return !flag || this.tables.entryHas(entry, flag);
  }

  private ending({ end }: JointPattern, head: Form): string {
    return end.startsWith('0') ? stemOf(head, this.tables) : end;
  }

  /** Whether a would-be compound is likelier a slip: a word pair without its space, or one REP from a word. */
  isSlip(word: string): boolean {
    if (this.tables.summary.hasWordPairs && this.tables.byteLength(word) > 2) {
      for (let at = 1; at < word.length; at++)
        if (this.simple(`${word.slice(0, at)} ${word.slice(at)}`)) return true;
    }
    for (let at = 0; at < word.length && this.slips.size > 0; at++) {
      for (const { from, to } of this.slips.get(word.charCodeAt(at)) ?? []) {
        if (word.startsWith(from, at) && this.simple(word.slice(0, at) + to + word.slice(at + from.length)))
          return true;
      }
    }
    return false;
  }

  /** Whether `word` is a form of a forbidden stem that starts with `opening`. */
  isForbidden(word: string, opening: string): boolean {
    const form = this.simple(word);
    if (!form || !(this.tables.stems.traits(form.entry) & Trait.Forbidden)) return false;
    return stemOf(form, this.tables).startsWith(opening);
  }

  private simple(word: string): Form | undefined {
    const entry = this.search.load(word);
    return entry === NONE ? this.search.affixed(Place.Alone, 0) : bareForm(word, entry);
  }
}

/** A dot in `pattern` stands for any letter. */
function beginsWith(word: string, from: number, pattern: string): boolean {
  if (from + pattern.length > word.length) return false;
  for (let at = 0; at < pattern.length; at++)
    if (pattern[at] !== word[from + at] && pattern[at] !== '.') return false;
  return true;
}
