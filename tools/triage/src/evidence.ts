import type { Evidence as CorpusEvidence } from '@lexmill/survey';
import type { Evidence } from './morphology.js';

/** What a guesser may ask of a corpus with these counts. */
export function guessersEvidence(
  { counts: frequencies, bareWord }: Pick<CorpusEvidence, 'counts' | 'bareWord'>,
  isKnown: (word: string) => boolean,
): Evidence {
  return {
    frequencies,
    isKnown,
    bareWord,
    knownSample(size) {
      const words = [...frequencies.keys()].sort();
      const step = Math.ceil(words.length / size);
      return words.filter((word, index) => index % step === 0 && isKnown(word));
    },
  };
}
