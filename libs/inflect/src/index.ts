export { guessEntries, inflect, parseEntry, readLexicon } from './hebrew/index.js';
export type {
  AttestedWord,
  Entry,
  Features,
  Form,
  Guess,
  InflectOptions,
  Paradigm,
  PrefixBit,
  SpellingStandard,
} from './hebrew/index.js';
export { demutate, inflectWelsh, mutate, type Mutation, type WelshForm } from './welsh/index.js';
