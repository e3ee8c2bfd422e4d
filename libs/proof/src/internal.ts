export type { Chooser } from './chooser.js';
export { type RuleResult, runExamples } from './examples.js';
export { applyFindings } from './findings.js';
