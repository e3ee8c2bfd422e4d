// What `lexmill learn` is made of.
export type { Example } from '../learning/error-costs.js';
export { learnErrors, type LearntErrors } from '../learning/error-learner.js';
export { foldCase } from '../letters.js';
export { packModel } from '../ngrams/model-file.js';
export { learnNgrams } from './learn-ngrams.js';
export { readErrorModel } from './open-corrector.js';
