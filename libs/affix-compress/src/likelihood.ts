// Which words matter when there are endlessly many: those that a random walk is likely to spell.
import type { Dfa } from '@lexmill/automaton/internal';
import { isDigit, LISTED_DIGITS } from './numbers.js';
import { mayBeInAffix } from './writable.js';

/** A budget is the bytes that we would spend to keep some words. It is counted in steps, two to each doubling. */
const STEPS_PER_DOUBLING = 2;
/** 2⁴⁴ bytes. */
export const MAX_BUDGET = 44 * STEPS_PER_DOUBLING;
/** 4 bytes. A smaller budget can pay for no line. */
export const MIN_BUDGET = 2 * STEPS_PER_DOUBLING;
/** The budget of a walk that must lose no word. */
export const UNLIMITED = MAX_BUDGET + 1;

const BYTES = Float64Array.from({ length: UNLIMITED + 1 }, (_, budget) =>
  budget === UNLIMITED ? Infinity : 2 ** (budget / STEPS_PER_DOUBLING),
);

export const bytesOf = (budget: number): number =>
  budget >= 0 ? BYTES[budget] : 2 ** (budget / STEPS_PER_DOUBLING);
export const budgetOf = (bytes: number): number => Math.min(MAX_BUDGET, stepsIn(bytes));

export interface Likelihood {
  /** How many steps a walk loses by taking each arc, and by ending at each state. */
  readonly ofArc: Uint8Array;
  readonly ofEnding: Uint8Array;
  /** By arc: the largest budget that a walk can have after it. */
  readonly ceilings: Uint8Array;
  /** By state: whether neither a cycle nor a pattern lies ahead. */
  readonly isFinite: Uint8Array;
}

/** A state with this many arcs that no suffix may hold is matching a pattern, such as any digit or capital. */
const ARCS_OF_A_PATTERN = 10;
/** Each match of a pattern takes a line of its own, so together they get no more bytes than this. */
const BUDGET_OF_A_PATTERN = 200_000;
/** A digit of a whole number costs less than its share, so that years keep their suffixes. */
const DIGIT_STEPS = 4;
const STEMS_OF_A_LEXICON = 100;
const COMPOUND_STEPS = 24;
const HYPHEN = 0x2d;
const NO_CEILING = 0xff;

const stepsIn = (factor: number): number => Math.max(0, Math.round(STEPS_PER_DOUBLING * Math.log2(factor)));

/** By state: how many paths lead to it without closing a cycle. */
export function pathCounts({ firstArc, targets, root }: Dfa): Float64Array {
  const paths = new Float64Array(root + 1);
  paths[root] = 1;
  for (let state = root; state >= 0; state--) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (targets[arc] < state) paths[targets[arc]] += paths[state];
    }
  }
  return paths;
}

/**
 * Among shared endings the walk chooses evenly. An arc with branches that no other arc leads to, as in
 * the lexicon, weighs as much as those branches, so that stems are about equally likely whatever their length.
 */
export function likelihoodOf(dfa: Dfa): Likelihood {
  const { firstArc, labels, targets, values, root } = dfa;
  const paths = pathCounts(dfa);
  const arcsInto = new Uint32Array(root + 1);
  for (const target of targets) arcsInto[target]++;
  const totals = new Float64Array(root + 1);
  const ofArc = new Uint8Array(targets.length);
  const ofEnding = new Uint8Array(root + 1);
  const ceilings = new Uint8Array(targets.length).fill(NO_CEILING);
  const isFinite = new Uint8Array(root + 1);
  for (let state = 0; state <= root; state++) {
    const weightOf = (target: number): number =>
      target < state ? Math.max(1, totals[target] / arcsInto[target]) : 1;
    let total = values[state] >= 0 ? 1 : 0;
    let unfit = 0;
    let finite = true;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      total += weightOf(targets[arc]);
      if (!mayBeInAffix(labels[arc])) unfit++;
      finite &&= targets[arc] < state && isFinite[targets[arc]] === 1;
    }
    const isPattern = unfit >= ARCS_OF_A_PATTERN && state !== root;
    totals[state] = total;
    isFinite[state] = Number(finite && !isPattern);
    ofEnding[state] = stepsIn(total);
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      // Every cycle must cost something, or the search would never leave it.
      ofArc[arc] = Math.max(targets[arc] < state ? 0 : 1, stepsIn(total / weightOf(targets[arc])));
      if (isPattern && !mayBeInAffix(labels[arc]))
        ceilings[arc] = stepsIn(BUDGET_OF_A_PATTERN / (paths[state] * unfit));
    }
  }

  // A way back into the whole lexicon makes compounds, which would crowd out the forms of single words.
  for (let state = 0; state < root; state++) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      const total = totals[targets[arc]];
      const restarts = targets[arc] === root || (labels[arc] === HYPHEN && paths[state] > 1);
      if (restarts && total > Math.max(STEMS_OF_A_LEXICON, totals[root] / 4)) ofArc[arc] += COMPOUND_STEPS;
    }
  }

  const inNumber = new Map([[root, 0]]);
  for (const [state, digits] of inNumber) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (!isDigit(labels[arc]) || targets[arc] >= state || digits === LISTED_DIGITS) continue;
      inNumber.set(targets[arc], digits + 1);
      if (state !== root) ofArc[arc] = Math.min(ofArc[arc], DIGIT_STEPS);
      ceilings[arc] = NO_CEILING;
    }
  }
  return { ofArc, ofEnding, ceilings, isFinite };
}
