// A `move` says that some forms are one row, whatever the guesser thinks. Splits and merges are both moves.
import type { Decision } from '@lexmill/survey/decisions';
import { byCount, type WordCount } from './row.js';

export interface Layout<Each> {
  /** The groups that no move touches. */
  readonly kept: Each[];
  /** The forms of each row that a move has made or changed. */
  readonly changed: WordCount[][];
}

/** Later moves take their forms out of earlier ones. */
export function afterMoves<Each extends { readonly forms: readonly WordCount[] }>(
  groups: readonly Each[],
  decisions: readonly Decision[],
): Layout<Each> {
  const moveOf = new Map<string, Decision>();
  for (const move of decisions)
    if (move.verdict === 'move') for (const form of move.forms) moveOf.set(form, move);
  const kept: Each[] = [];
  const changed = new Map<Each | Decision, WordCount[]>();
  for (const group of groups) {
    if (!group.forms.some(({ word }) => moveOf.has(word))) kept.push(group);
    else {
      for (const form of group.forms) {
        const home = moveOf.get(form.word) ?? group;
        changed.set(home, [...(changed.get(home) ?? []), form]);
      }
    }
  }
  return { kept, changed: Array.from(changed.values(), (forms) => forms.sort(byCount)) };
}
