import {
  type Dictionary,
  hunspellBaseOf,
  type OpenOptions,
  openSpeller,
  splitUnion,
} from '@lexmill/dictionaries';
import { readBytes } from '@lexmill/io/node';
import { partsOf, soleHunspell } from '@lexmill/speller';
import { listMorphology } from './list-morphology.js';
import type { Morphology } from './morphology.js';

/** Hebrew has a generator, whatever its dictionary's format. Other Hunspell dictionaries have their affixes. */
export async function chooseMorphology(
  dictionary: Dictionary,
  language: string | undefined,
  options: OpenOptions,
): Promise<Morphology> {
  if (language === 'he') return (await import('./hebrew/morphology.js')).hebrewMorphology(options);
  const parts = splitUnion(dictionary.spec);
  const base = parts.map(hunspellBaseOf).find(Boolean);
  if (!base) return listMorphology;
  const hunspell = partsOf(await openSpeller(parts.find(hunspellBaseOf)!))
    .map(soleHunspell)
    .find(Boolean);
  if (!hunspell) return listMorphology;
  const { HunspellMorphology } = await import('./hunspell/morphology.js');
  return new HunspellMorphology(hunspell, readBytes(`${base}.aff`));
}
