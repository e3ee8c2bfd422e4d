// What a speller can offer besides verdicts. Each is optional, and described by data, never by its class.
import type { Automaton, Transducer } from '@lexmill/automaton';
import type { SurfaceAutomaton } from '@lexmill/automaton/internal';
import type { Hunspell } from '@lexmill/hunspell';
import type { PrefixTable } from '@lexmill/prefix-grammar';

export interface ListOptions {
  /** The most affixes that a word may have. A Hebrew lexicon's prefixes together count as one. */
  readonly depth?: number;
}

/** Forms whose values are the bits that they need, and prefixes that provide bits. */
export interface PrefixedForms {
  readonly automaton: Automaton;
  readonly prefixes: PrefixTable;
}

/** Words that a search can spell out letter by letter. It may reach more than `maySuggest` lets through. */
export type SearchableWords =
  | { readonly shape: 'list'; readonly words: ReadonlySet<string> }
  | { readonly shape: 'affixes'; readonly dictionary: Hunspell }
  | ({ readonly shape: 'prefixes' } & PrefixedForms)
  | { readonly shape: 'states'; readonly surface: SurfaceAutomaton }
  | { readonly shape: 'any string'; readonly alphabet: string };

export interface SearchSpace {
  readonly words: SearchableWords;
  /** Stricter than `check`: a dictionary may accept a word and yet never offer it. */
  maySuggest(word: string): boolean;
}

/** A speller's content, exactly: whatever is made from it gives the same verdicts. */
export type StoredForm<Part> =
  | { readonly shape: 'list'; readonly words: ReadonlySet<string> }
  | { readonly shape: 'affixes'; readonly dictionary: Hunspell }
  | ({
      readonly shape: 'prefixes';
      /** It also accepts numerals, and prefixes that stand alone. */
      readonly whole: boolean;
      toLxm(pack: boolean): Uint8Array;
    } & PrefixedForms)
  | { readonly shape: 'states'; readonly transducer: Transducer }
  | { readonly shape: 'union'; readonly parts: readonly Part[] }
  | { readonly shape: 'difference'; readonly kept: Part; readonly removed: Part };
