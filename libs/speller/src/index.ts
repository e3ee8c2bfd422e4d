export {
  type Correction,
  type Corrector,
  type CorrectorOptions,
  createCorrector,
  type Frequencies,
} from './correct/corrector.js';
export { HunspellSpeller } from './hunspell-speller.js';
export { LexiconSpeller } from './lexicon/lexicon-speller.js';
export type { Reading, Speller } from './speller.js';
export { TransducerSpeller } from './transducer-speller.js';
export { UnionSpeller } from './union-speller.js';
export { WordListSpeller } from './word-list-speller.js';
