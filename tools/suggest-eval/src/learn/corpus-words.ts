// The words that a model will know: the corpus's commonest, in lower case, apart from those the dictionary lacks.
import type { WordCounts } from '@lexmill/corpus';
import { foldCase } from '@lexmill/correct/learning';
import type { Dictionary } from '@lexmill/dictionaries';
import { recogniseWith } from '@lexmill/survey';

export type CountedWord = [word: string, count: number];

/** Each list has the commonest first, and ties in the order of the alphabet. */
export interface CorpusWords {
  readonly known: CountedWord[];
  /** Names, missing entries and errors. */
  readonly unknown: CountedWord[];
  /** Those of `unknown` that are mostly written without a capital, and so may be errors. */
  readonly suspects: CountedWord[];
}

export const byCount = (a: CountedWord, b: CountedWord): number => b[1] - a[1] || (a[0] < b[0] ? -1 : 1);

/** The lowest count among the `most` commonest words, and the share of the words with that count that fit in. */
function cutOff(counts: WordCounts, most: number): [count: number, share: number] {
  const wordsByCount = new Map<number, number>();
  for (const block of counts.blocks())
    for (const count of block.counts) wordsByCount.set(count, (wordsByCount.get(count) ?? 0) + 1);
  let room = most;
  for (const [count, words] of [...wordsByCount].sort((a, b) => b[0] - a[0])) {
    if (words > room) return [count, room / words];
    room -= words;
  }
  return [0, 1];
}

export async function corpusWords(
  counts: WordCounts,
  dictionary: Dictionary,
  most: number,
): Promise<CorpusWords> {
  const [lowestCount, share] = cutOff(counts, most);
  const tallies = new Map<string, { count: number; inLowerCase: number; accepted: number }>();
  let tiesSeen = 0;
  // Ties are taken at even steps, so that the end of the alphabet is not left out.
  const takesTie = (): boolean => Math.floor(share * tiesSeen) < Math.floor(share * ++tiesSeen);
  for (const block of counts.blocks()) {
    const kept = [...block.counts.keys()].filter(
      (at) => block.counts[at] > lowestCount || (block.counts[at] === lowestCount && takesTie()),
    );
    const words = kept.map((at) => block.words[at]);
    const verdicts = await recogniseWith(dictionary, words, counts.rules);
    words.forEach((word, index) => {
      const key = foldCase(word);
      const tally = tallies.get(key) ?? { count: 0, inLowerCase: 0, accepted: 0 };
      tally.count += block.counts[kept[index]];
      if (key === word) tally.inLowerCase += block.counts[kept[index]];
      if (verdicts[index]) tally.accepted += block.counts[kept[index]];
      tallies.set(key, tally);
    });
  }
  const found: CorpusWords = { known: [], unknown: [], suspects: [] };
  for (const [word, { count, inLowerCase, accepted }] of tallies) {
    const entry: CountedWord = [word, count];
    // Tio is a name, but if most of its count is the misspelling tio, then it is no common one.
    const isKnown = 2 * accepted >= count;
    (isKnown ? found.known : found.unknown).push(entry);
    if (!isKnown && 2 * inLowerCase >= count) found.suspects.push(entry);
  }
  for (const list of Object.values(found)) list.sort(byCount);
  return found;
}
