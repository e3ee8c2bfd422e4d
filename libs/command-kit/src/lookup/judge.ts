import { recognises, type TokenRules } from '@lexmill/corpus';
import { type Batch, textOf } from '@lexmill/corpus/counting/batch';
import type { Speller } from '@lexmill/speller';

/** For each speller, 1 for each word of the batch that it recognises in running text. */
export function judge(batch: Batch, rules: TokenRules, spellers: readonly Speller[]): Uint8Array[] {
  const text = textOf(batch);
  return spellers.map((speller) => {
    const check = (word: string): boolean => speller.check(word);
    const verdicts = new Uint8Array(batch.counts.length);
    // One string at a time: a whole batch of them would outlive a garbage collection.
    for (let index = 0, start = 0; index < verdicts.length; index++) {
      const end = text.indexOf('\0', start);
      if (recognises(text.slice(start, end), rules, check)) verdicts[index] = 1;
      start = end + 1;
    }
    return verdicts;
  });
}
