export { triage, type TriageOptions, type TriageRow, type TriageSummary } from './triage.js';
