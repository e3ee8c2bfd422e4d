import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

export const HSPELL_DIC = '/usr/share/hunspell/he_IL.dic';

/** The lines without flags are prefixes that stand alone. */
export const hspellForms = (): string[] => readFileSync(HSPELL_DIC, 'utf8').match(/^[^/\n]+(?=\/)/gm)!;

export function welshForms(lexicon: string): string[] {
  const text = new TextDecoder().decode(gunzipSync(readFileSync(lexicon)));
  return [...new Set(text.match(/^[^\t\n ]+(?=\t)/gm))];
}
