// A .dic file without an .aff of its own, as in `cy+our-words.dic`, borrows the affixes of its neighbour.
import { compileHunspell, Hunspell } from '@lexmill/hunspell';
import { InputError } from '@lexmill/io';
import { cached, contentHash, readBytes, readText } from '@lexmill/io/node';
import { profileOfSpec } from '@lexmill/languages';
import { HunspellSpeller } from '@lexmill/speller';
import { existsSync } from 'node:fs';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { builtInBase, findHunspellBase } from './locate.js';

export interface HunspellSources {
  readonly aff: Uint8Array;
  /** A supplement is text, since its encoding need not be that of the .aff. */
  readonly dic: Uint8Array | string;
}

/** The path, without its extension, of the complete Hunspell dictionary behind one part of a SPEC. */
export function hunspellBaseOf(part: string): string | undefined {
  const base = profileOfSpec(part) ? builtInBase(part) : findHunspellBase(part);
  return base !== undefined && existsSync(`${base}.aff`) ? base : undefined;
}

/** `parts` are those of the whole SPEC. The nearest Hunspell dictionary before `file` lends its affixes. */
export function supplementSources(file: string, parts: readonly string[]): HunspellSources {
  const earlier = parts.slice(0, parts.indexOf(file)).reverse();
  const base = [...earlier, ...parts].map(hunspellBaseOf).find(Boolean);
  if (!base) {
    throw new InputError(
      `has no .aff file beside it; add one, or name the dictionary that it extends, as in cy+${file}`,
      { file },
    );
  }
  const text = readText(file);
  return { aff: readBytes(`${base}.aff`), dic: /^\s*\d+\s*$/m.exec(text)?.index === 0 ? text : `1\n${text}` };
}

export async function openSources(
  { aff, dic }: HunspellSources,
  name: string,
): Promise<LoadedSpeller & { speller: HunspellSpeller }> {
  const fingerprint = contentHash(aff, dic, typeof dic);
  const compiled = await cached(`hunspell-${fingerprint}`, () => compileHunspell(aff, dic, name));
  return { speller: new HunspellSpeller(new Hunspell(compiled)), fingerprint };
}

export async function openSupplement(
  file: string,
  parts: readonly string[],
  options: OpenOptions,
): Promise<LoadedSpeller> {
  const loaded = await openSources(supplementSources(file, parts), file.replace(/\.dic$/i, ''));
  for (const warning of loaded.speller.dictionary.warnings) {
    if (warning.file === 'dic') options.onWarning?.(`${file}:${warning.line}: ${warning.reason}`);
  }
  return loaded;
}
