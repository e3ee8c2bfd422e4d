import { withQueue } from '@lexmill/cluster';
import {
  DEFAULT_DICTIONARY,
  type DictionaryOptions,
  openDictionary,
  openOptions,
} from '@lexmill/dictionaries';
import { type JobResult, namedInputs, type Outcome, resultOf } from '@lexmill/report';
import {
  type CorpusOptions,
  countCorpus,
  type Coverage,
  coverageOf,
  type CutOptions,
  findUnknown,
  rulesFor,
  withCrew,
} from '@lexmill/survey';
import { unknownReport } from './unknown-report.js';

export interface UnknownOptions extends CorpusOptions, CutOptions, DictionaryOptions {
  /** A SPEC. Default: `he`. */
  readonly dictionary?: string;
}

export interface UnknownRow {
  readonly word: string;
  readonly count: number;
  /** From 1. */
  readonly rank: number;
  /** Of the running words, from 0 to 1. */
  readonly share: number;
  /** The share that would be recognised with this word and all those above it added. */
  readonly coverage: number;
}

async function findAndReport(inputs: readonly string[], options: UnknownOptions): Promise<Outcome<Coverage>> {
  const dictionary = await openDictionary(options.dictionary ?? DEFAULT_DICTIONARY, openOptions(options));
  const counts = await countCorpus(
    inputs,
    rulesFor([dictionary], options),
    withQueue({ ...options, readers: [dictionary] }),
  );
  const found = await findUnknown(counts, dictionary, options);
  const summary = coverageOf(counts, found, dictionary.spec);
  return { summary, report: () => unknownReport(summary, found) };
}

export function unknownJob(inputs: readonly string[], options: UnknownOptions): Promise<Outcome<Coverage>> {
  return withCrew(inputs, options, (settings) => findAndReport(inputs, settings));
}

/** The words of a corpus that a dictionary lacks: most frequent first, ties by code point. */
export function unknown(
  inputs: string | readonly string[],
  options: UnknownOptions = {},
): Promise<JobResult<Coverage, UnknownRow>> {
  return resultOf(options, (settings) => unknownJob(namedInputs(inputs), settings));
}
