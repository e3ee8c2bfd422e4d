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

/**
 * Hebrew has a generator, whatever its dictionary's format. Other Hunspell dictionaries have their affixes.
 * The dictionary is asked for anew, since the accepted entries can join it only once their kind of file is known.
 */
export async function chooseMorphology(
  current: () => Dictionary,
  language: string | undefined,
  options: OpenOptions,
): Promise<Morphology> {
  if (language === 'he') return (await import('./hebrew/morphology.js')).hebrewMorphology(current, options);
  const parts = splitUnion(current().spec);
  const base = parts.map(hunspellBaseOf).find(Boolean);
  if (!base) return listMorphology;
  const own = await openSpeller(parts.find(hunspellBaseOf)!);
  const hunspell = partsOf(own).map(soleHunspell).find(Boolean);
  if (!hunspell) return listMorphology;
  const { HunspellMorphology } = await import('./hunspell/morphology.js');
  return new HunspellMorphology(hunspell, readBytes(`${base}.aff`), () =>
    partsOf(current().speller ?? own)
      .map(soleHunspell)
      .find(Boolean),
  );
}
