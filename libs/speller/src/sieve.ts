import { type Sieve, sieveOf } from '@lexmill/hunspell/internal';
import { HunspellSpeller } from './hunspell-speller.js';
import type { Speller } from './speller.js';

export { type Sieve, Verdict } from '@lexmill/hunspell/internal';

/** Gives most of the speller's verdicts on a batch of words at once, if it has a way to. */
export function sieveFor(speller: Speller): Sieve | undefined {
  return speller instanceof HunspellSpeller ? sieveOf(speller.dictionary) : undefined;
}
