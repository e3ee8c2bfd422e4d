// Nineteen sentences in twenty are right. A quick look finds that out, and spares them the contest between rules.
import type { Requirement, Rule } from './grammar.js';
import type { Morphology } from './language.js';
import { bestAnchor, fixedLength, matches, type Pattern, PatternIndex } from './patterns.js';
import type { Sentence } from './sentences.js';
import type { Word } from './vocabulary.js';
import { mutationFor } from './word-forms.js';

interface Entry {
  readonly rule: Rule;
  /** What the index looks for: the rule's pattern, or the one rare word of it that lies at no fixed place. */
  readonly pattern: Pattern;
}

const bounds: number[] = [];

/** The mask of the word's readings that have the mutation asked for. */
function satisfying(word: Word, requirement: Requirement, morphology: Morphology): number {
  return (word.satisfying[requirement.number] ??= word.readings.reduce(
    (mask, reading, index) =>
      mutationFor(requirement, reading, morphology) === reading.mutation ? mask | (1 << index) : mask,
    0,
  ));
}

export function isSatisfied(
  { words, live }: Sentence,
  token: number,
  accepted: readonly Requirement[],
  morphology: Morphology,
): boolean {
  for (const requirement of accepted)
    if (satisfying(words[token], requirement, morphology) & live[token]) return true;
  return accepted.length === 0;
}

export class Screen {
  private readonly index: PatternIndex<Entry>;

  /** Exceptions only ever take objections away, so the screen has no need of them. */
  constructor(rules: readonly Rule[], slot: number) {
    this.index = new PatternIndex(slot);
    for (const rule of rules.filter(({ source }) => source.force !== 'allow')) {
      const { pattern } = rule;
      const anchor = bestAnchor(pattern);
      const rare = pattern
        .slice(fixedLength(pattern))
        .findLast(({ condition, min }) => min > 0 && condition?.keys);
      if (rare && !pattern[anchor].condition?.keys)
        this.index.add({ rule, pattern: [{ ...rare, min: 1, max: 1 }] }, 0);
      else this.index.add({ rule, pattern }, anchor);
    }
  }

  /** False only if no rule can object to the sentence. */
  mayObject(sentence: Sentence, morphology: Morphology): boolean {
    const { words } = sentence;
    for (let at = 0; at < words.length; at++) {
      for (const { rule: entry, anchor } of this.index.at(words[at])) {
        const { rule } = entry;
        const last = at - anchor;
        for (let from = entry.pattern === rule.pattern ? last : 0; from <= last; from++) {
          if (!matches(rule.pattern, sentence, from, bounds)) continue;
          if (rule.kind === 'grammar') return true;
          for (const { element, accepted } of rule.flagged) {
            const token = bounds[element];
            if (token < bounds[element + 1] && !isSatisfied(sentence, token, accepted, morphology))
              return true;
          }
        }
      }
    }
    return false;
  }
}
