export {
  checkRealWordOptions,
  openCorrector,
  prepareCorrector,
  type RankingOptions,
} from './open-corrector.js';
export { readTextAtHand, runningText } from './running-text.js';
