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
export { demutate, inflectWelsh, mutate, type Mutation, type WelshForm } from './welsh/index.js';
