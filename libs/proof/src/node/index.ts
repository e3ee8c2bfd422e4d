export type { Finding } from '../language.js';
export type { Proofreader } from '../proofreader.js';
export { openProofreader, type ProofOptions } from './open.js';
