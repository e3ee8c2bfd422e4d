export { compressInputs } from './compress.js';
export { canonicalLocale } from './extension.js';
export { type Language, type PrefixRule, Usages } from './language.js';
export type { Input } from './source.js';
export { WordSets } from './word-sets.js';
