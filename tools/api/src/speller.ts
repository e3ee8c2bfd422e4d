export {
  type Context,
  type ContextCorrector,
  type Correction,
  type Corrector,
  type CorrectorOptions,
  createCorrector,
  type Frequencies,
  type LanguageModel,
  type Neighbours,
  neighboursIn,
  openModel,
  TextAtHand,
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
