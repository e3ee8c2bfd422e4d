import type { Automaton } from '@lexmill/automaton';
import type { PrefixTable } from '@lexmill/prefix-grammar';
import type { Analyses } from './analyses.js';
import type { Remark } from './remarks.js';

export interface Lexicon {
  /** Every form without prefixes. Its value is the union of the bits that its readings need. */
  readonly automaton: Automaton;
  readonly prefixes: PrefixTable;
  /** What `prefixes` becomes when the interrogative he is switched on. */
  readonly interrogativePrefixes: PrefixTable;
  /** A whole dictionary also accepts numerals and prefixes that stand alone. A supplement does not. */
  readonly whole: boolean;
  readonly objectSuffixes: boolean;
  readonly analyses?: Analyses;
  readonly notes?: readonly Remark[];
  readonly cautions?: readonly Remark[];
}
