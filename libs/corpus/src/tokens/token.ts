/** A word as dictionaries spell it, and where it stands in the text, in UTF-16 units. */
export interface Token {
  readonly word: string;
  readonly start: number;
  readonly end: number;
}

/** Everything that people type for an apostrophe. */
export const APOSTROPHES = "'’‘ʼ´`′";

/** For a character class: soft hyphen, joiners, direction marks and embeddings, byte-order mark. */
export const INVISIBLES = '\\u00ad\\u061c\\u200c-\\u200f\\u202a-\\u202e\\u2060\\u2066-\\u2069\\ufeff';

/** Why a token is not checked. */
export const SKIP_REASONS = ['address', 'identifier', 'digits', 'script', 'ending'] as const;
export type SkipReason = (typeof SKIP_REASONS)[number];

/** How many tokens were not checked, for each reason. */
export type SkippedTokens = Record<SkipReason, number>;

export type OnSkip = (reason: SkipReason) => void;
