// A model sees text as a row of symbols: its words in lower case, and a mark for what stands between two words.

/** Marks are spelt as no word is. Each one's place here is its number in every vocabulary. */
export const MARKS = ['?', ',', '0', '.'] as const;

/** Where several stand between two words, the highest counts. */
export const enum Mark {
  /** A word that the vocabulary lacks. Between words: nothing but spaces, quotes and hyphens. */
  None,
  Pause,
  /** A number, an address or a word in another script. */
  Skipped,
  /** The start or end of a sentence. */
  Edge,
}

/** A word and where it stands, as `tokenize` gives it. */
export interface PlacedWord {
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

export type Tokenizer = (text: string) => readonly PlacedWord[];

const SENTENCE_END = /[.!?…。؟।](?![\p{L}\p{N}])|[¿¡]/u;
const PAUSE = /[,;:()[\]—–،؛]/;

export function markOf(gap: string): Mark {
  if (SENTENCE_END.test(gap)) return Mark.Edge;
  return /[\p{L}\p{N}]/u.test(gap) ? Mark.Skipped : PAUSE.test(gap) ? Mark.Pause : Mark.None;
}

/** A line break ends a sentence, unless the line was only wrapped: then a small letter follows at once. */
export function breaksSentence(text: string, lineBreakAt: number): boolean {
  return !/^[ \t]*\p{Ll}/u.test(text.slice(lineBreakAt + 1, lineBreakAt + 9));
}
