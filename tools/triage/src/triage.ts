import { type JobResult, namedInputs, type Outcome, resultOf } from '@lexmill/report';
import type { CorpusOptions, UseIndex, VerdictOptions } from '@lexmill/survey';
import type { RowChoice } from './choose-rows.js';
import { triageReport } from './report.js';
import type { Kind } from './row.js';
import { openSubject, type SubjectOptions } from './subject.js';
import { type Subject, type Triage, triageCorpus } from './triage-corpus.js';

export interface TriageOptions
  extends CorpusOptions, RowChoice, Omit<VerdictOptions, 'thorough'>, SubjectOptions {
  /** How many of the most frequent unknown words to group. Default: 30,000. */
  readonly maxWords?: number;
  /** Examples for each row. Default: 3. */
  readonly contexts?: number;
  /** What counts as one document. Default: each of several text files; else a line or record. */
  readonly document?: 'file' | 'record';
}

export interface TriageRow {
  readonly lemma: string;
  readonly kind: Kind;
  /** Lexicon lines, best first. */
  readonly entries: readonly string[];
  readonly count: number;
  /** As the corpus has them, most frequent first. */
  readonly forms: readonly string[];
  /** For a misspelling: what the first form should be. */
  readonly correction: string | null;
  /** Null when the corpus was given as counts that hold no evidence. */
  readonly documents: number | null;
  /** The share of the running words that the entry would add, from 0 to 1. */
  readonly gain: number;
  readonly contexts: readonly string[];
  /** That its forms are misspellings, and why it has its kind. */
  readonly probability: number;
  readonly reason: string;
  /** That the first entry has the right base word and forms, if the row is a word. Null if there is no entry. */
  readonly confidence: number | null;
  /** What the first entry's flags do. */
  readonly explanation: string;
  /** The first few forms that the first entry would add, and that the corpus does not have. */
  readonly unattested: readonly string[];
  /** For a misspelling: `wrong->right` for each form that has a correction. */
  readonly corrections: readonly string[];
  /** What was noted when the row was put off. */
  readonly note: string;
  /** With `against`: the row's count in the older corpus, and the log-likelihood ratio of the change. */
  readonly older?: number;
  readonly keyness?: number;
}

export interface TriageSummary {
  readonly dictionary: string;
  /** Running words: all of them, and those that the dictionary lacks. */
  readonly words: number;
  readonly unknownWords: number;
  /** Distinct unknown words: all, those that earlier decisions rejected, and those beyond `maxWords`. */
  readonly distinctUnknown: number;
  readonly distinctRejected: number;
  readonly distinctUngrouped: number;
  readonly rows: number;
}

export const MOST_WORDS_GROUPED = 30_000;

export async function triageJob(
  inputs: readonly string[],
  subject: Subject,
  options: TriageOptions,
  uses?: UseIndex,
): Promise<Outcome<TriageSummary> & { readonly result: Triage }> {
  const { maxWords = MOST_WORDS_GROUPED, contexts = 3 } = options;
  const result = await triageCorpus(inputs, subject, { ...options, maxWords, contexts }, uses);
  const { dictionary, total, known, distinct, rows } = result;
  const summary = {
    dictionary: dictionary.spec,
    words: total,
    unknownWords: total - known,
    distinctUnknown: distinct.unknown,
    distinctRejected: distinct.rejected,
    distinctUngrouped: distinct.ungrouped,
    rows: rows.length,
  };
  return { result, summary, report: (format) => triageReport(result, format) };
}

/** A corpus's unknown words, grouped by the entry that would explain them, the greatest gain first. */
export function triage(
  inputs: string | readonly string[],
  options: TriageOptions = {},
): Promise<JobResult<TriageSummary, TriageRow>> {
  return resultOf(options, async (settings) =>
    triageJob(namedInputs(inputs), (await openSubject(settings)).subject, settings),
  );
}
