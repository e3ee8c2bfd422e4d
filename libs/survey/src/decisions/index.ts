export type { DecidedWords, Ruled } from './decided-words.js';
export {
  cellOf,
  type Choice,
  type Decision,
  isRejection,
  linesOf,
  type Ruling,
  splitComment,
  stepOf,
} from './decision.js';
export { specWithLists } from './open-decided.js';
export {
  type Correction,
  correctionsIn,
  type Decisions,
  listLine,
  readDecisions,
  recordFilesIn,
} from './read-decisions.js';
export {
  isRecord,
  RECORD_HEAD,
  recordFolderOf,
  recordLine,
  REJECTED_FILE,
  rejectedFileOf,
} from './record.js';
export { isDecisionFile, parseRejections, REJECTIONS_HEAD } from './rejections.js';
export { type DecisionOptions, openWithDecisions, type WithDecisions } from './with-decisions.js';
