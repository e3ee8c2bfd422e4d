import { compileHunspell, Hunspell } from '@lexmill/hunspell';
import { cached, contentHash, readBytes } from '@lexmill/io/node';
import { HunspellSpeller } from '../hunspell-speller.js';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';

const BUILT_IN = /[\\/]dictionary-(he|cy|eu|en)[\\/]index$/;

/** Opens `base.aff` and `base.dic`. */
export async function openHunspell(
  base: string,
  options: OpenOptions,
): Promise<LoadedSpeller & { speller: HunspellSpeller }> {
  const [aff, dic] = [readBytes(`${base}.aff`), readBytes(`${base}.dic`)];
  const fingerprint = contentHash(aff, dic);
  const dictionary = new Hunspell(
    await cached(`hunspell-${fingerprint}`, () => compileHunspell(aff, dic, base)),
  );
  // The oddities of a built-in dictionary are not the user's to mend.
  if (!BUILT_IN.test(base)) {
    for (const { file, line, reason } of dictionary.warnings)
      options.onWarning?.(`${base}.${file}:${line}: ${reason}`);
  }
  return { speller: new HunspellSpeller(dictionary), fingerprint };
}
