export type { Analysis } from './analyze.js';
export type { WordCount } from './expand.js';
export { Hunspell } from './hunspell.js';
export type { Warning } from './read/source.js';
export type { Edit, Suggestion } from './suggest/suggestion.js';
export { compileHunspell } from './tables/compile.js';
