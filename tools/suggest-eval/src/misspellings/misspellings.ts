import { withQueue } from '@lexmill/cluster';
import { entriesOf } from '@lexmill/corpus/internal';
import { prepareCorrector, type RankingOptions } from '@lexmill/correct/node';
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
  coverageSummary,
  type CutOptions,
  findUnknown,
  forEachWord,
  rulesFor,
} from '@lexmill/survey';
import { corpusFrequencies } from './corpus-frequencies.js';
import { diagnose, type Diagnosis, isError } from './diagnose.js';
import { misspellingsReport } from './misspellings-report.js';

export interface MisspellingsOptions
  extends CorpusOptions, CutOptions, DictionaryOptions, Omit<RankingOptions, 'quick'> {
  /** A SPEC. Default: `he`. */
  readonly dictionary?: string;
  /** From 0 to 1: a word that is less likely than this to be an error is set apart. Default: 0.5. */
  readonly minConfidence?: number;
  /** Only the errors, or only the names and missing entries. */
  readonly only?: 'errors' | 'unlisted';
  /** Search as far as `suggest` does, which is several times slower. */
  readonly thorough?: boolean;
}

export type MisspellingRow = Diagnosis;

export const LIKELY = 0.5;

export async function misspellingsJob(
  inputs: readonly string[],
  options: MisspellingsOptions,
): Promise<Outcome<Coverage>> {
  const { only, top = Infinity, minConfidence = LIKELY } = options;
  const dictionary = await openDictionary(options.dictionary ?? DEFAULT_DICTIONARY, openOptions(options));
  const correctorFor = await prepareCorrector(dictionary, { ...options, quick: !options.thorough });
  const counts = await countCorpus(inputs, rulesFor([dictionary], options), withQueue(options));
  const unknown = await findUnknown(counts, dictionary, { ...options, top: undefined });
  const corrector = correctorFor(corpusFrequencies(counts, unknown.distinct));
  const diagnoses: Diagnosis[] = [];
  const step = { step: 'correcting', total: Math.min(unknown.distinctUnknown, only ? Infinity : top) };
  await forEachWord(entriesOf(unknown.ranked), step, options, ([word, count]) => {
    if (diagnoses.length >= top) return false;
    const diagnosis = diagnose(word, count, dictionary.speller!, corrector, minConfidence);
    if (!only || isError(diagnosis) === (only === 'errors')) diagnoses.push(diagnosis);
    return true;
  });
  const summary = coverageOf(counts, unknown, dictionary.spec);
  const coverage = coverageSummary(summary);
  return { summary, report: (format) => misspellingsReport(diagnoses, { coverage, format, only }) };
}

/** A corpus's misspellings with their corrections, most frequent first. */
export function misspellings(
  inputs: string | readonly string[],
  options: MisspellingsOptions = {},
): Promise<JobResult<Coverage, MisspellingRow>> {
  return resultOf(options, (settings) => misspellingsJob(namedInputs(inputs), settings));
}
