import type { TokenRules } from '../tokens/rules.js';
import { type CountOptions, countWith } from './count-with.js';
import type { WordCounts } from './word-counts.js';

/** Counts the words of files, folders, globs, counts files or, given none or `-`, standard input. */
export function countWords(
  inputs: readonly string[],
  rules: TokenRules,
  options: CountOptions = {},
): Promise<WordCounts> {
  return countWith(inputs, rules, options);
}
