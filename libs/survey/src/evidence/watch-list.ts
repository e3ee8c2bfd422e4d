import type { TokenRules } from '@lexmill/corpus';
import { sharedArray } from './shared-array.js';
import { type WordArrays, WordIndex } from './word-index.js';

/** What to watch a text for. It goes to another thread without being copied. */
export interface WatchList {
  readonly words: WordArrays;
  /** The names under which they are tallied, and for each word the number of its own. */
  readonly keys: WordArrays;
  readonly keyOf: Uint32Array;
  readonly rules: TokenRules;
  /** Words that a name tends to follow. */
  readonly cues: readonly string[];
  /** How many to keep for each key. */
  readonly examples: number;
}

/** Each group's words are tallied as one, under the first. A word that is in several counts for the last. */
export function listOfGroups(
  groups: readonly (readonly string[])[],
  rules: TokenRules,
  examples: number,
): WatchList {
  const words = WordIndex.of(groups.flat());
  const keys = WordIndex.of(groups.map(([first]) => first));
  const keyOf = sharedArray(Uint32Array, words.size);
  for (const forms of groups) for (const form of forms) keyOf[words.numberOf(form)] = keys.numberOf(forms[0]);
  return { words: words.arrays, keys: keys.arrays, keyOf, rules, cues: [], examples: Math.max(1, examples) };
}
