// How well a word fits its place: the logarithm of how many times likelier the words from it on are, in this
// order, than by their frequencies alone. Frequency is left out because the corrector has charged for it.
import type { LanguageModel, Term } from '../ngrams/language-model.js';
import { Mark } from '../ngrams/symbols.js';
import { type Neighbours, REACH } from './neighbours.js';

/** Gives the function that says how well a word, or several with spaces between, fits between the neighbours. */
export function fitBetween(model: LanguageModel, { before, after }: Neighbours): (phrase: string) => number {
  const termsOf = (words: readonly string[]): Term[] => words.map((word) => model.termOf(word));
  const [left, right] = [termsOf(before.slice(-REACH)), termsOf(after.slice(0, REACH))];
  if (right[0]?.word === Mark.Edge) right.length = 1;
  return (phrase) => {
    const terms = [...left, ...termsOf(phrase.split(' ')), ...right];
    let lift = 1;
    for (let at = left.length; at < terms.length; at++) {
      const [earlier, last] = [at > 1 ? terms[at - 2] : undefined, at > 0 ? terms[at - 1] : undefined];
      lift *= model.chanceAfter(earlier, last, terms[at]) / model.chanceAlone(terms[at]);
    }
    return Math.log(lift);
  };
}
