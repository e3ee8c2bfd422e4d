export { type Correction, type Corrector, type CorrectorOptions, createCorrector } from './corrector.js';
export type { Frequencies } from './priors.js';
export { commonWords } from './languages.js';
