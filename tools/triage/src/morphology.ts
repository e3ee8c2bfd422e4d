// What triage needs to know about a kind of dictionary: how to guess its entries, and how to read one.
import type { Group, WordCount } from './row.js';

/** A paradigm laid out for a reader. A cell holds the forms for one row and column. */
export interface ParadigmTable {
  readonly title: string;
  /** Empty for a plain list of forms. */
  readonly columns: readonly string[];
  readonly rows: readonly { readonly label: string; readonly cells: readonly (readonly string[])[] }[];
}

/** A lexicon line, run forwards. */
export interface ReadEntry {
  /** As it is to be written to the file. */
  readonly line: string;
  /** The forms of the paradigm that a corpus word attests. None if the entry does not accept the word. */
  formsOf(word: string): readonly string[];
  /** The `attested` forms are always shown, even where a table is too large to show whole. */
  tables(attested: ReadonlySet<string>): ParadigmTable[];
}

/** The whole corpus, known words included. */
export interface Evidence {
  readonly frequencies: ReadonlyMap<string, number>;
  isKnown(word: string): boolean;
  /** Up to `size` known words, spread evenly over the vocabulary. */
  knownSample(size: number): string[];
}

export interface Morphology {
  /** Of the file that accepted entries go to. */
  readonly extension: '.dat' | '.dic' | '.txt';
  /** Puts each word in exactly one group. */
  group(words: readonly WordCount[], evidence: Evidence): Promise<Group[]>;
  /** Throws an InputError that says what is wrong with the line. */
  read(line: string): ReadEntry;
}
