export {
  budgetFor,
  type CorpusOptions,
  countCorpus,
  type CountingOptions,
  WORK_FOLDER,
  withCrew,
} from './count-corpus.js';
export { dictionaryHints, readOptions } from './read-options.js';
export { forEachWord, type JobOptions, type Progress, stopIfAborted } from './job.js';
export { bareWordOf } from './lookup/bare-word.js';
export { judgeCorpus } from './lookup/judge-corpus.js';
export { recogniserOf, recogniseWith, wordFinderOf } from './lookup/recogniser.js';
export {
  type Coverage,
  coverageOf,
  coverageSummary,
  type CutOptions,
  findUnknown,
  type UnknownWords,
} from './unknown-words.js';
export { type Evidence, evidenceOfText } from './evidence/evidence.js';
export { type Rereadable, withRereadable } from './evidence/rereadable.js';
export { type Example, exampleText, type Sighting } from './evidence/sighting.js';
export {
  MOST_WATCHED,
  sightingsOfGroups,
  type Survey,
  surveyCorpus,
  type SurveyOptions,
  surveyRereadable,
} from './evidence/survey-corpus.js';
export { USE_ORDERS, UseIndex, type UseOrder } from './evidence/use-index.js';
export { openVerdicts, type VerdictOptions, type VerdictsOn } from './verdict/open-verdicts.js';
export {
  type Chances,
  kindOf,
  LIKELY,
  SURE,
  type Verdict,
  VERDICT_KINDS,
  type VerdictKind,
  type Verdicts,
} from './verdict/verdict.js';
export { LetterModel } from './verdict/letter-model.js';
export { differenceOf, looksLikeAcronym } from './verdict/spelling-shapes.js';
export { mergedSightings, packSightings } from './evidence/stored.js';
export { rulesFor } from './rules-for.js';
export { forEachJudged, judgedBatches } from './verdict/for-each-judged.js';
export { startJudging } from './verdict/head-start.js';
export type { GroupSighting } from './evidence/followed-words.js';
export type { OwnText } from './verdict/own-text.js';
export { startOwnText, type TextReading } from './verdict/read-own-text.js';
export type { JudgingOptions } from './verdict/team.js';
