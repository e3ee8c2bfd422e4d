// How much more often a corpus has a row's forms than an older one had: what is new comes first.
import { countCorpus, type Evidence, type SurveyOptions } from '@lexmill/survey';
import { InputError } from '@lexmill/io';
import { tokensIn, type WordCount } from './row.js';

export interface Comparison {
  readonly older: number;
  readonly keyness: number;
}

export type Comparer = (forms: readonly WordCount[]) => Comparison;

/** Dunning's log-likelihood ratio, negative where the word has become rarer. */
export function keynessOf(count: number, total: number, olderCount: number, olderTotal: number): number {
  const rate = (count + olderCount) / (total + olderTotal);
  const term = (seen: number, size: number): number =>
    seen === 0 ? 0 : seen * Math.log(seen / (rate * size));
  const ratio = 2 * (term(count, total) + term(olderCount, olderTotal));
  return count * olderTotal >= olderCount * total ? ratio : -ratio;
}

export async function compareWith(
  files: readonly string[],
  { rules, total, unknown, bareWord }: Evidence,
  options: SurveyOptions,
): Promise<Comparer> {
  const counts = await countCorpus(files, rules, options);
  const olderTotal = counts.total;
  if (olderTotal === 0)
    throw new InputError('has no words to compare with; check --against', { file: files[0] });
  const olderCounts = new Map<string, number>();
  for (const [token, count] of counts) {
    const word = bareWord(token);
    if (unknown.has(word)) olderCounts.set(word, (olderCounts.get(word) ?? 0) + count);
  }
  counts.close();
  return (forms) => {
    const words = new Set(forms.map(({ word }) => bareWord(word)));
    const older = [...words].reduce((sum, word) => sum + (olderCounts.get(word) ?? 0), 0);
    return { older, keyness: keynessOf(tokensIn(forms), total, older, olderTotal) };
  };
}
