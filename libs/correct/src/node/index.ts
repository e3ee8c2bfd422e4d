export {
  checkRealWordOptions,
  openCorrector,
  prepareCorrector,
  type RankingOptions,
} from './open-corrector.js';
export type { PackedText } from '../context/text-at-hand.js';
export { readTextAtHand, runningText } from './running-text.js';
export type { GlancingCorrector } from '../corrector.js';
