import { HebrewSpeller } from '@lexmill/hebrew';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { builtInBase } from './locate.js';
import { openHunspell } from './open-hunspell.js';

/** Opens the built-in `he`. */
export async function openHebrew(options: OpenOptions): Promise<LoadedSpeller & { speller: HebrewSpeller }> {
  const { speller, fingerprint } = await openHunspell(builtInBase('he'), options);
  return {
    speller: new HebrewSpeller(speller.dictionary),
    fingerprint,
    around: (edited) => new HebrewSpeller(edited),
  };
}
