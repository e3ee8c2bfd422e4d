export type { EvaluateRow } from './eval/eval-report.js';
export { evaluate, type EvaluateOptions, type EvaluateSummary } from './eval/evaluate.js';
export { learn, type LearnOptions, type LearnSummary } from './learn/learn.js';
export { misspellings, type MisspellingsOptions } from './misspellings/misspellings.js';
export type { MisspellingRow } from './misspellings/row.js';
