import type { WordCounts } from '@lexmill/corpus';

const MOST_WORDS = 500_000;

/** The corpus's counts, without its rarest words if there are too many to hold. */
export function* corpusFrequencies(
  counts: WordCounts,
  distinct: number,
): Iterable<[word: string, count: number]> {
  let least = 1;
  if (distinct > MOST_WORDS) {
    const wordsByCount = new Map<number, number>();
    for (const block of counts.blocks()) {
      for (const count of block.counts) wordsByCount.set(count, (wordsByCount.get(count) ?? 0) + 1);
    }
    let kept = distinct;
    for (const [count, words] of [...wordsByCount].sort((a, b) => a[0] - b[0])) {
      if (kept <= MOST_WORDS) break;
      kept -= words;
      least = count + 1;
    }
  }
  for (const entry of counts) if (entry[1] >= least) yield entry;
}
