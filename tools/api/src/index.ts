// The root export: the corpus jobs. docs/libraries.md describes them.
export {
  concordance,
  type ConcordanceOptions,
  type ConcordanceRow,
  type ConcordanceSummary,
  diff,
  type DiffOptions,
  type DiffRow,
  type DiffSummary,
  unknown,
  type UnknownOptions,
  type UnknownRow,
} from '@lexmill/corpus-diff';
export { InputError } from '@lexmill/io';
export type { JobResult } from '@lexmill/report';
export {
  evaluate,
  type EvaluateOptions,
  type EvaluateRow,
  type EvaluateSummary,
  learn,
  type LearnOptions,
  type LearnSummary,
  type MisspellingRow,
  misspellings,
  type MisspellingsOptions,
} from '@lexmill/suggest-eval';
export type { Coverage, Progress } from '@lexmill/survey';
export { triage, type TriageOptions, type TriageRow, type TriageSummary } from '@lexmill/triage';
