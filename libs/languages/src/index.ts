export {
  BUILT_IN_SPECS,
  LANGUAGE_CODES,
  listedWords,
  profileOf,
  profileOfEditorName,
  profileOfSpec,
} from './find.js';
export { PROFILES } from './profiles.js';
export {
  COMMON_UNSPACED_WORDS,
  KINDRED_SCRIPTS,
  lookalikesOf,
  PUNCTUATED_WORDS,
  unmixedSpellings,
  UNSPACED_LETTERS,
} from './scripts.js';
export type { Writing } from './writing.js';
