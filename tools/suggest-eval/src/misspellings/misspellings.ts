import { withQueue } from '@lexmill/cluster';
import { checkRealWordOptions } from '@lexmill/correct/node';
import { DEFAULT_DICTIONARY } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { type JobResult, namedInputs, resultOf } from '@lexmill/report';
import {
  type CorpusOptions,
  type Coverage,
  type CutOptions,
  openVerdicts,
  type VerdictOptions,
  withRereadable,
} from '@lexmill/survey';
import { type DecisionOptions, openWithDecisions } from '@lexmill/survey/decisions';
import { knownErrors } from './decided.js';
import { realWordRows, surveyWithText, withRealWords } from './in-context.js';
import { misspellingsReport } from './misspellings-report.js';
import { rankedRows } from './ranked-rows.js';
import type { MisspellingRow } from './row.js';

export interface MisspellingsOptions extends CorpusOptions, CutOptions, VerdictOptions, DecisionOptions {
  /** A SPEC. Default: `he`. */
  readonly dictionary?: string;
  /** From 0 to 1: a word that is less likely than this to be an error is set apart. Default: 0.6. */
  readonly minConfidence?: number;
  /** Only the errors, or only the other unknown words. */
  readonly only?: 'errors' | 'unlisted';
  /** What counts as one document. Default: each of several text files; else a line or record. */
  readonly document?: 'file' | 'record';
  /** Also list the accepted words that `model` finds out of place. */
  readonly realWords?: boolean;
}

const BATCH_ROWS = 1000;

export interface Misspellings {
  readonly summary: Coverage;
  /** The rows, most frequent first. They are worked out as they are read, once. */
  readonly batches: AsyncIterable<readonly MisspellingRow[]>;
}

export async function allRows(batches: Misspellings['batches']): Promise<MisspellingRow[]> {
  const rows: MisspellingRow[] = [];
  for await (const batch of batches) for (const row of batch) rows.push(row);
  return rows;
}

/** `isForPeople` says that errors will be shown apart from the other words, and so that `top` cuts each. */
export async function findMisspellings(
  inputs: readonly string[],
  options: MisspellingsOptions,
  isForPeople = false,
): Promise<Misspellings> {
  const { only, top = Infinity, minCount = 0, minConfidence: threshold } = options;
  const { dictionary, decided } = await openWithDecisions(options.dictionary ?? DEFAULT_DICTIONARY, options);
  if (!dictionary.speller)
    throw new InputError(
      `"${dictionary.spec}" is another program, and ranking needs a dictionary's own files`,
    );
  checkRealWordOptions(options);
  const verdictsOn = await openVerdicts(dictionary, options);
  const { survey, text, doubted, ruledWrong } = await withRereadable(inputs, options, async (corpus) => {
    const { survey, text } = await surveyWithText(corpus, dictionary, withQueue(options));
    const wantsRealWords = options.realWords && only !== 'unlisted';
    return {
      survey,
      ruledWrong: await knownErrors(decided, dictionary.speller!, corpus, survey, {
        ...options,
        readers: [dictionary],
      }),
      text,
      doubted: wantsRealWords ? await realWordRows(corpus, dictionary, survey.evidence, options) : [],
    };
  });
  const { evidence, coverage: summary } = survey;
  if (!evidence.sightings)
    options.onNote?.('the corpus has counts but no running text, so the verdicts have less to go on');
  const verdicts = verdictsOn(evidence, { threshold, text });
  const sources = { survey, verdicts, speller: dictionary.speller, decided, ruledWrong };
  const batches = rankedRows(sources, withQueue({ ...options, isForPeople }));
  const undecided = doubted.filter(({ word }) => !decided?.of(word, true));
  async function* merged(): Misspellings['batches'] {
    const cuts = { top, minCount, threshold, cutsErrorsAlone: isForPeople };
    const rows = withRealWords(await allRows(batches), undecided, cuts);
    for (let at = 0; at < rows.length; at += BATCH_ROWS) yield rows.slice(at, at + BATCH_ROWS);
  }
  return { summary, batches: undecided.length > 0 ? merged() : batches };
}

/** A corpus's unknown words, most frequent first, each with its verdict and a misspelling with its correction. */
export function misspellings(
  inputs: string | readonly string[],
  options: MisspellingsOptions = {},
): Promise<JobResult<Coverage, MisspellingRow>> {
  return resultOf(options, async (settings) => {
    const { summary, batches } = await findMisspellings(namedInputs(inputs), settings);
    const rows = await allRows(batches);
    return { summary, report: (format) => misspellingsReport(rows, { coverage: summary, format }) };
  });
}
