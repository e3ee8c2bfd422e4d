import type { Example } from '@lexmill/survey';

export const KINDS = [
  'new word',
  'name',
  'acronym',
  'misspelling',
  'newer spelling',
  'foreign',
  'other spelling',
  'missing form',
] as const;
export type Kind = (typeof KINDS)[number];

export const ORDERS = ['count', 'documents', 'keyness'] as const;
export type Order = (typeof ORDERS)[number];

/** The dictionary that has every `newer spelling`. */
export const CURRENT_SPEC = 'he-2017';

export interface WordCount {
  readonly word: string;
  readonly count: number;
}

/** The unknown words that one entry would explain. */
export interface Group {
  readonly lemma: string;
  readonly kind: Kind;
  /** Lexicon lines, best first. */
  readonly entries: readonly string[];
  /** For each entry, the chance that its base word and its forms are right, if the row is a word at all. */
  readonly confidences?: readonly number[];
  /** For a missing form: the dictionary's line, which the entries change. */
  readonly changes?: string;
  /** As the corpus has them, prefixes included, most frequent first. */
  readonly forms: readonly WordCount[];
  /** For a misspelling: what the first form should be. */
  readonly correction?: string;
}

export interface JudgedGroup extends Group {
  /** That its forms are misspellings. */
  readonly probability: number;
  readonly reason: string;
}

export type Context = Example;

/** What a reader needs to weigh a row's proposals. */
export interface Description {
  /** What the first entry's flags do. Empty where they speak for themselves. */
  readonly explanation: string;
  /** Forms that the first entry would add, and that the corpus does not have. */
  readonly unattested: readonly string[];
}

export interface Row extends JudgedGroup, Description {
  readonly count: number;
  /** For a misspelling: one for each form, which is empty if none is known. */
  readonly corrections: readonly string[];
  /** With an older corpus: the row's count there, and how much likelier it is here. */
  readonly older?: number;
  readonly keyness?: number;
  /** Null when the corpus was given as counts that hold no evidence. */
  readonly documents: number | null;
  readonly contexts: readonly Context[];
}

export function tokensIn(words: readonly WordCount[]): number {
  return words.reduce((sum, { count }) => sum + count, 0);
}

export const wordsOf = (forms: readonly WordCount[]): string[] => forms.map(({ word }) => word);

export function byCount(a: WordCount, b: WordCount): number {
  return b.count - a.count || (a.word < b.word ? -1 : a.word > b.word ? 1 : 0);
}

/** What a reader knows a row by. A misspelling's lemma is only what its entry would be, were it a word. */
export function headword({ kind, lemma, forms }: Pick<Group, 'kind' | 'lemma' | 'forms'>): string {
  return kind === 'misspelling' ? forms[0].word : lemma;
}
