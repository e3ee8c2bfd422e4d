export { HunspellSpeller } from './hunspell-speller.js';
export type { Reading, Speller } from './speller.js';
export { UnionSpeller } from './union-speller.js';
export { WordListSpeller } from './word-list-speller.js';
