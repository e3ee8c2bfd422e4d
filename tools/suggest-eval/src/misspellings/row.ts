// A verdict as a row of the report.
import type { Speller } from '@lexmill/speller';
import { differenceOf, exampleText, type Sighting, type Verdict, type VerdictKind } from '@lexmill/survey';

export interface MisspellingRow {
  readonly word: string;
  readonly count: number;
  /** Empty unless the verdict is a misspelling. */
  readonly suggestion: string;
  /** That it is a misspelling of the best correction, even when that is too unlikely for a suggestion. */
  readonly confidence: number;
  readonly alternatives: readonly string[];
  /** For a misspelling, the kind of error. */
  readonly kind: string;
  readonly note: string;
  readonly verdict: VerdictKind;
  /** That it is a misspelling, of any word. */
  readonly probability: number;
  readonly reason: string;
  /** For a misspelling: the most frequent word with the same slip in the same stem. */
  readonly slip: string;
  /** Null when the corpus was given as counts that hold no evidence. */
  readonly documents: number | null;
  /** Its first occurrence, in brackets among the words around it, and the `file:line` of that. */
  readonly example: string;
  readonly source: string;
}

export const isError = ({ verdict }: Pick<MisspellingRow, 'verdict'>): boolean => verdict === 'misspelling';

export const rounded = (chance: number): number => Math.round(chance * 1000) / 1000;

function kindName({ kind, corrections }: Verdict, note: string): string {
  if (kind === 'misspelling')
    return corrections[0]?.kind ?? (note ? 'noted in the lexicon' : 'several slips');
  return kind === 'missing word' ? 'name or missing entry' : kind;
}

/** Gives the function that makes rows. It must be given the most frequent words first. */
export function rowMaker(
  speller: Speller,
  stemsOf: (word: string) => string[],
): (word: string, count: number, verdict: Verdict, sighting?: Sighting) => MisspellingRow {
  const firstForms = new Map<string, string>();
  function firstFormOf(word: string, meant: string): string {
    const slip = differenceOf(word.toLowerCase(), meant.toLowerCase());
    const stems = stemsOf(meant);
    const keys = [meant, ...stems].map((stem) => `${stem} ${slip.typed}>${slip.meant}`.toLowerCase());
    const first = keys.map((key) => firstForms.get(key)).find(Boolean) ?? word;
    for (const key of keys) if (!firstForms.has(key)) firstForms.set(key, first);
    return first;
  }

  return (word, count, verdict, sighting) => {
    const note = speller.note?.(word) ?? '';
    const alternatives = verdict.corrections.map((correction) => correction.word);
    const isSlip = verdict.kind === 'misspelling';
    const suggestion = (isSlip && alternatives.shift()) || '';
    const example = sighting?.examples[0];
    return {
      word,
      count,
      suggestion,
      confidence: rounded(verdict.confidence),
      alternatives,
      kind: kindName(verdict, note),
      note,
      verdict: verdict.kind,
      probability: rounded(verdict.chances.misspelling),
      reason: verdict.reason,
      slip: suggestion ? firstFormOf(word, suggestion) : isSlip ? word : '',
      documents: sighting?.documents ?? null,
      example: example ? exampleText(example) : '',
      source: example?.source ?? '',
    };
  };
}
