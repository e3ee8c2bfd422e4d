export {
  type ContextCorrector,
  type Correction,
  type Corrector,
  type CorrectorOptions,
  createCorrector,
} from './corrector.js';
export type { Frequencies } from './priors.js';
export { commonWords } from './languages.js';
export { type Neighbours, neighboursAround, neighboursIn } from './context/neighbours.js';
export type { Context } from './context/rerank.js';
export { TextAtHand } from './context/text-at-hand.js';
export type { LanguageModel } from './ngrams/language-model.js';
export { openModel } from './ngrams/model-file.js';
