// How likely a word is before anyone has typed it, as a cost.
import { type ErrorModel, UNITS_PER_NAT } from './error-model.js';
import { addTrie } from './lazy-trie.js';
import { foldCase } from './letters.js';
import { stemGuesser } from './stems.js';
import { type Tails, WordFilter } from './word-filter.js';
import type { WordGraph } from './word-graph.js';

/** Words with their counts. A Map serves. */
export type Frequencies = Iterable<readonly [word: string, count: number]>;

export interface Priors {
  /** Adds the counted words of at least some length, in lower case and with floors, and gives their root. */
  addWords(graph: WordGraph, shortest: number): number;
  /** Of a word in lower case, to be tried against the counted words. */
  tailsOf(word: string): Tails;
  /** The least that a word that was not counted is taken to cost. */
  readonly unseen: number;
  /** Nothing is known of any word, so the commonest cost as much as the rarest. */
  readonly isFlat: boolean;
  cost(word: string): number;
  /** The cost of a word that was counted this many times. */
  costOfCount(count: number): number;
  count(word: string): number;
  /** The word's share of all text; a small one if it was not counted. */
  share(word: string): number;
}

/** A form that was never counted is taken to be this many times rarer than its stem, for each affix. */
const FORMS_PER_STEM = 20;
/** However few words were counted, one that is not among them has at most this share of all text. */
const UNSEEN_SHARE = 2e-5;
/** The same, when its stem is not among them either. */
const UNSEEN_STEM_SHARE = 4e-6;
/** The language's common words weigh as much as a corpus of this many, and a large corpus does without. */
const COMMON_WORDS_WEIGHT = 20_000;
const LARGE_CORPUS = 2e6;
/** A model is used on other kinds of text than its corpus, so there they weigh as this share of it. */
const COMMON_WORDS_BESIDE_MODEL = 0.5;
/** A word that a model has counted this often pays half for its shape. */
const TELLING_COUNT = 5;

export function createPriors(
  frequencies: Frequencies,
  model: ErrorModel,
  commonWords: readonly string[],
  /** The counts are a model's: they come from running text, cut into words as the dictionary cuts them. */
  isLearnt = false,
): Priors {
  const counts = new Map<string, number>();
  let total = 0;
  let least = Infinity;
  function add(word: string, count: number): void {
    const key = foldCase(word);
    counts.set(key, (counts.get(key) ?? 0) + count);
    total += count;
    least = Math.min(least, count);
  }
  for (const [word, count] of frequencies) if (count > 0 && count < Infinity) add(word, count);
  if (total > 0 && least < 1) {
    // Shares or rates, not counts: the rarest word stands for one occurrence.
    for (const [word, count] of counts) counts.set(word, count / least);
    [total, least] = [total / least, 1];
  }
  if (total < LARGE_CORPUS || isLearnt) {
    const weight = Math.max(COMMON_WORDS_WEIGHT, isLearnt ? COMMON_WORDS_BESIDE_MODEL * total : 0);
    // Zipf's law, levelled off because the order of the list is rough.
    commonWords.forEach((word, rank) => add(word, weight * (0.07 / (rank + 2) + 4e-5)));
    total = Math.max(total, COMMON_WORDS_WEIGHT);
  }

  const { settings } = model;
  const scale = settings['frequency-weight'] * UNITS_PER_NAT;
  const costOfCount = (count: number): number => Math.max(0, Math.round(scale * Math.log(total / count))) | 0;
  const ceiling = Math.min(least, total * UNSEEN_SHARE);
  const unseen = costOfCount(ceiling) + settings['unseen-word'];
  const stemless =
    costOfCount(Math.min(least, total * UNSEEN_STEM_SHARE)) +
    settings['unseen-word'] +
    settings['unseen-stem'];
  const guessStems = stemGuesser(model);
  // Only quick searches make the filter. Most keys were not counted, and it says so sooner than the map.
  let filter: WordFilter | undefined;
  const countOf = (key: string): number => (filter?.mayHave(key) === false ? 0 : (counts.get(key) ?? 0));

  /** The count that a word would have as a form of its commonest stem. */
  function countFromStem(word: string): number {
    let best = 0;
    guessStems(word, (stem, prefixLength, hasSuffix) => {
      const forms =
        (prefixLength === 0 ? 1 : FORMS_PER_STEM * prefixLength) * (hasSuffix ? FORMS_PER_STEM : 1);
      best = Math.max(best, countOf(stem) / forms);
    });
    return best;
  }

  /** Some lists were made by cutting words at the apostrophe, and hold didn and 't but no didn't. */
  function countFromHalves(word: string): number {
    const mark = word.indexOf("'");
    return mark > 0 ? Math.min(countOf(word.slice(0, mark)), countOf(word.slice(mark))) / 4 : 0;
  }

  function rarity(key: string): number {
    const count = countOf(key) || countFromHalves(key);
    if (count >= ceiling) return costOfCount(count);
    // However common its stem, a form that was not counted is rarer than all that were.
    const odds = countFromStem(key) / ceiling;
    const support = odds / (1 + odds);
    const worst = stemless - unseen + settings['unseen-letter'] * Math.min(key.length, 8);
    return unseen - Math.round(scale * Math.log(support + (1 - support) * Math.exp(-worst / scale)));
  }

  /** A list may have cut words at the apostrophe, but a model has counted that's and here's, and knows better. */
  function costOfShape(word: string): number {
    const cost = model.unlikely.reduce(
      (sum, { pattern, cost }) => (pattern.test(word) ? sum + cost : sum),
      0,
    );
    if (cost === 0 || !isLearnt || !word.includes("'")) return cost;
    return Math.round((cost * TELLING_COUNT) / (TELLING_COUNT + countOf(foldCase(word))));
  }

  const words = [...counts.keys()];
  const costs = [...counts.values()].map(costOfCount);
  return {
    tailsOf: (word) => (filter ??= new WordFilter(words)).tailsOf(word),
    addWords: (graph, shortest) => addTrie(graph, words, { costs, shortest }),
    unseen,
    isFlat: words.length === 0,
    costOfCount,
    count: (word) => countOf(foldCase(word)),
    share: (word) => countOf(foldCase(word)) / total || Math.min(UNSEEN_STEM_SHARE, 1 / total),
    cost: (word) => rarity(foldCase(word)) + costOfShape(word),
  };
}
