export { buildLxm } from './build-lxm.js';
export type { Dictionary, OpenOptions } from './dictionary.js';
export { hunspellOf } from './hunspell-order.js';
export { builtInBase, findHunspellBase, packageBase } from './locate.js';
export { hunspellBaseOf } from './open-supplement.js';
export { openDictionary, openSpeller, splitUnion, withoutSwitches } from './open.js';
export { DEFAULT_DICTIONARY, type DictionaryOptions, openOptions } from './options.js';
export { builtInHeadwords, builtInWelshForms } from './welsh-lexicon.js';
