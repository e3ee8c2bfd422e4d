export {
  type Correction,
  type Corrector,
  type CorrectorOptions,
  createCorrector,
  type Frequencies,
} from '@lexmill/correct';
export { LexiconSpeller } from '@lexmill/hebrew';
export {
  HunspellSpeller,
  type Reading,
  type Speller,
  TransducerSpeller,
  UnionSpeller,
  WordListSpeller,
} from '@lexmill/speller';
