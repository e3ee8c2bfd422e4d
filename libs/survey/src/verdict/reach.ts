// Which words of a corpus need more than a glance at their corrections. A far search costs ten glances, and for
// most words it finds only what is too unlikely to change the verdict. How much it can change is measured on the
// corpus itself: in learners' essays a far correction often makes a word an error, and in edited text almost never.
import { Clue, type Clues } from './clue-names.js';
import { errorOdds } from './error-rate.js';
import type { Casing } from './suspect.js';
import { chanceOf, columnOf, logOdds, type Weights } from './weights.js';

/** For each casing, the log odds that an unknown word is an error before its own clues are weighed. */
export interface Odds extends Record<Casing, number> {
  /** The most that a correction beyond a glance is expected to add to them. */
  readonly farGain: number;
  /** The share of the errors whose best correction is beyond a glance. */
  readonly farShare: number;
}

/** A word gets the full search if that could give it this chance of being an error. */
const WORTH_SEARCHING = 0.5;
/** From this chance on, it matters which of its corrections comes first. */
const WORTH_RANKING = 0.15;
/** With fewer far corrections than this in the sample, it does not show what they can do. */
const FEWEST_SEEN = 30;
/** The share of far corrections that may do more than is allowed for, and of errors whose best one may be missed. */
const OVERLOOKED = 0.03;
/** Enough to make any word an error. */
const UNBOUNDED = 1000;

/** What a word's correction, or the lack of one, adds to the log odds that it is an error. */
function gainOf(clues: Clues, casing: Casing, weights: Weights): number {
  const column = columnOf(weights.misspelling, casing);
  let sum = 0;
  for (let clue = Clue.NoCorrection; clue < column.length; clue++) sum += clues[clue] * column[clue];
  return sum;
}

/** A word of the sample, searched in full. */
export interface Searched {
  readonly clues: Clues;
  readonly casing: Casing;
  /** A glance does not find its best correction. */
  readonly isFar: boolean;
}

export function oddsOf(sample: readonly Searched[], weights: Weights): Odds {
  const scored = sample.map(({ clues, casing, isFar }) => ({
    casing,
    isFar,
    score: logOdds(weights.misspelling, clues, casing),
  }));
  const odds = errorOdds(scored);
  const errors = scored.filter(({ casing, score }) => chanceOf(odds[casing] + score) >= WORTH_SEARCHING);
  const gains = sample
    .flatMap(({ clues, casing, isFar }) => (isFar ? gainOf(clues, casing, weights) : []))
    .sort((a, b) => b - a);
  return {
    ...odds,
    farGain: gains.length < FEWEST_SEEN ? UNBOUNDED : gains[Math.floor(OVERLOOKED * gains.length)],
    farShare: errors.length < FEWEST_SEEN ? 1 : errors.filter(({ isFar }) => isFar).length / errors.length,
  };
}

/** `neighbours` is a glance whose corrections are ranked by the words around. */
export type Look = 'glance' | 'neighbours' | 'full search';

/** The look that a word needs, given its clues at a glance. */
export function nextLook(clues: Clues, casing: Casing, odds: Odds, weights: Weights): Look {
  const score = odds[casing] + logOdds(weights.misspelling, clues, casing);
  const chance = chanceOf(score);
  const mayBeTipped =
    chance < WORTH_SEARCHING &&
    chanceOf(score - gainOf(clues, casing, weights) + odds.farGain) >= WORTH_SEARCHING;
  if (mayBeTipped || (chance >= WORTH_RANKING && odds.farShare > OVERLOOKED)) return 'full search';
  return chance >= WORTH_RANKING ? 'neighbours' : 'glance';
}
