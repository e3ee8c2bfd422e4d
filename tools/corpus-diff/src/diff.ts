import { withQueue } from '@lexmill/cluster';
import { type Dictionary, type DictionaryOptions, openDictionary, openOptions } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import { type JobResult, namedInputs, type Outcome, resultOf } from '@lexmill/report';
import { type CorpusOptions, countCorpus, type CutOptions, rulesFor, withCrew } from '@lexmill/survey';
import { compare } from './compare.js';
import { diffReport, type DiffTotals, totalsOf } from './diff-report.js';

export interface DiffOptions extends CorpusOptions, CutOptions, DictionaryOptions {
  /** Two or more SPECs. */
  readonly dictionaries: readonly string[];
  /** How many disagreements are allowed: a number of words, or a percentage such as `'0.1%'`. */
  readonly failAbove?: number | string;
  /** What `failAbove` counts. Default: distinct words. */
  readonly failBy?: 'distinct' | 'occurrences';
  /** Compares all the dictionaries' words, and takes no corpus. Rows also have `cause` and `place`. */
  readonly exact?: boolean;
  /** With `exact`: how many words are listed at most. Default: 100,000. */
  readonly maxWords?: number;
  /** With `exact`: `cause` gives a row for each entry or rule that made a difference. Default: `word`. */
  readonly by?: 'word' | 'cause';
}

export interface DiffSummary extends DiffTotals {
  /** Says by how much `failAbove` was passed, if it was. */
  readonly failure?: string;
  /** With `exact`: a sentence for each thing that was not compared, or not listed. */
  readonly limits?: readonly string[];
}

export interface DiffRow {
  readonly word: string;
  readonly count: number;
  /** `accept` or `reject`, under each name in the summary's `checkers`. */
  readonly [checker: string]: string | number;
}

export const isLimit = (text: string): boolean => /^\d+$|^\d*\.?\d+%$/.test(text);

function failureOf({ corpus, disagreements }: DiffTotals, options: DiffOptions): string | undefined {
  const { failAbove, failBy = 'distinct' } = options;
  if (failAbove === undefined) return undefined;
  const limit = String(failAbove);
  const allowed = limit.endsWith('%') ? (corpus[failBy] * parseFloat(limit)) / 100 : Number(limit);
  if (disagreements[failBy] <= allowed) return undefined;
  const found = `${grouped(disagreements[failBy])} ${failBy === 'distinct' ? 'distinct words' : failBy}`;
  return `the checkers disagree on ${found}, which is above ${limit}`;
}

async function compareAndReport(
  inputs: readonly string[],
  options: DiffOptions,
): Promise<Outcome<DiffSummary>> {
  const { dictionaries: specs = [], failAbove = 0 } = options;
  if (specs.length < 2) throw new InputError('give -d once for each of two or more checkers');
  if (!isLimit(String(failAbove))) throw new InputError('failAbove takes a number of words or a percentage');
  if (options.exact && inputs.length > 0)
    throw new InputError('--exact compares all words, and takes no corpus');
  if (!options.exact && (options.by ?? options.maxWords) !== undefined)
    throw new InputError('--by and --max-words go with --exact');
  const checkers: Dictionary[] = [];
  for (const spec of specs) checkers.push(await openDictionary(spec, openOptions(options)));
  if (options.exact) {
    const { summary, report } = await (await import('./exact/exact-diff.js')).exactDiff(checkers, options);
    return { summary: { ...summary, failure: failureOf(summary, options) }, report };
  }
  const counts = await countCorpus(
    inputs,
    rulesFor(checkers, options),
    withQueue({ ...options, readers: checkers }),
  );
  const comparison = await compare(counts, checkers, options);
  const totals = totalsOf(comparison, checkers);
  return {
    summary: { ...totals, failure: failureOf(totals, options) },
    report: () => diffReport(comparison, totals, counts.skippedTokens),
  };
}

export function diffJob(inputs: readonly string[], options: DiffOptions): Promise<Outcome<DiffSummary>> {
  return withCrew(inputs, options, (settings) => compareAndReport(inputs, settings));
}

/** The words of a corpus on which dictionaries disagree, most frequent first. With `exact`, pass no inputs. */
export function diff(
  inputs: string | readonly string[],
  options: DiffOptions,
): Promise<JobResult<DiffSummary, DiffRow>> {
  return resultOf(options, (settings) =>
    diffJob(options.exact ? [inputs].flat() : namedInputs(inputs), settings),
  );
}
