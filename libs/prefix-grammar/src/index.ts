export { type Derivation, derive, formatDerivation } from './derive.js';
export { type Grammar, parseGrammar } from './grammar.js';
export { HEBREW_BITS, hebrewGrammar, hebrewPrefixes } from './hebrew.js';
export { type Prefix, type PrefixData, PrefixTable, type Split } from './prefix-table.js';
