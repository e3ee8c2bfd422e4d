import type { Hunspell } from '@lexmill/hunspell';
import { InputError } from '@lexmill/io';
import { soleHunspell } from '@lexmill/speller';
import type { Dictionary } from './dictionary.js';

/** The Hunspell files behind a SPEC, which `--order hunspell` needs. */
export function hunspellOf({ speller, spec }: Dictionary): Hunspell {
  const dictionary = soleHunspell(speller);
  if (dictionary) return dictionary;
  throw new InputError(
    `--order hunspell needs one .aff and .dic, which "${spec}" is not; leave the option out`,
  );
}
