// What triage needs to know about a kind of dictionary: how to guess its entries, and how to read one.
import type { Description, Group, WordCount } from './row.js';

/** A paradigm laid out for a reader. A cell holds the forms for one row and column. */
export interface ParadigmTable {
  readonly title: string;
  /** Empty for a plain list of forms. */
  readonly columns: readonly string[];
  readonly rows: readonly { readonly label: string; readonly cells: readonly (readonly string[])[] }[];
}

/** Fewer letters are those of an inflection, which any word may have. */
export const ENDING = 3;

/** A lexicon line, run forwards. */
export interface ReadEntry {
  /** As it is to be written to the file. */
  readonly line: string;
  /** Its base word or phrase. */
  readonly headword: string;
  /** The lines to write in its place, where the file cannot hold a phrase as one. */
  readonly parts?: readonly string[];
  /** What its flags do. */
  readonly explanation?: string;
  /** The last `ENDING` letters of each word that it can accept, where those are known. */
  readonly endings?: ReadonlySet<string>;
  /** The forms of the paradigm that a corpus word attests. None if the entry does not accept the word. */
  formsOf(word: string): readonly string[];
  /** The `attested` forms are always shown, even where a table is too large to show whole. */
  tables(attested: ReadonlySet<string>): ParadigmTable[];
}

/** The whole corpus, known words included. */
export interface Evidence {
  readonly frequencies: ReadonlyMap<string, number>;
  isKnown(word: string): boolean;
  /** An unknown token without what is elided before it or joined after it: zorglub for l'zorglub. */
  bareWord(token: string): string;
  /** Up to `size` known words, spread evenly over the vocabulary. */
  knownSample(size: number): string[];
}

/** Proposes entries for the unknown words of one corpus. */
export interface Guesser {
  /** Puts each word in exactly one group. `onProgress` is told how far it is, from 0 to 1. */
  group(words: readonly WordCount[], onProgress?: (share: number) => void): Group[];
  /** One group for words that are known to belong together. Undefined if no one entry gives them all. */
  together(words: readonly WordCount[]): Group | undefined;
  /** What a group becomes, given the verdict's chance that it is a name and not a common word. */
  settle(group: Group, nameChance: number): Group[];
  describe(group: Group): Description;
}

export interface Morphology {
  /** Of the files that accepted and removed entries go to. */
  readonly extension: '.dat' | '.dic' | '.txt';
  guesser(evidence: Evidence, words: readonly WordCount[]): Promise<Guesser>;
  /** Throws an InputError that says what is wrong with the line. */
  read(line: string): ReadEntry;
  /** The line that gives a word and no other form of it, where that is not the word itself. */
  lineFor?(word: string): string;
}

/** A report lists no more of an entry's unattested forms than this. */
export const MOST_UNATTESTED = 8;
