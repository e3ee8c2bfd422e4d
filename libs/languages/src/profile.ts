/** All that lexmill knows about a built-in language, apart from any morphology. */
export interface LanguageProfile {
  /** Its ISO 639-1 code, which is also the SPEC of its dictionary. */
  readonly code: string;
  /** The npm package that holds its `index.aff` and `index.dic`. */
  readonly dictionary: string;
  /** Further SPECs that are built on that dictionary. */
  readonly variants?: readonly string[];
  /** What editors call it, having learnt the names from ispell and Hunspell. In lower case. */
  readonly editorNames: readonly string[];
  /** What an editor means by bytes that are not UTF-8. Default: Windows-1252. */
  readonly codePage?: string;
  readonly tokens: TokenHabits;
  /** The text of its error model. Without one, the dictionary's own hints serve. */
  readonly errorModel?: string;
  /** The text of its list of common words, roughly the commonest first. */
  readonly commonWords?: string;
  readonly exportTables?: ExportTables;
  /** Dictionaries of its other spellings. A word that one of them accepts is no error. */
  readonly sisters?: readonly Sister[];
  /** For a script without capitals: the text of its list of titles and given names, which a name follows. */
  readonly nameCues?: string;
  /** For the same: the texts of its lists of names and of loans, which also show how it spells foreign words. */
  readonly names?: string;
  readonly loans?: string;
  /** The text of its list of widespread misspellings, as wrong:right letters. */
  readonly habits?: string;
}

export interface Sister {
  /** A built-in SPEC, or an npm package that holds `index.aff` and `index.dic`. */
  readonly dictionary: string;
  /** What to call a word that it alone accepts. */
  readonly label: string;
  /** Its spellings have replaced the older ones, so they are never corrected. */
  readonly isCurrent?: boolean;
}

/** How its text is cut into words. */
export interface TokenHabits {
  /** Unicode script names. */
  readonly scripts: readonly string[];
  /** Characters that may stand between the letters of one word, besides the apostrophe. */
  readonly joiners?: string;
  /** Hebrew's rules for marks, points, prefixes and numerals. */
  readonly hebrew?: boolean;
  /** Words that begin with an apostrophe. */
  readonly elisions?: readonly string[];
  /** Words that are written onto the one before, from their apostrophe on. */
  readonly clitics?: readonly string[];
  /** Endings that any name takes, whether or not a dictionary says so. */
  readonly possessives?: readonly string[];
}

/** What an exported .aff file tells Hunspell about likely errors. Rows are separated by spaces. */
export interface ExportTables {
  /** Pairs that writers confuse in both directions. */
  readonly confused: string;
  /** Groups of letters that stand for one another. */
  readonly related?: string;
  /** Other ways to type a mark, and the mark. */
  readonly marks?: string;
}
