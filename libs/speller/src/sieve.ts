import { type Sieve, sieveOf } from '@lexmill/hunspell/internal';
import { soleHunspell } from './ask-speller.js';
import type { Speller } from './speller.js';

/** Gives most of the speller's verdicts on a batch of words at once, if it has a way to. */
export function sieveFor(speller: Speller): Sieve | undefined {
  const dictionary = soleHunspell(speller);
  return dictionary && sieveOf(dictionary);
}
