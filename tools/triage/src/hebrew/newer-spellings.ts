// Words that only the Academy's 2017 rules made right. `he-2017` knows their lemmas, so those are not guessed.
import { openSpeller } from '@lexmill/dictionaries';
import { partsOf, type Speller } from '@lexmill/speller';
import { CURRENT_SPEC, type WordCount } from '../row.js';

export interface NewerSpellings {
  accepts(word: string): boolean;
  /** The words that `he-2017` accepts and `he` does not. */
  byLemma(words: readonly WordCount[]): Map<string, WordCount[]>;
}

function byLemma(words: readonly WordCount[], newer: Speller): Map<string, WordCount[]> {
  const weights = new Map<string, number>();
  const found = words.map((form) => {
    const readings = newer.analyze!(form.word);
    // A particle is commoner than a noun with the same forms: itkha is "with you", seldom "your spade".
    const lemmas = new Map(readings.map(({ lemma, pos }) => [lemma, pos === 'other' ? 2 : 1]));
    for (const [lemma, weight] of lemmas) weights.set(lemma, (weights.get(lemma) ?? 0) + weight * form.count);
    return { form, lemmas: [...lemmas.keys()] };
  });
  const groups = new Map<string, WordCount[]>();
  for (const { form, lemmas } of found) {
    const [lemma = form.word] = lemmas.sort((a, b) => weights.get(b)! - weights.get(a)!);
    groups.set(lemma, [...(groups.get(lemma) ?? []), form]);
  }
  return groups;
}

export async function openNewerSpellings(): Promise<NewerSpellings> {
  const [older, newer] = [await openSpeller('he'), await openSpeller(CURRENT_SPEC)];
  // Only the part that it adds can read these words, and inferring readings in the other is slow.
  const added = partsOf(newer).at(-1)!;
  return {
    accepts: (word) => newer.check(word),
    byLemma: (words) =>
      byLemma(
        words.filter(({ word }) => newer.check(word) && !older.check(word)),
        added,
      ),
  };
}
