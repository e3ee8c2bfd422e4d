import { CountMap } from './count-map.js';
import { sharedArray } from './shared-array.js';
import { ABSENT } from './word-index.js';

/**
 * Adds up the counts of the tokens that have one bare word. `unknown` has the sums, the greatest first, and
 * `keyOf` has each token's place in it.
 */
export function byBareWord(
  tokens: CountMap,
  bareWord: (token: string) => string,
): { unknown: CountMap; keyOf: Uint32Array } {
  // Few tokens are not their own bare words, and fewer of those words are not among the tokens.
  const words = [...tokens.keys()];
  const added = new Map<string, number>();
  function numberOf(word: string): number {
    const number = added.get(word) ?? tokens.words.numberOf(word);
    if (number !== ABSENT) return number;
    added.set(word, words.length);
    return words.push(word) - 1;
  }
  const keyOf = sharedArray(Uint32Array, tokens.size);
  for (let token = 0; token < tokens.size; token++) {
    const word = bareWord(words[token]);
    keyOf[token] = word === words[token] ? token : numberOf(word);
  }
  const sums = new Float64Array(words.length);
  for (let token = 0; token < tokens.size; token++) sums[keyOf[token]] += tokens.counts[token];

  const order: number[] = [];
  for (let number = 0; number < words.length; number++) if (sums[number] > 0) order.push(number);
  order.sort((a, b) => sums[b] - sums[a] || (words[a] < words[b] ? -1 : 1));
  const ranks = new Uint32Array(words.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  for (let token = 0; token < tokens.size; token++) keyOf[token] = ranks[keyOf[token]];
  const ranked = order.map((number) => words[number]);
  return {
    unknown: CountMap.of(
      ranked,
      order.map((number) => sums[number]),
    ),
    keyOf,
  };
}
