export {
  budgetFor,
  type CorpusOptions,
  countCorpus,
  type CountingOptions,
  readOptions,
  rulesFor,
  WORK_FOLDER,
} from './count-corpus.js';
export { forEachWord, type JobOptions, type Progress, stopIfAborted } from './job.js';
export { bareWordOf } from './lookup/bare-word.js';
export { judgeCorpus } from './lookup/judge-corpus.js';
export { recogniserOf, recogniseWith } from './lookup/recogniser.js';
export {
  type Coverage,
  coverageOf,
  coverageSummary,
  type CutOptions,
  findUnknown,
  type UnknownWords,
} from './unknown-words.js';
