import type { HunspellRule } from '@lexmill/hunspell/internal';

export type Rule = HunspellRule | 'invalid-line' | 'infinitive-as-root';

/** An error changes verdicts. A warning is probably a slip. A note is untidiness. */
export type Severity = 'error' | 'warning' | 'note';

export const RULES: Readonly<Record<Rule, Severity>> = {
  'invalid-line': 'error',
  'infinitive-as-root': 'error',
  malformed: 'warning',
  'duplicate-entry': 'warning',
  'redundant-entry': 'note',
  'undefined-flag': 'warning',
  'unused-class': 'note',
  'duplicate-class': 'warning',
  'dead-rule': 'warning',
  'unused-rule': 'note',
  'idle-flag': 'warning',
  'empty-entry': 'warning',
  'unreachable-entry': 'error',
  'hiding-entry': 'error',
  'mixed-scripts': 'error',
  unnormalised: 'error',
};

export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly rule: Rule;
  readonly message: string;
  readonly cure: string;
  /** The entry or the rule. It stays the same when lines move. */
  readonly text: string;
  /** The flags or the word that the message is about. */
  readonly subject?: string;
}
