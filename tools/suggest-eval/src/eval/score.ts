import type { Answers } from './checkers.js';
import { EDIT_TYPES, type EditType, editType } from './edit-type.js';
import type { FalseAlarms } from './false-alarms.js';
import type { Pair } from './pair.js';
import { effectiveSize, signTest, wilsonInterval } from './statistics.js';

/** What one checker made of one pair. */
export interface Outcome {
  readonly pair: Pair;
  readonly edit: EditType;
  /** The misspelling is a word of its dictionary. */
  readonly isRealWord: boolean;
  /** It let the misspelling pass. */
  readonly isMissed: boolean;
  /** It accepted none of the right answers. */
  readonly isRejected: boolean;
  /** The place of the first right answer among its suggestions, from 1; Infinity when there is none. */
  readonly rank: number;
  readonly firstSuggestion: string;
}

export interface Score {
  readonly checker: string;
  readonly outcomes: readonly Outcome[];
  readonly millisecondsPerWord: number;
  readonly falseAlarms?: FalseAlarms;
}

export function score(pairs: readonly Pair[], answers: Answers, ignoreCase: boolean): Score {
  const comparable = (word: string): string => {
    const plain = word.normalize('NFC').replace(/[’׳]/g, "'").replaceAll('״', '"');
    return ignoreCase ? plain.toLowerCase() : plain;
  };
  const outcomes = pairs.map((pair): Outcome => {
    const suggestions = answers.suggestions.get(pair) ?? [];
    const right = pair.right.map(comparable);
    return {
      pair,
      edit: editType(pair.wrong, pair.right),
      isRealWord: answers.accepts(pair.wrong),
      isMissed: !answers.suggestions.has(pair),
      isRejected: !pair.right.some(answers.accepts),
      rank: suggestions.findIndex((word) => right.includes(comparable(word))) + 1 || Infinity,
      firstSuggestion: suggestions[0] ?? '',
    };
  });
  return { checker: answers.checker, outcomes, millisecondsPerWord: answers.millisecondsPerWord };
}

/** Weighted by pair. Every pair counts, whether or not the checker noticed the error. */
export function mean(outcomes: readonly Outcome[], value: (outcome: Outcome) => number | boolean): number {
  let [sum, weights] = [0, 0];
  for (const outcome of outcomes) {
    sum += outcome.pair.weight * Number(value(outcome));
    weights += outcome.pair.weight;
  }
  return weights === 0 ? 0 : sum / weights;
}

export function shareWithin(outcomes: readonly Outcome[], rank: number): number {
  return mean(outcomes, (outcome) => outcome.rank <= rank);
}

export function intervalWithin(outcomes: readonly Outcome[], rank: number): [low: number, high: number] {
  return wilsonInterval(shareWithin(outcomes, rank), effectiveSize(outcomes.map(({ pair }) => pair.weight)));
}

export function byEdit(outcomes: readonly Outcome[]): [EditType, Outcome[]][] {
  return EDIT_TYPES.map((type): [EditType, Outcome[]] => [
    type,
    outcomes.filter(({ edit }) => edit === type),
  ]).filter(([, group]) => group.length > 0);
}

export interface Change {
  readonly before: Outcome;
  readonly after: Outcome;
}

export interface Comparison {
  readonly better: readonly Change[];
  readonly worse: readonly Change[];
  /** The sign test on the pairs that just one of the two gets right first. */
  readonly pValue: number;
}

/** How `other` differs from `baseline`, pair by pair. Pairs that gain or lose first place come first. */
export function compare(baseline: Score, other: Score): Comparison {
  const size = ({ before, after }: Change): number =>
    after.pair.weight * Math.abs(1 / after.rank - 1 / before.rank);
  const changes = baseline.outcomes
    .map((before, at) => ({ before, after: other.outcomes[at] }))
    .sort((a, b) => size(b) - size(a));
  const better = changes.filter(({ before, after }) => after.rank < before.rank);
  const worse = changes.filter(({ before, after }) => after.rank > before.rank);
  const won = better.filter(({ after }) => after.rank === 1).length;
  const lost = worse.filter(({ before }) => before.rank === 1).length;
  return { better, worse, pValue: signTest(won, lost) };
}
