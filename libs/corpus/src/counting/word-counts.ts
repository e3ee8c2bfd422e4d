import type { TokenRules } from '../tokens/rules.js';
import type { SkippedTokens } from '../tokens/token.js';

/** Some distinct words; `counts[i]` belongs to `words[i]`. */
export interface WordBlock {
  readonly words: readonly string[];
  readonly counts: Float64Array;
}

/** How often each word of a corpus occurs. It may be larger than memory, so it is read in blocks. */
export interface WordCounts extends Iterable<[word: string, count: number]> {
  readonly rules: TokenRules;
  /** Occurrences of all words. */
  readonly total: number;
  /** Broken records that were passed over. */
  readonly skipped: number;
  /** Tokens that are no words, by the reason. */
  readonly skippedTokens?: Readonly<SkippedTokens>;
  /** Each word once, in code point order. May be called again. */
  blocks(): Iterable<WordBlock>;
  /** Writes a counts file. */
  save(file: string): Promise<void>;
  /** Frees what went to disk. */
  close(): void;
}
