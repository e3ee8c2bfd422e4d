export type { Dictionary, OpenOptions } from './dictionary.js';
export { openDictionary, openSpeller } from './open.js';
