import type { WordCount } from '@lexmill/hunspell';
import type { ListOptions, SearchSpace, StoredForm } from './capabilities.js';

/** One way to read a word. */
export interface Reading {
  readonly word: string;
  /** The particles before the inflected form; empty when there are none. */
  readonly prefix: string;
  readonly lemma: string;
  readonly pos: string;
  readonly features: Readonly<Record<string, string>>;
  /** Set when the dictionary has no lemmas and the reading was worked out from its forms. */
  readonly inferred?: boolean;
}

/** A dictionary in memory. */
export interface Speller {
  /** Every character that its words use. The tokeniser learns its scripts and word marks from this. */
  readonly alphabet: string;
  /** An ISO 639-1 code, when the dictionary says or shows what it is for. */
  readonly language?: string;
  check(word: string): boolean;
  /** Right words that `check` lacks, which running text accepts too. Ask through `checkInText`. */
  acceptsInText?(word: string): boolean;
  analyze?(word: string): Reading[];
  /** What the lexicon says about a misspelling. */
  note?(word: string): string | undefined;
  /** What the lexicon says about a word that it accepts but that is more often a mistake. */
  caution?(word: string): string | undefined;
  /** Each of its words once, leaving out compounds. */
  listWords?(options?: ListOptions): Iterable<string>;
  /** The words that it accepts though a newer standard has replaced them, and that can be nothing else. */
  listOutdated?(): Iterable<string>;
  /** How many `listWords` gives, where that is quicker to count than to list. */
  countListed?(options?: ListOptions): WordCount;
  /** Lets a corrector walk its words. Without this, the corrector tries strings of the alphabet. */
  searchSpaces?(): readonly SearchSpace[];
  /** Lets it be built into an `.lxm` file, or compressed. */
  storedForm?(): StoredForm<Speller>;
}
