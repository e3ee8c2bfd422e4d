import type { Hunspell } from '@lexmill/hunspell';
import type { Writing } from '@lexmill/languages';
import type { Speller } from '@lexmill/speller';

export interface OpenOptions {
  /** Hebrew lexicons: accept the interrogative he. Default: no. */
  readonly interrogative?: boolean;
  /** Hebrew lexicons: generate verbs' object suffixes. Default: as Hspell is built. */
  readonly objectSuffixes?: boolean;
  /** Hebrew lexicons: the path of a prefix grammar to use in place of the built-in one. */
  readonly grammar?: string;
  /** AT&T text: which side holds the words. Default: the one without tags. */
  readonly side?: 'input' | 'output';
  /** `pipe:` checkers: how long one may stay silent before it counts as hung. */
  readonly timeoutSeconds?: number;
  readonly onWarning?: (message: string) => void;
}

/** What each kind of dictionary file opens to. */
export interface LoadedSpeller {
  readonly speller: Speller;
  /** A hash of the content and of the options that change its verdicts. */
  readonly fingerprint: string;
  /** For a speller that adds something to a Hunspell dictionary: the same around an edited one. */
  around?(edited: Hunspell, isRemoved: (word: string) => boolean): Speller;
}

/** Anything that a SPEC names: a speller in memory, another process, or several of those combined. */
export interface Dictionary {
  readonly spec: string;
  readonly fingerprint: string;
  /** The ISO 639-1 codes of its parts, where known. */
  readonly languages: readonly string[];
  /** Empty when unknown, as it is for another process. */
  readonly alphabet: string;
  /** Absent when another process is involved. */
  readonly speller?: Speller;
  /** What its words show of how they are written, for `tokenRules`. */
  writings?(listsHyphens: boolean): readonly Writing[];
  /** @internal Whether a part after `~` names the word. A later `+` may have put it back. */
  readonly removes?: (word: string) => boolean;
  checkAll(words: readonly string[]): Promise<boolean[]>;
  /** Another process's own suggestions; absent for a speller in memory. A word may come with the text around it. */
  suggestAll?(
    words: readonly string[],
    sentences?: readonly ({ readonly before: string; readonly after: string } | undefined)[],
  ): Promise<string[][]>;
}
