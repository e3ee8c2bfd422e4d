// How many of a text's unknown words are errors. A word's clues say how much better an error explains it than a
// right word does; the share that makes all the words likeliest together is the estimate. It is pulled towards
// a usual share, which is all that a short text has.
import { type Casing, CASINGS } from './suspect.js';
import { chanceOf } from './weights.js';

export interface Weighed {
  readonly casing: Casing;
  /** The log of the likelihood ratio. */
  readonly score: number;
}

/** As log odds. Most unknown words with a capital are names, in any text. */
const USUAL: Record<Casing, number> = { lower: 0.3, capital: -2.6, noun: -1.2, caseless: -0.3, hebrew: -0.3 };
/** Standard deviations: of a text from the usual, and of one casing from the rest of its text. */
const SPREAD = { text: 1.2, casing: 0.8 };
/** At most this many errors have a capital, for each that has none. A text rich in names would feign more. */
const CAPITAL_ERRORS = 0.12;
const SHIFTS = Array.from({ length: 81 }, (_, step) => (step - 50) / 10);

function likelihoods(words: readonly Weighed[], casing: Casing): number[] {
  const ratios = words.filter((word) => word.casing === casing).map(({ score }) => Math.exp(score));
  return SHIFTS.map((shift) => {
    const share = chanceOf(USUAL[casing] + shift);
    return ratios.reduce((sum, ratio) => sum + Math.log(1 - share + share * ratio), 0);
  });
}

const surprise = (distance: number, spread: number): number => distance ** 2 / (2 * spread ** 2);

function best(values: readonly number[]): { shift: number; value: number } {
  const value = Math.max(...values);
  return { shift: SHIFTS[values.indexOf(value)], value };
}

/** For each casing, the log odds that an unknown word is an error before its own clues are looked at. */
export function errorOdds(words: readonly Weighed[]): Record<Casing, number> {
  const curves = CASINGS.map((casing) => likelihoods(words, casing));
  const fitsAround = (centre: number) =>
    curves.map((curve) =>
      best(curve.map((value, at) => value - surprise(SHIFTS[at] - centre, SPREAD.casing))),
    );
  const text = best(
    SHIFTS.map((shift) =>
      fitsAround(shift).reduce((sum, { value }) => sum + value, -surprise(shift, SPREAD.text)),
    ),
  );
  const fits = fitsAround(text.shift);
  const odds = Object.fromEntries(
    CASINGS.map((casing, at) => [casing, USUAL[casing] + fits[at].shift]),
  ) as Record<Casing, number>;
  const sizeOf = (casing: Casing): number => words.filter((word) => word.casing === casing).length;
  const share = (CAPITAL_ERRORS * (chanceOf(odds.lower) * sizeOf('lower') + 2)) / sizeOf('capital');
  return share < chanceOf(odds.capital) ? { ...odds, capital: Math.log(share / (1 - share)) } : odds;
}
