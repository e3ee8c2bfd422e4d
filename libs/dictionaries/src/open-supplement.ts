// A .dic file without an .aff of its own, as in `cy+our-words.dic`, borrows the affixes of its neighbour.
import { compileHunspell, Hunspell } from '@lexmill/hunspell';
import type { HunspellFiles } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { cached, contentHash, readBytes, readText } from '@lexmill/io/node';
import { profileOfSpec } from '@lexmill/languages';
import { HunspellSpeller } from '@lexmill/speller';
import { existsSync } from 'node:fs';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { builtInBase, findHunspellBase } from './locate.js';
import { type SpecPart, withoutSwitches } from './spec.js';

export interface Supplement {
  /** The path, without its extension, of the dictionary whose affixes it takes. */
  readonly lender: string;
  /** It opens with a count of the entries, though the file need not. */
  readonly text: string;
  /** 1 if the file has that count; else 0. */
  readonly countLine: number;
}

export interface LoadedSupplement extends LoadedSpeller {
  readonly supplement: Supplement;
}

/** The path, without its extension, of the complete Hunspell dictionary behind one part of a SPEC. */
export function hunspellBaseOf(part: string): string | undefined {
  const base = profileOfSpec(part) ? builtInBase(part) : findHunspellBase(part);
  return base !== undefined && existsSync(`${base}.aff`) ? base : undefined;
}

export const filesAt = (base: string): HunspellFiles => ({
  aff: readBytes(`${base}.aff`),
  dic: readBytes(`${base}.dic`),
});

/** The nearest Hunspell dictionary before `part` lends its affixes. One that is removed is the last resort. */
function readSupplement(file: string, part: SpecPart, parts: readonly SpecPart[]): Supplement {
  const nearestFirst = [...parts.slice(0, parts.indexOf(part)).reverse(), ...parts];
  const lender = [...nearestFirst.filter(({ isRemoved }) => !isRemoved), ...nearestFirst]
    .map(({ name }) => hunspellBaseOf(withoutSwitches(name, {})[0]))
    .find(Boolean);
  if (!lender) {
    throw new InputError(
      `has no .aff file beside it; add one, or name the dictionary that it extends, as in cy+${file}`,
      { file },
    );
  }
  // People keep such a file by hand or in a spreadsheet, and mean nothing by a space around a line.
  const lines = readText(file)
    .split(/\r\n?|\n/)
    .map((line) => line.replace(/^ +|\s+$/g, ''));
  const first = lines.findIndex(Boolean);
  const hasCount = /^\d+$/.test(lines[first] ?? '');
  if (hasCount) lines[first] = '';
  const count = String(lines.filter(Boolean).length);
  const countLine = Number(hasCount && first === 0);
  return { lender, text: [count, ...lines.slice(countLine)].join('\n'), countLine };
}

export async function openSources(
  { aff, dic }: HunspellFiles,
  name: string,
): Promise<LoadedSpeller & { speller: HunspellSpeller }> {
  const fingerprint = contentHash(aff, dic, typeof dic);
  const compiled = await cached(`hunspell-${fingerprint}`, () => compileHunspell(aff, dic, name));
  return { speller: new HunspellSpeller(new Hunspell(compiled)), fingerprint };
}

export async function openSupplement(
  file: string,
  part: SpecPart,
  parts: readonly SpecPart[],
  options: OpenOptions,
): Promise<LoadedSupplement> {
  const supplement = readSupplement(file, part, parts);
  const { lender, text, countLine } = supplement;
  const loaded = await openSources(
    { aff: readBytes(`${lender}.aff`), dic: text },
    file.replace(/\.dic$/i, ''),
  );
  for (const { file: kind, line, reason } of loaded.speller.dictionary.warnings) {
    if (kind === 'dic') options.onWarning?.(`${file}:${line + countLine - 1}: ${reason}`);
  }
  return { ...loaded, supplement };
}
