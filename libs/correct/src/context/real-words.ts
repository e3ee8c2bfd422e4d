// Slips that make another word, such as "form" for "from". The word as typed is one more candidate, which pays
// for no edit, and another must beat it by a wide margin: nearly every word in a text is right.
import { UNITS_PER_NAT } from '../error-model.js';
import type { LanguageModel } from '../ngrams/language-model.js';
import type { Effort } from '../ranker.js';
import type { Candidate } from '../shortlist.js';
import { fitBetween } from './fit.js';
import type { Neighbours } from './neighbours.js';

export const ONE_SLIP: Effort = {
  margin: 70,
  cost: 100,
  costPerLetter: 0,
  exemptEdits: 1,
  rounds: [{ steps: 40, enough: 0 }],
};
export const MOST_RIVALS = 8;

export const REAL = {
  /** Multiplies the logarithm of how much likelier the rival makes the sentence. */
  weight: 1,
  /** The cost of doubting a word at all, in nats. */
  doubt: 2,
  /** A model knows too little of a rarer word to say where it does not belong. */
  leastCount: 3,
  freq: 1,
  slip: 1,
};

/** The rivals that are likelier than `typed` in this place, each with its chance, the likeliest first. */
export function likelierWords(
  model: LanguageModel,
  typed: string,
  rivalsOf: (typed: string) => readonly Candidate[],
  neighbours: Neighbours,
): [Candidate, chance: number][] {
  const term = model.termOf(typed);
  if (model.countOf(term) < REAL.leastCount) return [];
  const fit = fitBetween(model, neighbours);
  const likelihood = (word: string): number =>
    fit(word) + REAL.freq * Math.log(model.rightCountOf(model.termOf(word).word));
  const asTyped = likelihood(typed);
  const rivals = rivalsOf(typed);
  const odds = rivals.map(({ word, cost }) =>
    Math.exp(REAL.weight * (likelihood(word) - asTyped) - (REAL.slip * cost) / UNITS_PER_NAT - REAL.doubt),
  );
  const total = odds.reduce((sum, each) => sum + each, 1);
  return rivals
    .flatMap((rival, at): [Candidate, number][] => (odds[at] > 1 ? [[rival, odds[at] / total]] : []))
    .sort((a, b) => b[1] - a[1]);
}
