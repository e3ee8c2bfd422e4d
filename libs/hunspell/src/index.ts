export { Hunspell } from './hunspell.js';
export type { Warning } from './read/source.js';
export { compileHunspell } from './tables/compile.js';
