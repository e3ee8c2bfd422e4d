import { type JobResult, namedInputs, type Outcome, resultOf } from '@lexmill/report';
import type { CorpusOptions, CutOptions, VerdictOptions } from '@lexmill/survey';
import { triageReport } from './report.js';
import type { Kind } from './row.js';
import { openSubject, type SubjectOptions } from './subject.js';
import { type Subject, type Triage, triageCorpus } from './triage-corpus.js';

export interface TriageOptions
  extends CorpusOptions, CutOptions, Omit<VerdictOptions, 'thorough'>, SubjectOptions {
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
): Promise<Outcome<TriageSummary> & { readonly result: Triage }> {
  const { maxWords = MOST_WORDS_GROUPED, contexts = 3 } = options;
  const result = await triageCorpus(inputs, subject, { ...options, maxWords, contexts });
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
