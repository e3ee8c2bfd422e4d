// A corpus's words as families: the same stem with other prefixes and endings.
import { hebrewPrefixes } from '@lexmill/prefix-grammar';
import type { Evidence } from '../evidence/evidence.js';
import { beginningWith, capitalised, withoutFinals } from './spelling-shapes.js';

const SHORTEST_STEM = 4;
const SHORTEST_HEBREW_FORM = 3;
const LONGEST_ENDING = 3;
const MOST_RELATIVES = 24;
const COMMON_HEBREW_PREFIXES = ['', ...'והבלמש', 'וה', 'שה', 'מה', 'וב', 'ול'];
const HEBREW_ENDING = /(?:ים|ות|ה|ת)$/;

export interface Family {
  /** Other forms with the same stem: those with other prefixes, and those with other endings. */
  readonly prefixed: readonly string[];
  readonly suffixed: readonly string[];
}

export class Vocabulary {
  private readonly sorted: readonly string[];

  constructor(private readonly evidence: Evidence) {
    this.sorted = [...evidence.counts.keys()].sort();
  }

  /** Its occurrences in lower case, with a capital, and as it is. */
  count(word: string): number {
    const lower = word.toLowerCase();
    let sum = 0;
    for (const form of new Set([word, lower, capitalised(lower)])) sum += this.evidence.counts.get(form) ?? 0;
    return sum;
  }

  /** The word, and what is left of it without each prefix that it may have. */
  bareForms(word: string): string[] {
    if (!this.evidence.rules.hebrew) return [word];
    const forms = hebrewPrefixes()
      .splits(word)
      .map(({ form }) => form);
    return [word, ...forms.filter((form) => form !== word && form.length >= SHORTEST_HEBREW_FORM)];
  }

  /** The stems that a Hebrew word may have, without prefix or ending. `isWord` says which bare forms exist. */
  hebrewStems(word: string, isWord: (form: string) => boolean): string[] {
    const stems = this.bareForms(word)
      .filter(isWord)
      .map((form) => withoutFinals(form.replace(HEBREW_ENDING, '')));
    return stems.filter((stem) => stem.length >= SHORTEST_HEBREW_FORM);
  }

  familyOf(word: string): Family {
    const { counts, rules } = this.evidence;
    const lower = word.toLowerCase();
    const isHebrew = rules.hebrew && /^[א-ת]/.test(word);
    const forms = isHebrew ? this.bareForms(word).slice(0, 3) : [];
    const prefixed = forms.flatMap((form) => COMMON_HEBREW_PREFIXES.map((prefix) => prefix + form));
    const stem = isHebrew
      ? withoutFinals(word.replace(HEBREW_ENDING, ''))
      : lower.slice(0, Math.max(SHORTEST_STEM, lower.length - (lower.length > 6 ? 2 : 1)));
    const suffixed = (stem.length < SHORTEST_STEM ? [] : [...new Set([stem, capitalised(stem)])])
      .flatMap((start) => beginningWith(this.sorted, start, MOST_RELATIVES))
      .filter((other) => other.length <= stem.length + LONGEST_ENDING && other.toLowerCase() !== lower);
    return {
      prefixed: [...new Set(prefixed.filter((other) => other !== word && counts.has(other)))],
      suffixed,
    };
  }
}
