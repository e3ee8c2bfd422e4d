// From a finite-state morphology to a plan: all its words if they fit, and otherwise the likeliest.
import { NONE, type Transducer } from '@lexmill/automaton';
import { ANY_CHARACTER, type Dfa, minimize, SurfaceAutomaton } from '@lexmill/automaton/internal';
import { InputError } from '@lexmill/io';
import { Cutter } from './cuts.js';
import { hasCycles, longestPath, plainLanguage } from './language.js';
import { likelihoodOf, MAX_BUDGET } from './likelihood.js';
import { type DigitRun, findDigitRun, withShortNumbers } from './numbers.js';
import type { Plan } from './plan.js';

/** A state that stays where it is on this many small letters is matching a pattern, not a word. */
const LETTERS_OF_A_PATTERN = 10;
/** The searches recurse along words. */
const LONGEST_PATH = 1000;
/** A plan stops growing once it leaves out this little of a random walk's words. */
const NEGLIGIBLE = 2e-5;

export interface Morphology {
  /** Every word of the description. */
  readonly all: Dfa;
  /** Those that a .dic file could hold. */
  readonly writable: Dfa;
  /** Those of them that are worth converting when not all can be. */
  readonly single: Dfa;
  readonly digitRun?: DigitRun;
}

/** `dfa` without the arcs that fail `keeps`. */
export function restrict(dfa: Dfa, keeps: (label: string, target: number) => boolean): Dfa {
  // A dropped arc leads to a new state with no words, which minimising removes.
  const dead = dfa.values.length;
  const targets = dfa.targets.map((target, arc) =>
    keeps(String.fromCharCode(dfa.labels[arc]), target) ? target : dead,
  );
  if (!targets.includes(dead)) return dfa;
  const [firstArc, values] = [new Uint32Array(dead + 2), new Int32Array(dead + 1)];
  firstArc.fill(dfa.labels.length).set(dfa.firstArc);
  values.fill(NONE).set(dfa.values);
  return minimize({ root: dfa.root, labels: dfa.labels, firstArc, values, targets });
}

/**
 * Leaves out phrases, which no editor sends to Hunspell, and open patterns such as e-mail addresses.
 * Every word is the start of some address, so those would also hide the paradigms.
 */
function singleWords(dfa: Dfa): Dfa {
  const { firstArc, labels, targets } = dfa;
  const isPattern = dfa.values.map((_, state) => {
    let loops = 0;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (targets[arc] === state && /[\p{Ll}\p{Lo}]/u.test(String.fromCharCode(labels[arc]))) loops++;
    }
    return Number(loops >= LETTERS_OF_A_PATTERN);
  });
  return restrict(dfa, (label, target) => !isPattern[target] && label.trim() !== '');
}

/** A tag after the part of speech counts as a suffix. */
export function readMorphology(transducer: Transducer, maxSuffixes?: number): Morphology {
  const { file, side } = transducer.parts;
  const all = new SurfaceAutomaton(transducer).minimal();
  const bounded =
    maxSuffixes === undefined ? all : new SurfaceAutomaton(transducer, maxSuffixes + 1).minimal();
  const writable = restrict(
    bounded,
    (label) => !/[\p{Cc}\\]/u.test(label) && label.charCodeAt(0) !== ANY_CHARACTER,
  );
  const single = singleWords(writable);
  if (single.labels.length === 0 && (writable.labels.length === 0 || hasCycles(writable))) {
    const bound = maxSuffixes === undefined ? '' : ' within that many suffixes';
    throw new InputError(`has no word on its ${side} side${bound} that Hunspell could hold`, { file });
  }
  if (longestPath(writable) > LONGEST_PATH) {
    throw new InputError(`has a word of more than ${LONGEST_PATH} letters`, { file });
  }
  const digitRun = findDigitRun(single);
  return { all, writable, single: hasCycles(single) ? withShortNumbers(single) : single, digitRun };
}

/** The largest of its sets of words that is finite, and whose plan takes about `bytes` or fewer. */
export function exactForms({ writable, single }: Morphology, levels: 1 | 2, bytes: number): Dfa | undefined {
  return [...new Set([writable, single])].find(
    (forms) =>
      !hasCycles(forms) && new Cutter(plainLanguage(forms), { levels }).settle(2).estimate.bytes <= bytes,
  );
}

/** Raises the budget until the plan would pass about `bytes`, or next to nothing is left out. */
export function likeliestPlan({ single }: Morphology, levels: 1 | 2, bytes: number): Plan {
  const likelihood = likelihoodOf(single);
  const cutterFor = (keepFinite: boolean): Cutter =>
    new Cutter(plainLanguage(single), { levels, likelihood, keepFinite });
  let cutter = cutterFor(true);
  // At this budget every stem is in, so the size is mostly that of the finite paradigms.
  if (cutter.settle(2, MAX_BUDGET / 2).estimate.bytes > bytes / 2) cutter = cutterFor(false);
  let budget = 16;
  for (const step of [8, 4, 2, 1]) {
    while (budget + step <= MAX_BUDGET) {
      const { estimate } = cutter.settle(2, budget + step);
      if (estimate.bytes > bytes) break;
      budget += step;
      if (estimate.lost < NEGLIGIBLE && budget >= MAX_BUDGET / 2) return cutter.settle(5, budget).plan();
      if (step < 8) break;
    }
  }
  return cutter.settle(5, budget).plan();
}
