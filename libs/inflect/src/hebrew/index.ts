// Start at inflect.ts, then read spelling.ts: every paradigm passes through it.
export { readIrregularWords } from './irregular-words.js';
export { inflect } from './inflect.js';
export { type ParsedLexicon, parseEntry, parseLexicon, readLexicon, throwAll } from './lexicon-reader.js';
export { paradigmTables, withPreposition } from './paradigm-tables.js';
export { parseReadyForms } from './ready-forms.js';
export { hifLine, slotOf } from './slots.js';
export { spellFinalLetter } from './spelling.js';
export { cleanLine, sourceLines } from './source-lines.js';
export type {
  Binyan,
  Entry,
  Features,
  Form,
  InflectOptions,
  Paradigm,
  PartOfSpeech,
  PrefixBit,
  Pronoun,
  Slot,
  SpellingStandard,
} from './types.js';
export { guessEntries, guessEntry } from './guess/guess-entries.js';
export type { AttestedWord, WordSplit } from './guess/leads.js';
export type { Guess, GuessMember } from './guess/rank.js';
export type { Surroundings } from './guess/surroundings.js';
export { type FormTest, readingInferrer } from './guess/infer.js';
export { prefixChance, readingWeight } from './guess/frequencies.js';
