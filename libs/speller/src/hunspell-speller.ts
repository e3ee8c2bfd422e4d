import type { Hunspell } from '@lexmill/hunspell';
import type { Speller } from './speller.js';

/** Yiddish has the same letters, and ligatures besides. */
function isHebrew(alphabet: string): boolean {
  const hebrewLetters = alphabet.match(/[א-ת]/g)?.length ?? 0;
  return 2 * hebrewLetters > (alphabet.match(/\p{L}/gu)?.length ?? 0) && !/[\u05f0-\u05f2]/.test(alphabet);
}

/** A Hunspell dictionary as a Speller. */
export class HunspellSpeller implements Speller {
  readonly alphabet: string;
  readonly language?: string;

  constructor(readonly dictionary: Hunspell) {
    this.alphabet = dictionary.alphabet;
    this.language = dictionary.language ?? (isHebrew(this.alphabet) ? 'he' : undefined);
  }

  check(word: string): boolean {
    return this.dictionary.check(word);
  }
}
