// A lexicographer's decisions as pairs: each misspelt form with its own correction.
import { InputError } from '@lexmill/io';
import {
  correctionsIn,
  type Decisions,
  isRecord,
  parseRejections,
  readDecisions,
} from '@lexmill/survey/decisions';
import { type Pair, pairOf } from './pair.js';

const pairsIn = (decisions: Decisions): Pair[] =>
  correctionsIn(decisions).map(({ wrong, right, place }) => pairOf(wrong, [right], 1, place));

/** For a file that has been read, and has no others beside it, such as standard input. */
export function pairsInDecisionLines(lines: readonly string[], file: string): Pair[] {
  if (isRecord(lines))
    throw new InputError('is a record of decisions, which must be named as a file', { file });
  const standing = parseRejections(lines, file);
  const byForm = new Map(standing.flatMap((line) => line.forms.map((form) => [form, line])));
  return pairsIn({ standing, byForm, revived: [], files: [] });
}

/** With the record beside them, so that what was undone is no pair. */
export function decisionPairs(path: string, { mayBeEmpty = false } = {}): Pair[] {
  const pairs = pairsIn(readDecisions(path));
  if (pairs.length === 0 && !mayBeEmpty)
    throw new InputError('has no pairs of a misspelling and its correction', { file: path });
  return pairs;
}
