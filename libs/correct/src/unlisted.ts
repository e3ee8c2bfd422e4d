// The rival of every correction: that the typed word is right, and the dictionary lacks it. Costs are in nats.
import { UNITS_PER_NAT } from './error-model.js';
import type { Priors } from './priors.js';

/** Short names abound, so the cost grows with length. */
const BASE = 3;
const PER_LETTER = 2.2;
const CAPITAL = -3;
/** Flat priors price every correction as a rare word, which this makes up for. */
const FLAT_PRIORS = 5;
/** A word that recurs costs what its count says and this, and more while the repeats could be chance. */
const REPEATED = 6;
const BY_CHANCE = 3;

export function unlistedScore(word: string, priors: Priors): number {
  const byShape =
    BASE +
    PER_LETTER * word.length +
    (/^\p{Lu}/u.test(word) ? CAPITAL : 0) +
    (priors.isFlat ? FLAT_PRIORS : 0);
  const repeats = priors.count(word) - 1;
  const byCount =
    repeats < 1 ? Infinity : priors.costOfCount(repeats) + (REPEATED + BY_CHANCE / repeats) * UNITS_PER_NAT;
  return Math.min(byShape * UNITS_PER_NAT, byCount);
}
