// Which words of a corpus need more than a glance at their corrections. A far search costs ten glances, and for
// most words it finds only what is too unlikely to change the verdict. How much it can change is measured on the
// corpus itself: in learners' essays a far correction often makes a word an error, and in edited text almost never.
import { Clue, type Clues } from './clue-names.js';
import type { Casing } from './suspect.js';
import { chanceOf, columnOf, logOdds, type Weights } from './weights.js';

/** For each casing, the log odds that an unknown word is an error before its own clues are weighed. */
export interface Odds extends Record<Casing, number> {
  /** The most that a correction beyond a glance is expected to add to them. */
  readonly farGain: number;
}

/** Chances of being an error. A glance that gives this much has settled it. */
const SETTLED = 0.6;
/** A word gets the full search if that could bring it this far, and a second glance if the first has. */
const WORTH_SEARCHING = 0.5;
const WORTH_A_SECOND_GLANCE = 0.15;
/** With fewer far corrections than this in the sample, it does not show what they can do. */
const FEWEST_SEEN = 30;
/** The share of far corrections that may do more than is allowed for. */
const OVERLOOKED = 0.03;
/** Enough to make any word an error. */
const UNBOUNDED = 1000;

/** What a word's correction, or the lack of one, adds to the log odds that it is an error. */
export function gainOf(clues: Clues, casing: Casing, weights: Weights): number {
  const column = columnOf(weights.misspelling, casing);
  let sum = 0;
  for (let clue = Clue.NoCorrection; clue < column.length; clue++) sum += clues[clue] * column[clue];
  return sum;
}

/** The most that a far correction is expected to add, given what some have added. */
export function farGainOf(gains: readonly number[]): number {
  if (gains.length < FEWEST_SEEN) return UNBOUNDED;
  return gains.toSorted((a, b) => b - a)[Math.floor(OVERLOOKED * gains.length)];
}

/** What more a word needs, given its clues at a glance. */
export function nextLook(
  clues: Clues,
  casing: Casing,
  odds: Odds,
  weights: Weights,
): 'none' | 'second glance' | 'full search' {
  const score = odds[casing] + logOdds(weights.misspelling, clues, casing);
  const atBest = score - gainOf(clues, casing, weights) + odds.farGain;
  if (chanceOf(score) < SETTLED && chanceOf(atBest) >= WORTH_SEARCHING) return 'full search';
  return chanceOf(score) >= WORTH_A_SECOND_GLANCE ? 'second glance' : 'none';
}
