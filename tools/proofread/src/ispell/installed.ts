// The dictionaries that an editor can choose from, for `-D` and `--lang`.
import { builtInBase, findHunspellBase, hunspellFolders } from '@lexmill/dictionaries';
import { BUILT_IN_SPECS, profileOfSpec } from '@lexmill/languages';
import { existsSync, readdirSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';

function basesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => name.endsWith('.dic'))
      .sort()
      .map((name) => join(folder, name.slice(0, -'.dic'.length)))
      .filter((base) => existsSync(`${base}.aff`));
  } catch {
    // Most of the folders are those of other systems.
    return [];
  }
}

/** Under Hunspell's headings, which editors look for. */
export function dictionaryListing(loaded?: string): string {
  const folders = ['.', ...hunspellFolders()];
  const filesOf = (part: string): string[] => {
    const base = profileOfSpec(part)?.code === part ? builtInBase(part) : findHunspellBase(part);
    return ['LOADED DICTIONARY:', ...(base ? [`${base}.aff`, `${base}.dic`] : [part])];
  };
  const lines = [
    'SEARCH PATH:',
    folders.join(delimiter),
    'AVAILABLE DICTIONARIES (path is not mandatory for -d option):',
    ...BUILT_IN_SPECS,
    ...folders.flatMap(basesIn),
    ...(loaded?.split('+').flatMap(filesOf) ?? []),
  ];
  return lines.map((line) => `${line}\n`).join('');
}

/** The name of a dictionary for a language: `de` finds de_DE, or failing that any de_ one. */
export function nameForLanguage(language: string): string {
  const [, code, region] = /^([a-z]{2,3})(?:[-_]([a-z]{2}))?(?:\..*)?$/i.exec(language) ?? [];
  if (!code || BUILT_IN_SPECS.includes(language)) return language;
  const name = code.toLowerCase();
  if (region) return `${name}_${region.toUpperCase()}`;
  if (BUILT_IN_SPECS.includes(name)) return name;
  const installed = hunspellFolders()
    .flatMap(basesIn)
    .map((base) => basename(base));
  const likeliest = [name, `${name}_${new Intl.Locale(name).maximize().region}`];
  return (
    likeliest.find((wanted) => installed.includes(wanted)) ??
    installed.find((one) => one.startsWith(`${name}_`)) ??
    name
  );
}
