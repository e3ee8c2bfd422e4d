export { openCorrector, prepareCorrector, type RankingOptions } from './open-corrector.js';
