export { type RuleResult, runExamples } from './examples.js';
export { applyFindings } from './findings.js';
