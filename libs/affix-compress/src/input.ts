import type { Transducer } from '@lexmill/automaton';
import type { Hunspell } from '@lexmill/hunspell';
import type { Language } from './language.js';

/** The words of one dictionary, less those of the dictionaries in `without`. */
export type Input = (
  | { readonly words: Iterable<string> }
  /** `breaks` are the BREAK patterns that stand for what its own checker overlooks. */
  | { readonly language: Language; readonly breaks?: readonly string[] }
  | { readonly hunspell: Hunspell }
  | { readonly transducer: Transducer }
) & { readonly without?: readonly Input[] };
