import type { Evidence } from './morphology.js';

/** What a guesser may ask of a corpus with these counts. */
export function guessersEvidence(
  frequencies: ReadonlyMap<string, number>,
  isKnown: (word: string) => boolean,
): Evidence {
  return {
    frequencies,
    isKnown,
    knownSample(size) {
      const words = [...frequencies.keys()].sort();
      const step = Math.ceil(words.length / size);
      return words.filter((word, index) => index % step === 0 && isKnown(word));
    },
  };
}
