// Start here: a SPEC, as `-d` takes it, becomes a Dictionary. spec.ts splits it, open-part.ts opens each
// part, and combine.ts joins them.
import { InputError } from '@lexmill/io';
import type { Speller } from '@lexmill/speller';
import type { Dictionary, OpenOptions } from './dictionary.js';
import { openParts } from './open-part.js';

/** Opens any SPEC. docs/dictionaries.md lists the kinds. */
export async function openDictionary(spec: string, options: OpenOptions = {}): Promise<Dictionary> {
  const parts = await openParts(spec, options);
  return parts.length === 1 ? parts[0].dictionary : (await import('./combine.js')).combine(spec, parts);
}

/** Opens a SPEC that needs no other process, so that words can be checked synchronously. */
export async function openSpeller(spec: string, options: OpenOptions = {}): Promise<Speller> {
  const { speller } = await openDictionary(spec, options);
  if (!speller) throw new InputError(`"${spec}" is another program, and this needs a dictionary's own files`);
  return speller;
}
