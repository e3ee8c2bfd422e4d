export {
  concordance,
  type ConcordanceOptions,
  type ConcordanceRow,
  type ConcordanceSummary,
} from './concordance.js';
export { diff, type DiffOptions, type DiffRow, type DiffSummary } from './diff.js';
export { unknown, type UnknownOptions, type UnknownRow } from './unknown.js';
