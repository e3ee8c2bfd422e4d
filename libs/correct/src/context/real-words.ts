// Slips that make another word, such as "form" for "from". The word as typed is one more candidate, which pays
// for no edit, and another must beat it by a wide margin: nearly every word in a text is right.
import type { Effort } from '../efforts.js';
import { UNITS_PER_NAT } from '../error-model.js';
import type { LanguageModel } from '../ngrams/language-model.js';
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

/** Against 1 for the cost of the slip. Set for a little under one false alarm in 1,000 words of edited English. */
const WEIGHTS = { fit: 0.8, frequency: 0.5 };
/** The cost of doubting a word at all, in nats. */
const DOUBT = 0.4;
/** A model knows too little of a rarer word to say where it does not belong. */
const LEAST_COUNT = 3;

/** The rivals that are likelier than `typed` in this place, each with its chance, the likeliest first. */
export function likelierWords(
  model: LanguageModel,
  typed: string,
  rivalsOf: (typed: string) => readonly Candidate[],
  neighbours: Neighbours,
): [Candidate, chance: number][] {
  const term = model.termOf(typed);
  if (model.countOf(term) < LEAST_COUNT) return [];
  const fit = fitBetween(model, neighbours);
  const likelihood = (word: string): number =>
    WEIGHTS.fit * fit(word) + WEIGHTS.frequency * Math.log(model.frequencyOf(model.termOf(word)));
  const asTyped = likelihood(typed);
  const rivals = rivalsOf(typed);
  const odds = rivals.map(({ word, cost }) =>
    Math.exp(likelihood(word) - asTyped - cost / UNITS_PER_NAT - DOUBT),
  );
  const total = odds.reduce((sum, each) => sum + each, 1);
  return rivals
    .flatMap((rival, at): [Candidate, number][] => (odds[at] > 1 ? [[rival, odds[at] / total]] : []))
    .sort((a, b) => b[1] - a[1]);
}
