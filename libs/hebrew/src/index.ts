export { Hebrew2017Speller } from './hebrew-2017-speller.js';
export { formTestOf, HebrewSpeller } from './hebrew-speller.js';
export { checkedAutomaton, damaged } from './lexicon/damage.js';
export type { Lexicon } from './lexicon/lexicon.js';
export { LexiconSpeller } from './lexicon/lexicon-speller.js';
export {
  lexiconFromContent,
  lexiconToBytes,
  LXM_FORMAT,
  type LxmContent,
  readLxm,
  writeLxm,
  writeWords,
} from './lexicon/lxm.js';
export { numeralValue } from './lexicon/numerals.js';
export { packAutomaton, unpackAutomaton } from './lexicon/pack.js';
export { type LexiconSource, sourceKind } from './lexicon/sources.js';
export { currentFormsText, respeltParadigms } from './respellings.js';
export { pointedReadings } from './pointed/readings.js';
export { unpointedSpellings } from './pointed/unpointed.js';
