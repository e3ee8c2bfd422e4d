/** How a suggestion was found. docs/hunspell.md describes each. */
export type Edit =
  | 'uppercase'
  | 'replacement'
  | 'word-pair'
  | 'related-letters'
  | 'swap'
  | 'distant-swap'
  | 'keyboard'
  | 'remove-letter'
  | 'insert-letter'
  | 'move-letter'
  | 'replace-letter'
  | 'doubled-pair'
  | 'split'
  | 'case'
  | 'n-gram'
  | 'phonetic';

export interface Suggestion {
  readonly word: string;
  readonly edit: Edit;
}

export const MOST_SUGGESTIONS = 15;
