import type { ReadOptions, Shard } from '../options.js';
import type { TokenRules } from '../tokens/rules.js';
import type { Resources } from './budget.js';
import { countWith } from './count-with.js';
import type { WordCounts } from './word-counts.js';

export interface CountOptions extends ReadOptions, Resources {
  readonly shard?: Shard;
  /** `total` is absent when an input is a pipe. */
  readonly onProgress?: (bytesRead: number, total?: number) => void;
  /** Stops the count, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** Counts the words of files, folders, globs, counts files or, given none or `-`, standard input. */
export function countWords(
  inputs: readonly string[],
  rules: TokenRules,
  options: CountOptions = {},
): Promise<WordCounts> {
  return countWith(inputs, rules, options);
}
