// Words that only the Academy's 2017 rules made right. `he-2017` knows their lemmas, so those are not guessed.
import { openSpeller } from '@lexmill/dictionaries';
import type { WordCount } from '../row.js';

/** The words that `he-2017` accepts and `he` does not, by lemma. */
export async function newerSpellings(words: readonly WordCount[]): Promise<Map<string, WordCount[]>> {
  const [older, newer] = [await openSpeller('he'), await openSpeller('he-2017')];
  const weights = new Map<string, number>();
  const found = words
    .filter(({ word }) => newer.check(word) && !older.check(word))
    .map((form) => {
      const readings = newer.analyze!(form.word);
      // A particle is commoner than a noun with the same forms: itkha is "with you", seldom "your spade".
      const lemmas = new Map(readings.map(({ lemma, pos }) => [lemma, pos === 'other' ? 2 : 1]));
      for (const [lemma, weight] of lemmas)
        weights.set(lemma, (weights.get(lemma) ?? 0) + weight * form.count);
      return { form, lemmas: [...lemmas.keys()] };
    });
  const byLemma = new Map<string, WordCount[]>();
  for (const { form, lemmas } of found) {
    const [lemma = form.word] = lemmas.sort((a, b) => weights.get(b)! - weights.get(a)!);
    byLemma.set(lemma, [...(byLemma.get(lemma) ?? []), form]);
  }
  return byLemma;
}
