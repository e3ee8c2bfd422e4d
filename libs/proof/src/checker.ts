// Runs the rules over a tagged sentence. Where rules compete for a word, the most specific one has it.
import type { Grammar, Requirement, Rule } from './grammar.js';
import type { Morphology } from './language.js';
import { matches } from './patterns.js';
import { type Edit, type Match, rewrite } from './rewrite.js';
import { isSatisfied } from './screen.js';
import type { Sentence } from './sentences.js';
import { inCaseOf, mutationFor } from './word-forms.js';

/** What a rule objects to: the tokens from `first` to `last`, both included. */
export interface Objection {
  readonly rule: Rule;
  readonly bounds: readonly number[];
  readonly first: number;
  readonly last: number;
  readonly suggestions: string[];
}

interface Claim {
  readonly rule: Rule;
  readonly bounds: readonly number[];
  readonly accepted: readonly Requirement[];
}

const scratch: number[] = [];

/** The spellings that would satisfy the flags that the word breaks. */
function remutations(
  sentence: Sentence,
  token: number,
  { accepted }: Claim,
  morphology: Morphology,
): string[] {
  const word = sentence.words[token];
  const forms: string[] = [];
  for (const requirement of accepted) {
    for (let index = 0; index < word.readings.length; index++) {
      if (!((sentence.live[token] >> index) & 1)) continue;
      const reading = word.readings[index];
      const mutation = mutationFor(requirement, reading, morphology);
      forms.push(inCaseOf(word, morphology.mutate(reading.radical, mutation, reading.mutates)));
    }
  }
  return forms.includes(word.text) ? [] : [...new Set(forms)];
}

/** Suggestions that change different words are all widened to the same stretch. */
function objection({ rule, bounds }: Omit<Claim, 'accepted'>, edits: Edit[], sentence: Sentence): Objection {
  const { text, starts, ends } = sentence;
  const first = Math.min(...edits.map((edit) => edit.first));
  const last = Math.max(...edits.map((edit) => edit.last));
  const widened = edits.map(
    (edit) =>
      text.slice(starts[first], starts[edit.first]) + edit.text + text.slice(ends[edit.last], ends[last]),
  );
  return { rule, bounds, first, last, suggestions: [...new Set(widened)] };
}

/** For a rule that has advice but no correction. */
function pointing(rule: Rule, bounds: readonly number[], { words }: Sentence): Objection | undefined {
  const elements = rule.source.rewrites[0].map(({ target }) => target.element);
  const first = Math.max(bounds[Math.min(...elements) - 1], 1);
  const last = Math.min(bounds[Math.max(...elements)], words.length - 1) - 1;
  return first <= last ? { rule, bounds, first, last, suggestions: [] } : undefined;
}

/** In the order of the text, and never overlapping. */
export function check(sentence: Sentence, grammar: Grammar, morphology: Morphology): Objection[] {
  const { words } = sentence;
  const claims = new Array<Claim | undefined>(words.length);
  const grammarMatches: Omit<Claim, 'accepted'>[] = [];
  for (let at = 0; at < words.length; at++) {
    for (const { rule, anchor } of grammar.index.at(words[at])) {
      if (!matches(rule.pattern, sentence, at - anchor, scratch)) continue;
      const bounds = scratch.slice(0, rule.pattern.length + 1);
      if (rule.kind === 'grammar') grammarMatches.push({ rule, bounds });
      for (const { element, accepted } of rule.flagged) {
        const token = bounds[element];
        if (token === bounds[element + 1] || (claims[token]?.rule.weight ?? -1) >= rule.weight) continue;
        claims[token] = { rule, bounds, accepted };
      }
    }
  }

  const requirementAt = (token: number): Requirement | undefined => claims[token]?.accepted[0];
  const matchOf = (bounds: readonly number[]): Match => ({
    sentence,
    bounds,
    grammar,
    morphology,
    requirementAt,
  });
  const found: Objection[] = [];
  for (const match of grammarMatches) {
    const { rule, bounds } = match;
    const { rewrites } = rule.source;
    const edits = rewrites.flatMap((actions) => rewrite(matchOf(bounds), rule.pattern.length, actions) ?? []);
    const isAdvice = rewrites[0].every(({ pieces }) => !pieces);
    const made = isAdvice ? pointing(rule, bounds, sentence) : edits[0] && objection(match, edits, sentence);
    const isAllowed = (claim?: Claim): boolean => claim?.rule.source.force === 'allow';
    if (made && !claims.slice(made.first, made.last + 1).some(isAllowed)) found.push(made);
  }
  for (let token = 1; token < words.length - 1; token++) {
    const claim = claims[token];
    if (!claim || isSatisfied(sentence, token, claim.accepted, morphology)) continue;
    const { rule, bounds } = claim;
    const edits = remutations(sentence, token, claim, morphology).flatMap((text) => {
      if (rule.source.rewrites.length === 0) return { first: token, last: token, text };
      return (
        rewrite(matchOf(bounds), rule.pattern.length, rule.source.rewrites[0], new Map([[token, text]])) ?? []
      );
    });
    if (edits.length > 0) found.push(objection(claim, edits, sentence));
  }
  if (found.length < 2) return found;

  const kept: Objection[] = [];
  for (const one of found.sort((a, b) => b.rule.weight - a.rule.weight)) {
    if (kept.every((other) => other.last < one.first || other.first > one.last)) kept.push(one);
  }
  return kept.sort((a, b) => a.first - b.first);
}
