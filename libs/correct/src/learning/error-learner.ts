// Learns a dictionary's error model, with labels or without. Without, it corrects the corpus's unknown words by
// the costs that it has, takes the likely corrections for examples, learns costs from them, and goes round
// again. If "tanbien" and "tienpo" are plainly también and tiempo, n for m becomes cheap before b and p, and
// the next round is surer of words that had two equally near corrections.
import { profileOf } from '@lexmill/languages';
import type { Speller } from '@lexmill/speller';
import { createCorrector } from '../corrector.js';
import { viewOf } from '../dictionary-view.js';
import { parseErrorModel } from '../error-model.js';
import { groupBy } from '../grouping.js';
import { foldCase } from '../letters.js';
import type { Affixes } from '../stems.js';
import { learnAffixes } from './affixes.js';
import { type Example, learnRules, wholeWordRules } from './error-costs.js';
import { rightShares } from './hidden-errors.js';
import { affixSection, genericModelText, ruleSection } from './model-text.js';

type Counted = readonly (readonly [word: string, count: number])[];

export interface LearnerInput {
  readonly speller: Speller;
  readonly language?: string;
  /** The text of the model to start from. Default: the language's, or else the dictionary's hints. */
  readonly errorModel?: string;
  /** The corpus's words in lower case, the commonest first: those that the dictionary has, and the others. */
  readonly known: Counted;
  readonly unknown: Counted;
  /** Weights are how often each was seen. */
  readonly pairs: readonly Example[];
}

export interface LearntErrors {
  /** The model that it started from, then what it learnt. */
  readonly text: string;
  readonly rules: number;
  /** The text is the language's built-in model, with nothing added. */
  readonly isBuiltIn: boolean;
  readonly affixes: Affixes;
  /** The unknown words that are nearly sure to be errors, with their corrections. */
  readonly corrections: ReadonlyMap<string, string>;
  /** For the words that often stand for others, the share of their occurrences that are right. */
  readonly rightShares: ReadonlyMap<string, number>;
}

/** A written model suits many writers and pairs show only some, so beside one a learnt rule costs this much more. */
const BESIDE_WRITTEN = 1;
const ROUNDS = 2;
/** A correction is an example from this confidence on, and its error is counted as that word from the next. */
const [LIKELY, SURE] = [0.3, 0.9];
/** What the corpus's own errors weigh when there are labelled ones too. */
const BESIDE_LABELS = 0.5;
/** Shorter unknown words are mostly abbreviations, and are one edit from too many words. */
const SHORTEST_EXAMPLE = 4;
/** So many of the commonest unknown words are corrected. Rare ones teach costs, but do a model no harm. */
const MOST_STUDIED = { forCosts: 6000, forCounts: 1500 };
const WORDS_BETWEEN_PAUSES = 64;

/** Ten sightings of one slip say more than one does, but less than ten different slips. */
const dampened = (count: number): number => (count < 1 ? count : 1 + Math.log(count));

function tallied(pairs: readonly Example[]): Example[] {
  const groups = groupBy(pairs, ({ typed, meant }) => foldCase(`${typed}\t${meant}`));
  return [...groups.values()].map((alike) => ({
    ...alike[0],
    weight: alike.reduce((sum, { weight }) => sum + weight, 0),
  }));
}

/** Yields how many words it has corrected, and how many it will. */
export function* learnErrors(input: LearnerInput): Generator<[done: number, total: number], LearntErrors> {
  const { speller, language, known } = input;
  const written = input.errorModel ?? profileOf(language)?.errorModel;
  let start = written ?? genericModelText(viewOf(speller).hints ?? []);
  const { prefixes, suffixes } = parseErrorModel(start);
  let affixes: Affixes = { prefixes, suffixes };
  if (prefixes.length + suffixes.length === 0) {
    affixes = learnAffixes(known.map(([word]) => word));
    start += affixSection(affixes);
  }

  const pairs = tallied(input.pairs);
  // A word that is right elsewhere was mostly put for another by a fault of grammar, which is no guide to spelling.
  const labelled = pairs
    .filter(({ typed }) => !speller.check(typed))
    .map((pair) => ({ ...pair, weight: dampened(pair.weight) }));
  const wholeWords = wholeWordRules(pairs);
  let rules = learnRules(labelled).map((rule) => ({
    ...rule,
    cost: rule.cost + (written ? BESIDE_WRITTEN : 0),
  }));
  const modelText = (): string =>
    start + ruleSection('Learnt changes.', rules) + ruleSection('Corrections that were given.', wholeWords);

  // A model that was written for the language knows more than its own guesses could teach it.
  const learningRounds = written === undefined ? ROUNDS : 0;
  const rounds = Math.max(1, learningRounds);
  const studied = input.unknown.slice(0, learningRounds > 0 ? MOST_STUDIED.forCosts : MOST_STUDIED.forCounts);
  const corrections = new Map<string, string>();
  const sharesOfUnknown = new Map<string, number>();
  let shares = new Map<string, number>();
  for (let round = 0, done = 0; round < rounds; round++) {
    // With the known words' counts alone, an error cannot pass for a word by being common.
    const frequencies = known.map(
      ([word, count]) => [word, Math.max(1, count * (shares.get(word) ?? 1))] as const,
    );
    const corrector = createCorrector(speller, {
      language,
      errorModel: modelText(),
      frequencies,
      quick: true,
    });
    const guessed: Example[] = [];
    const seen: [typed: string, meant: string, count: number][] = [];
    corrections.clear();
    sharesOfUnknown.clear();
    for (const [typed, count] of studied) {
      for (const { word: meant, confidence } of corrector.correct(typed, 2)) {
        if (meant.includes(' ') || foldCase(meant) === typed) continue;
        if (confidence > 0.5) {
          seen.push([typed, foldCase(meant), count]);
          sharesOfUnknown.set(typed, 1 - confidence);
        }
        if (confidence >= SURE) corrections.set(typed, foldCase(meant));
        const weight = dampened(count) * confidence * (labelled.length > 0 ? BESIDE_LABELS : 1);
        if (confidence >= LIKELY && typed.length >= SHORTEST_EXAMPLE) guessed.push({ typed, meant, weight });
      }
      if (++done % WORDS_BETWEEN_PAUSES === 0) yield [done, rounds * studied.length];
    }
    shares = rightShares(new Map(known), seen);
    if (round < learningRounds) rules = learnRules([...labelled, ...guessed]);
  }
  const text = modelText();
  const isBuiltIn = text === profileOf(language)?.errorModel;
  return {
    text,
    isBuiltIn,
    rules: rules.length + wholeWords.length,
    affixes,
    corrections,
    rightShares: new Map([...shares, ...sharesOfUnknown]),
  };
}
