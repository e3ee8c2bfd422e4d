import { InputError } from '@lexmill/io';
import { HunspellSpeller } from '@lexmill/speller';
import type { Dictionary } from './dictionary.js';

/** The Hunspell files behind a SPEC, which `--order hunspell` needs. */
export function hunspellOf({ speller, spec }: Dictionary): HunspellSpeller['dictionary'] {
  if (speller instanceof HunspellSpeller) return speller.dictionary;
  throw new InputError(
    `--order hunspell needs one .aff and .dic, which "${spec}" is not; leave the option out`,
  );
}
