// How hard the corrector looks, for one word and for whole corpora.
import type { NearLimits } from './nearby.js';

type NearReach = Pick<NearLimits, 'oneEdit' | 'severalEdits'>;

/** How hard to look. Costs are in tenths of a nat. */
export interface Effort {
  /** How much worse than the best a candidate may score. */
  readonly margin: number;
  /** The most that a candidate's edits may cost: this much, and `costPerLetter` for each typed letter. */
  readonly cost: number;
  readonly costPerLetter: number;
  /** A word that is no more edits away than this is never crowded out of the search. */
  readonly exemptEdits: number;
  /** A look at the nearest words first (nearby.ts). The rounds are then only for a word that has none. */
  readonly near?: {
    readonly counted: NearReach;
    readonly uncounted: NearReach;
    /** There are rounds only if the look is cut short, and a word is split only into counted words. */
    readonly isGlance?: boolean;
  };
  /** Ever wider searches, whose steps are shared among the letters. A word whose edits cost less than `enough` makes the later ones needless. */
  readonly rounds: readonly { readonly steps: number; readonly enough: number }[];
}

export const THOROUGH: Effort = {
  margin: 55,
  cost: 200,
  costPerLetter: 8,
  exemptEdits: 1,
  rounds: [
    { steps: 110, enough: 85 },
    { steps: 360, enough: 150 },
    { steps: 1400, enough: 400 },
    { steps: 5000, enough: 0 },
  ],
};
export const QUICK: Effort = {
  margin: 25,
  cost: 110,
  costPerLetter: 8,
  exemptEdits: 1,
  near: {
    counted: { oneEdit: Infinity, severalEdits: 120 },
    uncounted: { oneEdit: Infinity, severalEdits: 90 },
  },
  rounds: [{ steps: 70, enough: 0 }],
};
/** Any one slip in a word that was counted, and only a likely slip in one that was not. */
export const GLANCE: Effort = {
  ...QUICK,
  near: {
    counted: { oneEdit: 120, severalEdits: 90 },
    uncounted: { oneEdit: 69, severalEdits: 69 },
    isGlance: true,
  },
};
