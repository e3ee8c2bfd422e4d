// What a rare word has in common with others. Its stem tells what it is about: ובבתים goes with בתים. Its shape,
// which is its prefix and its last letters, tells how it fits a sentence: "las" goes before words in -as.
import { type Affixes, stemGuesser } from '../stems.js';
import { ABSENT, type Vocabulary } from './vocabulary.js';

/** The commonest words are mostly grammar, and each is a stem and a shape by itself. */
const MOST_GRAMMAR_WORDS = 150;
const LEAST_GRAMMAR_COUNT = 20;
const SHORTEST_STEM = 3;

export interface WordClass {
  /** The number of the commonest word that it may be a form of: its own if none is commoner, or ABSENT. */
  readonly stem: number;
  readonly shape: string;
}

/** The vocabulary is numbered from the commonest word on, after the marks. */
export function wordClassifier(
  vocabulary: Vocabulary,
  counts: ArrayLike<number>,
  affixes: Affixes,
): (word: string) => WordClass {
  const guessStems = stemGuesser(affixes);
  const isGrammar = (number: number): boolean =>
    number !== ABSENT && number < MOST_GRAMMAR_WORDS && counts[number] >= LEAST_GRAMMAR_COUNT;
  return (word) => {
    let stem = vocabulary.numberOf(word);
    if (isGrammar(stem)) return { stem, shape: word };
    let prefix = '';
    guessStems(word, (guess, prefixLength) => {
      const number = guess.length < SHORTEST_STEM ? ABSENT : vocabulary.numberOf(guess);
      if (number === ABSENT || (stem !== ABSENT && number >= stem)) return;
      stem = number;
      prefix = word.slice(0, prefixLength);
    });
    return { stem, shape: `${prefix}…${word.slice(prefix === '' ? -2 : -1)}` };
  };
}
