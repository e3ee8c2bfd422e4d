import type { Corrector } from '@lexmill/correct';
import type { Speller } from '@lexmill/speller';

export interface Diagnosis {
  readonly word: string;
  readonly count: number;
  /** Empty when the word looks like a name or a missing entry. */
  readonly suggestion: string;
  /** That of the best correction, even when it is too low for a suggestion. */
  readonly confidence: number;
  readonly alternatives: readonly string[];
  readonly kind: string;
  readonly note: string;
}

export const NAME = 'name';
export const UNLISTED = 'name or missing entry';
const MOST_CORRECTIONS = 4;

export const isError = ({ kind }: Diagnosis): boolean => kind !== NAME && kind !== UNLISTED;

/** A word is an error when its corrections together reach `minConfidence`, or when the lexicon says it is. */
export function diagnose(
  word: string,
  count: number,
  speller: Speller,
  corrector: Corrector,
  minConfidence: number,
): Diagnosis {
  const corrections = corrector.correct(word, MOST_CORRECTIONS);
  const note = speller.note?.(word) ?? '';
  const words = corrections.map((correction) => correction.word);
  const chanceOfError = corrections.reduce((sum, { confidence }) => sum + confidence, 0);
  const confidence = Math.round((corrections[0]?.confidence ?? 0) * 1000) / 1000;
  if (note !== '' || (corrections.length > 0 && chanceOfError >= minConfidence)) {
    const kind = corrections[0]?.kind ?? 'noted in the lexicon';
    return { word, count, suggestion: words[0] ?? '', confidence, alternatives: words.slice(1), kind, note };
  }
  return {
    word,
    count,
    suggestion: '',
    confidence,
    alternatives: words,
    kind: /^\p{Lu}/u.test(word) ? NAME : UNLISTED,
    note,
  };
}
