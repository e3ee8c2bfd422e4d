import type { VerdictKind } from '@lexmill/survey';

/** Something wrong in a text. Offsets are UTF-16 units, and findings never overlap. */
export interface Finding {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly rule: string;
  readonly kind: string;
  readonly message: string;
  /** The best first. They may be costly, and so are worked out only when read. */
  readonly suggestions: readonly string[];
  /** Whether `--fix` may apply the first suggestion. */
  readonly sure: boolean;
  /** Set on advice about style, which a writer may ignore. */
  readonly style?: boolean;
  /** For an unknown word: what it most likely is, and the probability that it is a misspelling. */
  readonly verdict?: VerdictKind;
  readonly probability?: number;
  /** The words around it, for display. */
  readonly context?: string;
}

/** Gives the findings of a text of any length, in order. A slow one tells `onShare` how far it is, from 0 to 1. */
export type Finder = (
  text: string,
  onShare?: (share: number) => void,
) => readonly Finding[] | Promise<readonly Finding[]>;

/** The message of a misspelling about which the lexicon has nothing more to say. */
export const UNKNOWN_WORD = 'Not in the dictionary';

/** A suggestion with the apostrophes, geresh and gershayim that the writer of `typed` uses. */
export function inStyleOf(typed: string, suggestion: string): string {
  const single = /[’׳]/.exec(typed)?.[0] ?? "'";
  const double = /[”״]/.exec(typed)?.[0] ?? '"';
  return suggestion.replaceAll("'", single).replaceAll('"', double);
}

const DOUBTS: Partial<Record<VerdictKind, string>> = {
  name: 'probably a name',
  acronym: 'probably an acronym',
  'missing word': 'perhaps a missing word',
  foreign: 'probably foreign',
  'other spelling': 'another spelling',
};

/** What to tell a reader of an unknown word that is not thought to be an error. */
export function doubtAbout({ verdict, message }: Pick<Finding, 'verdict' | 'message'>): string | undefined {
  return verdict && message === UNKNOWN_WORD ? DOUBTS[verdict] : undefined;
}
