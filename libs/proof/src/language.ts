// All that the engine asks of a language. The rest of what it knows comes from rule files.

export type Features = Readonly<Record<string, string>>;

/** One way to read a word. */
export interface Reading {
  /** The form with no mutation. */
  readonly radical: string;
  /** Empty for a radical. */
  readonly mutation: string;
  readonly lemma: string;
  readonly pos: string;
  readonly features: Features;
  /** The morphology's own note on which mutations the word takes. */
  readonly mutates?: string;
}

export interface Morphology {
  /** The names of the language's mutations, if it has any. */
  readonly mutations: readonly string[];
  /** The likeliest reading first. */
  analyze(word: string): readonly Reading[];
  /** The possible radicals of a word that has no reading, given a test of what is a word. */
  origins(word: string, isWord: (word: string) => boolean): readonly Pick<Reading, 'radical' | 'mutation'>[];
  /** Unmutated forms, best first. */
  generate(lemma: string, pos: string, features: Features): readonly string[];
  /** Gives back `radical` when the mutation does not apply to it. */
  mutate(radical: string, mutation: string, mutates?: string): string;
}

export interface Spelling {
  check(word: string): boolean;
  /** Whether running text may have a word that `check` rejects, such as one with a clitic or a hyphen. */
  excuses?(word: string): boolean;
  /** Whether the user took the word out of the dictionary, which overrules the lexicon. */
  isRemoved?(word: string): boolean;
  suggest(word: string, limit: number): string[];
  /** Whether the word has an entry of its own, besides being another word's mutation. */
  isHeadword?(word: string): boolean;
}

/** Tells names from words by how a text uses them. */
export interface NameJudge {
  /** Resolves once `judge` can be called. */
  open(): Promise<void>;
  /** Gives a test of which of `words`, all capitalised, the text shows to be names. */
  judge(text: string, words: ReadonlySet<string>): (word: string) => boolean;
}

export interface Finding {
  /** UTF-16 offsets into the text. Findings never overlap. */
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly rule: string;
  readonly kind: 'spelling' | 'mutation' | 'grammar';
  readonly message: string;
  /** Replacements for `text`, best first. Those for a misspelling are worked out when first read. */
  readonly suggestions: readonly string[];
  /** Whether the first suggestion is safe to apply unseen. */
  readonly sure: boolean;
  /** Set on advice about style, which a writer may ignore. */
  readonly style?: boolean;
}
