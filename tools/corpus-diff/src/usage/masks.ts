// Rare entries that hide a misspelling of a common word, as `calender` hides one of `calendar`. The error
// model says how often the common word would be mistyped so, and that is set against the rare word's count.
import type { Corrector } from '@lexmill/correct';
import { forEachWord, type JobOptions } from '@lexmill/survey';

export interface Mask {
  readonly word: string;
  readonly count: number;
  readonly meant: string;
  readonly meantCount: number;
  readonly kind: string;
  /** How many of the word's occurrences slips alone would explain. */
  readonly expected: number;
}

/** Nearly every short word is one slip from another. */
const SHORTEST = 4;
/** The word that was meant is at least this many times as frequent. */
const LEAD = 20;
const MOST_TRIED = 5000;
/** From this many letters on, length is no further evidence. */
const LONG = 8;
/** A rare word is at most this share of the text, or occurs only a few times. */
const RARE_SHARE = 2e-5;
const FEW = 10;
/** Slips must explain at least this share of a word's occurrences. */
const LEAST_EXPLAINED = 0.01;

/** Two words share one of these if an insertion, a deletion, a substitution or a swap turns one into the other. */
const withOneLetterLess = (word: string): string[] => [
  word,
  ...Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1)),
];

/** `counts` has the accepted words in lower case. `isRare` says whether a word's entries explain little else. */
export async function findMasks(
  counts: ReadonlyMap<string, number>,
  isRare: (word: string, rival?: string) => boolean,
  corrector: Corrector,
  options: JobOptions,
): Promise<Mask[]> {
  const commonest = new Map<string, number>();
  for (const [word, count] of counts) {
    if (count < LEAD || word.length < SHORTEST - 1) continue;
    for (const key of withOneLetterLess(word)) commonest.set(key, Math.max(count, commonest.get(key) ?? 0));
  }
  const most = Math.max(FEW, RARE_SHARE * [...counts.values()].reduce((sum, count) => sum + count, 0));
  const tried = [...counts]
    .filter(([word, count]) => word.length >= SHORTEST && count <= most)
    .map(([word, count]) => ({
      word,
      count,
      rival: Math.max(...withOneLetterLess(word).map((key) => commonest.get(key) ?? 0)),
    }))
    .filter(({ word, count, rival }) => rival >= LEAD * count && isRare(word))
    .sort((a, b) => b.rival * 2 ** b.word.length - a.rival * 2 ** a.word.length)
    .slice(0, MOST_TRIED);
  const masks: Mask[] = [];
  await forEachWord(
    tried,
    { step: 'looking for masked slips', total: tried.length },
    options,
    ({ word, count }) => {
      const [best] = corrector
        .correct(word, 5)
        .map(({ word: meant, slip, kind }) => {
          const meantCount = counts.get(meant.toLowerCase()) ?? 0;
          return { word, count, meant, meantCount, kind, expected: meantCount * Math.exp(-slip) };
        })
        .filter(({ meant, meantCount }) => meantCount >= LEAD * count && isRare(word, meant))
        .sort((a, b) => b.expected - a.expected);
      if (best && best.expected >= LEAST_EXPLAINED * count) masks.push(best);
    },
  );
  // Slips cannot explain more occurrences than there are, and two long words are seldom so alike by chance.
  const weight = ({ word, count, expected }: Mask): number =>
    Math.log(Math.min(count, expected)) / 2 +
    Math.min(0, Math.log(expected / count)) +
    Math.min(word.length, LONG);
  return masks.sort((a, b) => weight(b) - weight(a) || (a.word < b.word ? -1 : 1));
}
