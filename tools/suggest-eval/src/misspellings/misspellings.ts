import { withQueue } from '@lexmill/cluster';
import { checkRealWordOptions } from '@lexmill/correct/node';
import { DEFAULT_DICTIONARY } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import { type JobResult, namedInputs, type Outcome, resultOf } from '@lexmill/report';
import {
  type CorpusOptions,
  type Coverage,
  coverageSummary,
  type CutOptions,
  forEachJudged,
  openVerdicts,
  type VerdictOptions,
  withRereadable,
} from '@lexmill/survey';
import { type DecisionOptions, openWithDecisions } from '@lexmill/survey/decisions';
import { decidedVerdict, knownErrors, withKnownErrors } from './decided.js';
import { realWordRows, surveyWithText, withRealWords } from './in-context.js';
import { misspellingsReport } from './misspellings-report.js';
import { isError, type MisspellingRow, rowMaker } from './row.js';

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

/** `isForPeople` says that errors will be shown apart from the other words, and so that `top` cuts each. */
export async function misspellingsJob(
  inputs: readonly string[],
  options: MisspellingsOptions,
  isForPeople = false,
): Promise<Outcome<Coverage>> {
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
  const { evidence, coverage: summary, rest } = survey;
  if (!evidence.sightings)
    options.onNote?.('the corpus has counts but no running text, so the verdicts have less to go on');
  const verdicts = verdictsOn(evidence, { threshold, text });
  const rowOf = rowMaker(dictionary.speller, (word) => verdicts.stemsOf(word));

  function* ranked(): Iterable<[word: string, count: number]> {
    yield* evidence.unknown;
    yield* rest;
  }

  const rows: MisspellingRow[] = [];
  let setAside = 0;
  const room = { errors: only === 'unlisted' ? 0 : top, unlisted: only === 'errors' ? 0 : top };
  const isFull = (): boolean => (isForPeople && !only ? room.errors === 0 : rows.length >= top);
  const step = {
    step: 'correcting',
    verdicts,
    tokensOf: (entry: [word: string, count: number]) => [entry],
    total: Math.min(summary.distinctUnknown, only || isForPeople ? Infinity : top),
  };
  await forEachJudged(withKnownErrors(ranked(), ruledWrong), step, withQueue(options), ([word, count]) => {
    if (isFull() || count < minCount) return false;
    const ruled = decided?.of(word, ruledWrong.has(word));
    if (ruled?.isRight) return (setAside++, true);
    const weighed = verdicts.of(word, count);
    const verdict = decided ? decidedVerdict(weighed, decided, ruled) : weighed;
    const group = isError({ verdict: verdict.kind }) ? 'errors' : 'unlisted';
    if (room[group] === 0) return true;
    room[group]--;
    rows.push(rowOf(word, count, verdict, evidence.sightings?.get(word) ?? ruledWrong.get(word)?.sighting));
    return true;
  });
  if (setAside > 0)
    options.onNote?.(`unknown words that triage has settled, and that are left out: ${grouped(setAside)}`);
  const coverage = coverageSummary(summary);
  const undecided = doubted.filter(({ word }) => !decided?.of(word, true));
  const shown = withRealWords(rows, undecided, { top, minCount, threshold, cutsErrorsAlone: isForPeople });
  return { summary, report: (format) => misspellingsReport(shown, { coverage, format, only }) };
}

/** A corpus's unknown words, most frequent first, each with its verdict and a misspelling with its correction. */
export function misspellings(
  inputs: string | readonly string[],
  options: MisspellingsOptions = {},
): Promise<JobResult<Coverage, MisspellingRow>> {
  return resultOf(options, (settings) => misspellingsJob(namedInputs(inputs), settings));
}
