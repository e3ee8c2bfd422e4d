export { compressInputs } from './compress.js';
export { canonicalLocale } from './extension.js';
export { type Language, type PrefixRule, Usages } from './language.js';
export type { Input } from './input.js';
export { InputWords } from './input-words.js';
export { EMPTY, WordSets } from './word-sets.js';
export { hebrewMarks } from './directives.js';
