export type { EvaluateRow } from './eval/eval-report.js';
export { evaluate, type EvaluateOptions, type EvaluateSummary } from './eval/evaluate.js';
export { type MisspellingRow, misspellings, type MisspellingsOptions } from './misspellings/misspellings.js';
