import { NONE } from '@lexmill/automaton';
import type { Dfa } from '@lexmill/automaton/internal';

/** A PFX line: takes `strip` from the start of a form that meets `condition`, and puts `append` there. */
export interface PrefixRule {
  readonly strip: string;
  readonly append: string;
  /** In Hunspell's notation; `.` for none. */
  readonly condition: string;
}

/** How a form makes words: by itself, and with which classes of prefixes. */
export interface Usage {
  readonly bare: boolean;
  readonly prefixes: readonly number[];
}

/** The usage of an ordinary word, which stands by itself and takes no prefix. */
export const PLAIN = 0;

/** A set of words, in the shape that Hunspell can hold. */
export interface Language {
  /** The forms without prefixes. A form's value is its place in `usages`. */
  readonly forms: Dfa;
  readonly usages: readonly Usage[];
  readonly prefixClasses: readonly (readonly PrefixRule[])[];
  /** Whether a prefix may strip a whole form. */
  readonly fullStrip?: boolean;
}

/** Numbers usages as they turn up. */
export class Usages {
  readonly list: Usage[] = [{ bare: true, prefixes: [] }];
  private readonly numbers = new Map([['true ', PLAIN]]);

  number(bare: boolean, prefixes: Iterable<number>): number {
    const sorted = [...new Set(prefixes)].sort((a, b) => a - b);
    const key = `${bare} ${sorted}`;
    if (!this.numbers.has(key)) this.numbers.set(key, this.list.push({ bare, prefixes: sorted }) - 1);
    return this.numbers.get(key)!;
  }

  unite(one: number, other: number): number {
    const [a, b] = [this.list[one], this.list[other]];
    return one === other ? one : this.number(a.bare || b.bare, [...a.prefixes, ...b.prefixes]);
  }
}

export function plainLanguage(forms: Dfa): Language {
  return { forms, usages: new Usages().list, prefixClasses: [] };
}

/** Whether some arc closes a cycle. States must be in the order that `minimize` gives. */
export function hasCycles({ firstArc, targets, root }: Dfa): boolean {
  for (let state = 0; state <= root; state++) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) if (targets[arc] >= state) return true;
  }
  return false;
}

/** The length in code units of the longest path that closes no cycle. */
export function longestPath({ firstArc, targets, root }: Dfa): number {
  const lengths = new Uint32Array(root + 1);
  for (let state = 0; state <= root; state++) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (targets[arc] < state) lengths[state] = Math.max(lengths[state], lengths[targets[arc]] + 1);
    }
  }
  return lengths[root];
}

/** The state after `text`, or NONE. */
export function walk({ firstArc, labels, targets }: Dfa, state: number, text: string): number {
  for (let at = 0; at < text.length && state !== NONE; at++) {
    const unit = text.charCodeAt(at);
    const end = firstArc[state + 1];
    let arc = firstArc[state];
    while (arc < end && labels[arc] !== unit) arc++;
    state = arc < end ? targets[arc] : NONE;
  }
  return state;
}

export function accepts(dfa: Dfa, word: string): boolean {
  const state = walk(dfa, dfa.root, word);
  return state !== NONE && dfa.values[state] !== NONE;
}
