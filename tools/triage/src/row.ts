import type { Example } from '@lexmill/survey';

export const KINDS = [
  'new word',
  'name',
  'acronym',
  'misspelling',
  'newer spelling',
  'foreign',
  'other spelling',
] as const;
export type Kind = (typeof KINDS)[number];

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

export interface Row extends JudgedGroup {
  readonly count: number;
  /** Null when the corpus was given as counts that hold no evidence. */
  readonly documents: number | null;
  readonly contexts: readonly Context[];
}

export function tokensIn(words: readonly WordCount[]): number {
  return words.reduce((sum, { count }) => sum + count, 0);
}

export function byCount(a: WordCount, b: WordCount): number {
  return b.count - a.count || (a.word < b.word ? -1 : a.word > b.word ? 1 : 0);
}

/** What a reader knows a row by. A misspelling's lemma is only what its entry would be, were it a word. */
export function headword({ kind, lemma, forms }: Group): string {
  return kind === 'misspelling' ? forms[0].word : lemma;
}
