import { displayName } from '@lexmill/corpus/internal';
import type { RankingOptions } from '@lexmill/correct/node';
import {
  DEFAULT_DICTIONARY,
  type DictionaryOptions,
  openDictionary,
  openOptions,
} from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { percent } from '@lexmill/io/internal';
import { type JobResult, type Outcome, resultOf } from '@lexmill/report';
import { type JobOptions, rulesFor } from '@lexmill/survey';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { askAll, type Order } from './checkers.js';
import { evalReport, type EvaluateRow } from './eval-report.js';
import { falseAlarmsIn } from './false-alarms.js';
import { type PairOptions, readPairs } from './read-pairs.js';
import { type Score, score, shareWithin } from './score.js';

export interface EvaluateOptions
  extends PairOptions, DictionaryOptions, JobOptions, Omit<RankingOptions, 'quick'> {
  /** The checkers, as SPECs. Each after the first is compared with the first. Default: `he`. */
  readonly dictionaries?: readonly string[];
  /** Each of our dictionaries is scored in each order. Default: `ranked`. */
  readonly order?: Order | readonly Order[];
  /** Also look for errors that make another word. Needs `model`, and errors in context. */
  readonly realWords?: boolean;
  /** The path of a corpus without errors, in which to count each checker's false alarms. */
  readonly clean?: string;
  /** Only pairs where every checker sees the error and knows a right answer. */
  readonly reachable?: boolean;
  /** Count a suggestion that differs only in letter case. */
  readonly ignoreCase?: boolean;
  /** From 0 to 1: how often the first checker must be right first, and within five. */
  readonly minFirst?: number;
  readonly minTop5?: number;
  /** How many better and worse pairs a table lists. */
  readonly changes?: number;
  /** How many `pipe:` checkers run at once. Default: one for each core. */
  readonly jobs?: number;
  /** The `redis://` server through which workers make our suggestions. */
  readonly queue?: string;
}

export interface EvaluateSummary {
  readonly pairs: number;
  /** A sentence for each of `minFirst` and `minTop5` that was missed. */
  readonly failures: readonly string[];
}

export const CHANGES_SHOWN = 10;

/** The gates apply to the first checker: the others are there to compare it with. */
function failuresOf({ checker, outcomes }: Score, { minFirst, minTop5 }: EvaluateOptions): string[] {
  const gates = [
    { flag: '--min-first', rank: 1, least: minFirst },
    { flag: '--min-top5', rank: 5, least: minTop5 },
  ];
  return gates.flatMap(({ flag, rank, least = 0 }) => {
    const reached = shareWithin(outcomes, rank);
    return reached >= least - 1e-9
      ? []
      : `${checker} scores ${percent(reached)}, below the ${percent(least)} of ${flag}`;
  });
}

export async function evaluateJob(
  input: string,
  options: EvaluateOptions,
): Promise<Outcome<EvaluateSummary>> {
  const { order = 'ranked', jobs = availableParallelism(), changes = CHANGES_SHOWN } = options;
  const dictionaries = [];
  for (const spec of options.dictionaries?.length ? options.dictionaries : [DEFAULT_DICTIONARY])
    dictionaries.push(await openDictionary(spec, openOptions(options)));
  let pairs = await readPairs(input, options, dictionaries);
  if (options.realWords && !pairs.some(({ sentence }) => sentence))
    options.onWarning?.('the pairs have no sentences, so --real-words can mend none of them');
  const answers = await askAll(dictionaries, pairs, { ...options, order: [order].flat(), jobs });
  if (options.reachable) {
    pairs = pairs.filter(({ wrong, right }) =>
      answers.every(({ accepts }) => !accepts(wrong) && right.some(accepts)),
    );
  }
  if (pairs.length === 0)
    throw new InputError('has no pair that every checker could correct', { file: displayName(input) });
  const alarms =
    options.clean === undefined
      ? []
      : await falseAlarmsIn(options.clean, answers, rulesFor(dictionaries), options);
  const scores = answers.map((each, at) => ({
    ...score(pairs, each, options.ignoreCase ?? false),
    falseAlarms: alarms[at],
  }));
  return {
    summary: { pairs: pairs.length, failures: failuresOf(scores[0], options) },
    report: (format) => evalReport(scores, { source: basename(displayName(input)), format, changes }),
  };
}

/** Scores checkers' corrections on a file of misspelling pairs, and gives a row for each checker. */
export function evaluate(
  pairs: string,
  options: EvaluateOptions = {},
): Promise<JobResult<EvaluateSummary, EvaluateRow>> {
  return resultOf(options, (settings) => evaluateJob(pairs, settings));
}
