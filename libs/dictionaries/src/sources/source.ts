// What a dictionary's author wrote: entries, their flags, and the rules behind those, in any format.

export interface SourceLine {
  /** As the source spells it. */
  readonly text: string;
  readonly file: string;
  /** Absent for a rule that is built in. */
  readonly line?: number;
}

export interface SourceEntry extends SourceLine {
  readonly stem: string;
}

export interface SourceRule extends SourceLine {
  /** The flag whose class it is in; empty where rules have no classes. */
  readonly flag: string;
}

/** One way in which an entry makes a word. */
export interface Making {
  readonly word: string;
  /** A number below the source's `size`. */
  readonly entry: number;
  /** The flags, or the hints, without which it would not be made so. */
  readonly flags: readonly string[];
  /** Members of the source's `rules`. */
  readonly rules: readonly SourceRule[];
}

export interface Source {
  /** How many entries it has. */
  readonly size: number;
  readonly rules: readonly SourceRule[];
  entry(entry: number): SourceEntry;
  /** Those of an entry's flags or hints that make forms. */
  flagsOf(entry: number): readonly string[];
  /** Whether the entry is there to make words, and not to forbid them. */
  makesWords(entry: number): boolean;
  /** The ways to read a word; or, with `isCompound`, its parts. */
  explain(word: string): { readonly makings: readonly Making[]; readonly isCompound: boolean };
  /** Leaves out compounds, and the prefixes that any Hebrew form may take. */
  formsOf(entry: number): Iterable<Making>;
  /** The entry that forbids a word, if one does. */
  forbidderOf?(word: string): number | undefined;
}
