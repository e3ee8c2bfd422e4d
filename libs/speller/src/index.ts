export { checkInText, countListed, partsOf, searchSpacesOf, soleHunspell } from './ask-speller.js';
export type { ListOptions, PrefixedForms, SearchSpace, StoredForm } from './capabilities.js';
export { DifferenceSpeller, isRemovedBy } from './difference-speller.js';
export { HunspellSpeller } from './hunspell-speller.js';
export { sieveFor } from './sieve.js';
export type { Reading, Speller } from './speller.js';
export { TransducerSpeller } from './transducer-speller.js';
export { UnionSpeller } from './union-speller.js';
export { WordListSpeller } from './word-list-speller.js';
