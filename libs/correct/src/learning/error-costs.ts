// Error costs from examples, after Brill and Moore. A change's cost is minus the logarithm of how often it was
// made out of how often it could have been: if 40 examples have b for v, and their right words hold 200 v's,
// that is one chance in five. The same is counted beside each neighbouring letter, and such a rule is kept
// where it is clearly cheaper than the plain one. Every example is an error, so a constant allows for the words
// that were written rightly.
import { KINDS } from '../places.js';
import { groupBy } from '../grouping.js';
import { foldCase, withoutAccents } from '../letters.js';
import { align, type Change, EDGE } from './align.js';

export interface Example {
  readonly typed: string;
  readonly meant: string;
  /** How much it counts; 1 for a labelled error that was seen once. */
  readonly weight: number;
}

/** In nats, and in lower case. */
export interface LearntRule extends Change {
  readonly cost: number;
  readonly kind: string;
}

/** What a change costs that is made at every chance. It sets learnt rules level with the default costs. */
const BASE_COST = 1.5;
/** One word says little of others, however often it is misspelt. So a change's heaviest example counts only this. */
const HEAVIEST_COUNTS = 0.25;
const LEAST_EVIDENCE = 0.3;
/** Chances that are added to those seen, so that a few examples cannot make a rule very cheap. */
const UNSEEN_CHANCES = 15;
/** How much cheaper a rule must be with its neighbours than without. */
const LEAST_GAIN = 0.7;
const WHOLE_WORD_COST = 3.5;
const LONGEST_PIECE = 3;
/** More edits than this for each letter is another word, not a slip. */
const MOST_EDITS_PER_LETTER = 0.5;
const LONGEST_EXAMPLE = 40;
/** No rule is needed for what costs as much as any wrong letter. */
const HIGHEST_COST = 9.5;

/** What a rule can hold: the other characters mean something in an error model. */
export const isSpellable = (text: string): boolean => /^[\p{L}\p{M}'"·-]*$/u.test(text);

function kindOf({ typed, meant, before }: Change): string {
  if (withoutAccents(typed) === withoutAccents(meant)) return KINDS.accent;
  if (typed === '' || meant === '') {
    if (typed + meant === before) return KINDS.doubling;
    return typed === '' ? KINDS.missing : KINDS.extra;
  }
  if (typed.length === 1 && meant.length === 1) return KINDS.wrong;
  return typed === [...meant].reverse().join('') ? KINDS.swapped : 'common mistake';
}

function usable(examples: readonly Example[]): Example[] {
  return examples
    .map(({ typed, meant, weight }) => ({ typed: foldCase(typed), meant: foldCase(meant), weight }))
    .filter(({ typed, meant, weight }) => weight > 0 && typed !== meant && isSpellable(typed + meant))
    .filter(({ typed, meant }) => Math.max(typed.length, meant.length) <= LONGEST_EXAMPLE);
}

const keyOf = ({ typed, meant, before, after }: Change): string => [typed, meant, before, after].join(' ');

/** The change by itself, then with its neighbours as far as they are known. */
function settingsOf({ typed, meant, before, after }: Change): Change[] {
  return [
    { typed, meant },
    ...(before ? [{ typed, meant, before }] : []),
    ...(after ? [{ typed, meant, after }] : []),
    ...(before && after ? [{ typed, meant, before, after }] : []),
  ];
}

export function learnRules(examples: readonly Example[]): LearntRule[] {
  const made = new Map<string, { change: Change; weight: number; heaviest: number }>();
  const chances = new Map<string, number>();
  const addChance = (piece: string, weight: number): void =>
    void chances.set(piece, (chances.get(piece) ?? 0) + weight);
  for (const { typed, meant, weight } of usable(examples)) {
    const { single, joined } = align(typed, meant);
    if (single.length > Math.max(1, MOST_EDITS_PER_LETTER * meant.length)) continue;
    const padded = EDGE + meant + EDGE;
    addChance('', weight * (meant.length + 1));
    for (let start = 0; start < padded.length; start++) {
      for (let end = start + 1; end <= Math.min(padded.length, start + LONGEST_PIECE + 2); end++)
        addChance(padded.slice(start, end), weight);
    }
    for (const change of [...single, ...joined].flatMap(settingsOf)) {
      if (Math.max(change.typed.length, change.meant.length) > LONGEST_PIECE) continue;
      const seen = made.get(keyOf(change)) ?? { change, weight: 0, heaviest: 0 };
      made.set(keyOf(change), {
        change,
        weight: seen.weight + weight,
        heaviest: Math.max(seen.heaviest, weight),
      });
    }
  }

  function costOf(change: Change): number {
    const { weight = 0, heaviest = 0 } = made.get(keyOf(change)) ?? {};
    const evidence = weight - heaviest + HEAVIEST_COUNTS * Math.min(1, heaviest);
    if (evidence < LEAST_EVIDENCE) return HIGHEST_COST;
    const couldHave = chances.get((change.before ?? '') + change.meant + (change.after ?? '')) ?? weight;
    return Math.min(HIGHEST_COST, BASE_COST - Math.log(evidence / (couldHave + UNSEEN_CHANCES)));
  }

  return [...made.values()].flatMap(({ change }) => {
    const plainer = settingsOf(change).filter((other) => keyOf(other) !== keyOf(change));
    const rival = plainer.length === 0 ? HIGHEST_COST : Math.min(...plainer.map(costOf)) - LEAST_GAIN;
    const cost = costOf(change);
    return cost < rival ? { ...change, cost, kind: kindOf(change) } : [];
  });
}

/** A misspelling that someone has corrected is corrected in the same way again, however far the two are apart. */
export function wholeWordRules(examples: readonly Example[]): LearntRule[] {
  return [...groupBy(usable(examples), ({ typed }) => typed).values()].flatMap((alike) => {
    const total = alike.reduce((sum, { weight }) => sum + weight, 0);
    return alike.map(({ typed, meant, weight }) => {
      const { single, joined } = align(typed, meant);
      const kind = kindOf(joined[0] ?? single[0]);
      const cost = WHOLE_WORD_COST - Math.log(weight / total);
      return { typed, meant, before: EDGE, after: EDGE, cost, kind };
    });
  });
}
