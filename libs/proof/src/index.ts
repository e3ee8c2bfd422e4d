export type { Finding, Morphology, Reading, Spelling } from './language.js';
export { parseRules } from './notation/rule-file.js';
export { Proofreader, type ProofreaderParts, type Synonyms, type TaggedWord } from './proofreader.js';
