export { inflect, parseEntry, readLexicon } from './hebrew/index.js';
export type {
  Entry,
  Features,
  Form,
  InflectOptions,
  Paradigm,
  PrefixBit,
  SpellingStandard,
} from './hebrew/index.js';
