// Matching a row of elements against a sentence, and finding the few patterns worth trying at a word.
import type { Condition } from './conditions.js';
import type { Sentence } from './sentences.js';
import type { Word } from './vocabulary.js';

export interface Phrase {
  readonly alternatives: Pattern[];
}

/** One of `condition` and `phrase` is set. */
export interface Step {
  readonly condition: Condition | undefined;
  readonly phrase: Phrase | undefined;
  readonly min: number;
  readonly max: number;
}

export type Pattern = readonly Step[];

const NO_MATCH = -1;

function stepEnd({ condition, phrase }: Step, sentence: Sentence, at: number): number {
  if (at >= sentence.words.length) return NO_MATCH;
  if (condition) {
    const live = sentence.live[at];
    const word = sentence.words[at];
    const known = condition.slot < 0 ? 0 : word.shape.masks[condition.slot];
    return ((known || condition.mask(word, live)) & live) === live ? at + 1 : NO_MATCH;
  }
  let longest = NO_MATCH;
  for (const pattern of phrase!.alternatives) longest = Math.max(longest, patternEnd(pattern, sentence, at));
  return longest > at ? longest : NO_MATCH;
}

/** Repeats and phrases take all they can and never give back, so matching needs no backtracking. */
function patternEnd(pattern: Pattern, sentence: Sentence, from: number, bounds?: number[]): number {
  let at = from;
  for (let index = 0; index < pattern.length; index++) {
    const step = pattern[index];
    if (bounds) bounds[index] = at;
    let count = 0;
    for (; count < step.max; count++) {
      const end = stepEnd(step, sentence, at);
      if (end === NO_MATCH) break;
      at = end;
    }
    if (count < step.min) return NO_MATCH;
  }
  if (bounds) bounds[pattern.length] = at;
  return at;
}

/** On a match, element `i` covers the tokens from `bounds[i]` up to `bounds[i + 1]`. */
export function matches(pattern: Pattern, sentence: Sentence, from: number, bounds: number[]): boolean {
  return from >= 0 && patternEnd(pattern, sentence, from, bounds) > from;
}

/** Whether the pattern ends just before `token`. It is read leftwards, so each element is a single word. */
export function matchesBefore(pattern: Pattern, sentence: Sentence, token: number): boolean {
  let at = token - 1;
  for (let index = pattern.length - 1; index >= 0; index--) {
    const step = pattern[index];
    let count = 0;
    for (; count < step.max && at >= 0 && stepEnd(step, sentence, at) !== NO_MATCH; count++) at--;
    if (count < step.min) return false;
  }
  return true;
}

/** How many leading elements are one word each, and so stand at a known distance from the start. */
export function fixedLength(pattern: Pattern): number {
  const index = pattern.findIndex(({ condition, min, max }) => !condition || min !== 1 || max !== 1);
  return index < 0 ? pattern.length : index;
}

/** The element that the fewest words are likely to pass: a list of words, long ones being rarer. */
export function bestAnchor(pattern: Pattern): number {
  const rarity = pattern
    .slice(0, fixedLength(pattern))
    .map(({ condition }) =>
      condition!.keys
        ? 100 + condition!.keys.reduce((least, key) => Math.min(least, key.length), 99)
        : condition!.weight,
    );
  return rarity.reduce((best, value, index) => (value > rarity[best] ? index : best), 0);
}

function mayStart(pattern: Pattern, word: Word): boolean {
  for (const { condition, phrase, min } of pattern) {
    if (condition ? condition.mayPass(word) : phrase!.alternatives.some((inner) => mayStart(inner, word))) {
      return true;
    }
    if (min > 0) return false;
  }
  return false;
}

/** A rule, to be tried where a word may pass its element number `anchor`, counted from 0. */
export interface Candidate<Rule> {
  readonly rule: Rule;
  readonly anchor: number;
  readonly order: number;
  readonly mayPass: (word: Word) => boolean;
}

export class PatternIndex<Rule extends { readonly pattern: Pattern }> {
  private readonly keyed = new Map<string, Candidate<Rule>[]>();
  private readonly unkeyed: Candidate<Rule>[] = [];
  private size = 0;

  /** `slot` is this index's place in each shape's `candidates`. */
  constructor(private readonly slot: number) {}

  /** `anchor` is 0 or an element below `fixedLength`. `matters` can rule out further words. */
  add(rule: Rule, anchor: number, matters?: (word: Word) => boolean): void {
    const condition = anchor < fixedLength(rule.pattern) ? rule.pattern[anchor].condition : undefined;
    const mayMatch = condition?.mayPass ?? ((word: Word) => mayStart(rule.pattern, word));
    const mayPass = matters ? (word: Word) => matters(word) && mayMatch(word) : mayMatch;
    const candidate = { rule, anchor, order: this.size++, mayPass };
    if (!condition?.keys) this.unkeyed.push(candidate);
    for (const key of new Set(condition?.keys)) {
      if (this.keyed.has(key)) this.keyed.get(key)!.push(candidate);
      else this.keyed.set(key, [candidate]);
    }
  }

  /** In the order in which they were added. */
  at(word: Word): readonly Candidate<Rule>[] {
    return (word.shape.candidates[this.slot] ??= this.find(word)) as Candidate<Rule>[];
  }

  private find(word: Word): Candidate<Rule>[] {
    const found = this.unkeyed.filter(({ mayPass }) => mayPass(word));
    const unkeyedCount = found.length;
    for (const key of word.shape.keys) {
      for (const candidate of this.keyed.get(key) ?? []) {
        if (!found.includes(candidate) && candidate.mayPass(word)) found.push(candidate);
      }
    }
    return found.length > unkeyedCount ? found.sort((a, b) => a.order - b.order) : found;
  }
}
