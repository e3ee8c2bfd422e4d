import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { referencePath } from '../../../test-support/reference.js';

export const HSPELL_DIC = '/usr/share/hunspell/he_IL.dic';

/** The lines without flags are prefixes that stand alone. */
export const hspellForms = (): string[] => readFileSync(HSPELL_DIC, 'utf8').match(/^[^/\n]+(?=\/)/gm)!;

export function welshForms(): string[] {
  const text = new TextDecoder().decode(gunzipSync(readFileSync(referencePath('cy/lexicon.tsv.gz'))));
  return [...new Set(text.match(/^[^\t\n ]+(?=\t)/gm))];
}
