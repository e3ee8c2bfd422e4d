// A corpus's words as families: the same stem with other prefixes and endings.
import { hebrewPrefixes } from '@lexmill/prefix-grammar';
import type { CountMap } from '../evidence/count-map.js';
import type { Evidence } from '../evidence/evidence.js';
import { capitalised, isCaseless, isHebrew, withoutFinals } from './spelling-shapes.js';
import { addBeginningWith, inOrder, PrefixedForms } from './word-order.js';

const SHORTEST_STEM = 4;
const SHORTEST_HEBREW_FORM = 3;
const LONGEST_ENDING = 3;
const MOST_RELATIVES = 24;
const COMMON_HEBREW_PREFIXES = [...'והבלמש', 'וה', 'שה', 'מה', 'וב', 'ול'];
const ARTICLE = 'ה'.charCodeAt(0);
const HEBREW_ENDING = /(?:ים|ות|ה|ת)$/;

export interface Relative {
  readonly word: string;
  readonly count: number;
  readonly isUnknown: boolean;
}

export interface Family {
  /** Other forms with the same stem: those with other prefixes, and those with other endings. */
  readonly prefixed: readonly Relative[];
  readonly suffixed: readonly Relative[];
}

export class Vocabulary {
  private readonly counts: CountMap;
  private prefixed?: PrefixedForms;
  /** For each word: 0 until it is asked about, then 1 if it is known and 2 if not. */
  private readonly standings: Uint8Array;

  constructor(private readonly evidence: Evidence) {
    this.counts = inOrder(evidence.counts);
    this.standings = new Uint8Array(this.counts.size);
  }

  /** Its occurrences in lower case, with a capital, and as it is. */
  count(word: string): number {
    const lower = word.toLowerCase();
    const capital = isCaseless(word) ? word : capitalised(lower);
    const countOf = (form: string): number => this.counts.get(form) ?? 0;
    return (
      countOf(lower) +
      (capital === lower ? 0 : countOf(capital)) +
      (word === lower || word === capital ? 0 : countOf(word))
    );
  }

  /** The word, and what is left of it without each prefix that it may have. */
  bareForms(word: string): string[] {
    if (!this.evidence.rules.hebrew) return [word];
    const forms = [word];
    hebrewPrefixes().someSplit(word, (_, start) => {
      if (start > 0 && word.length - start >= SHORTEST_HEBREW_FORM) forms.push(word.slice(start));
      return false;
    });
    return forms;
  }

  /** The stems that a Hebrew word may have, without prefix or ending. `isWord` says which bare forms exist. */
  hebrewStems(word: string, isWord: (form: string) => boolean): string[] {
    const stems = this.bareForms(word)
      .filter(isWord)
      .map((form) => withoutFinals(form.replace(HEBREW_ENDING, '')));
    return stems.filter((stem) => stem.length >= SHORTEST_HEBREW_FORM);
  }

  /** The occurrences of a Hebrew form with the usual prefixes: all of them, and those with the article. */
  usesOf(form: string, among: 'all' | 'unknown'): { uses: number; withArticle: number } {
    const numbers: number[] = [];
    this.prefixedForms.addTo(numbers, form);
    const { units, starts } = this.counts.words.arrays;
    const sums = { uses: 0, withArticle: 0 };
    for (const number of numbers) {
      if (among === 'unknown' && !this.isUnknown(number)) continue;
      const count = this.counts.valueAt(number);
      const beforeForm = starts[number + 1] - 2 - form.length;
      sums.uses += count;
      if (beforeForm >= starts[number] && units[beforeForm] === ARTICLE) sums.withArticle += count;
    }
    return sums;
  }

  familyOf(word: string): Family {
    const { words } = this.counts;
    const lower = word.toLowerCase();
    const takesPrefixes = this.evidence.rules.hebrew && isHebrew(word);
    const withPrefixes: number[] = [];
    if (takesPrefixes) {
      for (const form of this.bareForms(word).slice(0, 3)) this.prefixedForms.addTo(withPrefixes, form);
    }
    const stem = takesPrefixes
      ? withoutFinals(word.replace(HEBREW_ENDING, ''))
      : lower.slice(0, Math.max(SHORTEST_STEM, lower.length - (lower.length > 6 ? 2 : 1)));
    const withEndings: number[] = [];
    if (stem.length >= SHORTEST_STEM) {
      const capital = takesPrefixes ? stem : capitalised(stem);
      for (const start of capital === stem ? [stem] : [stem, capital])
        addBeginningWith(withEndings, words.arrays, start, MOST_RELATIVES, stem.length + LONGEST_ENDING);
    }
    const isSame = (other: string): boolean => other.length === lower.length && other.toLowerCase() === lower;
    return {
      prefixed: this.relatives(withPrefixes, (other) => other === word),
      suffixed: this.relatives(withEndings, isSame),
    };
  }

  private get prefixedForms(): PrefixedForms {
    return (this.prefixed ??= new PrefixedForms(this.counts.words.arrays, COMMON_HEBREW_PREFIXES));
  }

  private isUnknown(number: number): boolean {
    this.standings[number] ||= this.evidence.unknown.has(this.counts.words.at(number)) ? 2 : 1;
    return this.standings[number] === 2;
  }

  private relatives(numbers: readonly number[], isLeftOut: (word: string) => boolean): Relative[] {
    const { counts } = this;
    const relatives: Relative[] = [];
    for (const number of numbers) {
      const word = counts.words.at(number);
      if (isLeftOut(word)) continue;
      relatives.push({ word, count: counts.valueAt(number), isUnknown: this.isUnknown(number) });
    }
    return relatives;
  }
}
