// Moves candidates up or down by what the words around a slip say of them.
import { UNITS_PER_NAT } from '../error-model.js';
import { foldCase } from '../letters.js';
import type { LanguageModel } from '../ngrams/language-model.js';
import { MARKS } from '../ngrams/symbols.js';
import type { Priors } from '../priors.js';
import type { Affixes } from '../stems.js';
import { fitBetween } from './fit.js';
import { type Neighbours, REACH } from './neighbours.js';
import type { TextAtHand } from './text-at-hand.js';

/** Where a word stands. With `text` alone, a few of the word's occurrences in it are weighed together. */
export interface Context extends Partial<Neighbours> {
  readonly text?: TextAtHand;
}

const WEIGHTS = {
  /** Of the fit by a learnt model, by the text at hand, and by that text when there is a model too. */
  model: 0.65,
  text: 0.5,
  textBesideModel: 0.3,
  /** Of being commoner in the text at hand than elsewhere. */
  recurrence: 0.5,
};
/** The text at hand must be this long for its counts to weigh as much as the frequencies. */
const TRUSTED_LENGTH = 2000;

export interface RerankerParts {
  readonly model?: LanguageModel;
  readonly priors: Priors;
  readonly affixes: Affixes;
  /** Gives what a neighbour probably stands for: its correction if it is misspelt, or else itself. */
  readonly mend: (word: string) => string;
}

/** Gives what to take off each candidate's score, or nothing when the context has nothing to say. */
export type Reranker = (
  typed: string,
  candidates: readonly string[],
  context: Context,
) => number[] | undefined;

const isMark = (word: string): boolean => (MARKS as readonly string[]).includes(word);

export function createReranker({ model, priors, affixes, mend }: RerankerParts): Reranker {
  /** Poor spellers err in one word after another, and a model knows nothing of what goes with a misspelling. */
  function mended({ before, after }: Neighbours): Neighbours {
    const read = (word: string): string[] =>
      !model || isMark(word) || model.countOf(model.termOf(word)) > 0 ? [word] : mend(word).split(' ');
    return { before: before.slice(-REACH).flatMap(read), after: after.slice(0, REACH).flatMap(read) };
  }

  function recurrence(own: LanguageModel, phrase: string): number {
    const lifts = phrase.split(' ').map((word) => {
      const expected = priors.share(word);
      const count = own.countOf(own.termOf(word));
      return Math.log(
        (count + TRUSTED_LENGTH * expected) / ((own.facts.symbols + TRUSTED_LENGTH) * expected),
      );
    });
    return Math.min(...lifts);
  }

  return (typed, candidates, { before, after, text }) => {
    const given = (before ?? after) ? [{ before: before ?? [], after: after ?? [] }] : undefined;
    if (candidates.length < 2 || !(text ?? model)) return undefined;
    const known = given ?? text?.neighboursOf(typed) ?? [];
    // Even with no neighbours, the two words of a split are neighbours of each other.
    const places = known.length > 0 ? known.map(mended) : [{ before: [], after: [] }];
    const own = text?.model(affixes);
    const gains = candidates.map((phrase) => (own ? WEIGHTS.recurrence * recurrence(own, phrase) : 0));
    const judges = [
      [model, WEIGHTS.model],
      [own, model ? WEIGHTS.textBesideModel : WEIGHTS.text],
    ] as const;
    for (const [judge, weight] of judges) {
      if (!judge) continue;
      for (const place of places) {
        const fit = fitBetween(judge, place);
        // Occurrences are far from independent, and need not all stand for the same word.
        candidates.forEach((phrase, at) => (gains[at] += (weight * fit(phrase)) / Math.sqrt(places.length)));
      }
    }
    // Models ignore case, so the name Tio would draw its support from the very slip, tio, that is being corrected.
    const isEcho = candidates.map((phrase) => foldCase(phrase) === foldCase(typed));
    const mostForEchoes = Math.max(0, ...gains.filter((_, at) => !isEcho[at]));
    return gains.map((gain, at) => (isEcho[at] ? Math.min(gain, mostForEchoes) : gain) * UNITS_PER_NAT);
  };
}
