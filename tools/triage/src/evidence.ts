import type { WordCounts } from '@lexmill/corpus';
import type { Evidence } from './morphology.js';

/** About 50 MB. A larger vocabulary loses its rarest words, which say least. */
const MOST_WORDS = 400_000;

/** The lowest count such that the words which reach it are few enough. */
function countFloor(counts: WordCounts): number {
  const wordsWith = new Map<number, number>();
  for (const block of counts.blocks())
    for (const count of block.counts) wordsWith.set(count, (wordsWith.get(count) ?? 0) + 1);
  let kept = 0;
  const tooRare = [...wordsWith]
    .sort((a, b) => b[0] - a[0])
    .find(([, words]) => (kept += words) > MOST_WORDS);
  return tooRare ? tooRare[0] + 1 : 0;
}

export function gatherEvidence(counts: WordCounts, isKnown: (word: string) => boolean): Evidence {
  const floor = countFloor(counts);
  const frequencies = new Map<string, number>();
  for (const [word, count] of counts) if (count >= floor) frequencies.set(word, count);
  return {
    frequencies,
    isKnown,
    knownSample(size) {
      // Counts come in an order that depends on the threads, and the result must not.
      const words = [...frequencies.keys()].sort();
      const step = Math.ceil(words.length / size);
      return words.filter((word, index) => index % step === 0 && isKnown(word));
    },
  };
}
