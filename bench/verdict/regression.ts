// Logistic regression by Newton's method, with a column of weights for each casing. A clue's weights are pulled
// towards their mean, so that a column with few cases borrows from the others.
import { CLUE_NAMES, type Clues } from '../../libs/survey/src/verdict/clue-names.js';
import { type Casing, CASINGS } from '../../libs/survey/src/verdict/suspect.js';
import { chanceOf } from '../../libs/survey/src/verdict/weights.js';

export interface Observation {
  readonly casing: Casing;
  readonly clues: Clues;
  /** Log odds that are given, not fitted. */
  readonly offset: number;
  readonly answer: boolean;
  readonly weight: number;
  /** The share of the true answers that are labelled false. */
  readonly overlooked?: number;
}

const PULL = { together: 6, toZero: 0.3 };
const STEPS = 9;

/** Solves a symmetric, positive definite system in place. */
function solve(matrix: Float64Array[], values: Float64Array): Float64Array {
  const size = values.length;
  for (let pivot = 0; pivot < size; pivot++) {
    for (let row = pivot + 1; row < size; row++) {
      const factor = matrix[row][pivot] / matrix[pivot][pivot];
      if (factor === 0) continue;
      for (let column = pivot; column < size; column++) matrix[row][column] -= factor * matrix[pivot][column];
      values[row] -= factor * values[pivot];
    }
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let column = row + 1; column < size; column++) values[row] -= matrix[row][column] * values[column];
    values[row] /= matrix[row][row];
  }
  return values;
}

export function regress(
  observations: readonly Observation[],
  names: readonly string[],
): Map<string, number[]> {
  const columns = CASINGS.length;
  const size = names.length * columns;
  const places = names.map((name) => CLUE_NAMES.indexOf(name));
  const rows = observations.map((observation) => {
    const present = [...names.keys()].filter((at) => observation.clues[places[at]]);
    const slots = present.map((at) => at * columns + CASINGS.indexOf(observation.casing));
    return { ...observation, slots, values: present.map((at) => observation.clues[places[at]]) };
  });
  const weights = new Float64Array(size);
  for (let step = 0; step < STEPS; step++) {
    const slope = new Float64Array(size);
    const curvature = Array.from({ length: size }, () => new Float64Array(size));
    for (let slot = 0; slot < size; slot++) {
      for (let other = slot - (slot % columns), left = columns; left > 0; other++, left--) {
        curvature[slot][other] = (other === slot ? PULL.together + PULL.toZero : 0) - PULL.together / columns;
        slope[slot] += curvature[slot][other] * weights[other];
      }
    }
    for (const { slots, values, offset, answer, weight, overlooked = 0 } of rows) {
      // From no weights, a far offset would throw the first step too far.
      let odds = step === 0 ? 0 : offset;
      for (let at = 0; at < slots.length; at++) odds += values[at] * weights[slots[at]];
      const chance = chanceOf(odds);
      const target = answer ? 1 : (chance * overlooked) / (chance * overlooked + 1 - chance + 1e-9);
      for (let at = 0; at < slots.length; at++) {
        slope[slots[at]] += weight * (chance - target) * values[at];
        const scale = weight * Math.max(0.002, chance * (1 - chance)) * values[at];
        const line = curvature[slots[at]];
        for (let other = 0; other < slots.length; other++) line[slots[other]] += scale * values[other];
      }
    }
    const change = solve(curvature, slope);
    const restraint = Math.min(1, 1.5 / Math.max(...change.map(Math.abs)));
    change.forEach((value, slot) => (weights[slot] -= value * restraint));
  }
  return new Map(names.map((name, at) => [name, [...weights.subarray(at * columns, (at + 1) * columns)]]));
}
