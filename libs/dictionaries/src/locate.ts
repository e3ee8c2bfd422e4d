import { profileOf, profileOfSpec } from '@lexmill/languages';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';

const SYSTEM_FOLDERS = [
  '/usr/share/hunspell',
  '/usr/local/share/hunspell',
  '/usr/share/myspell',
  '/usr/share/myspell/dicts',
  '/Library/Spelling',
];

/** The path, without `.aff` or `.dic`, of the Hunspell files behind a built-in SPEC. */
export function builtInBase(spec: string): string {
  return packageBase(profileOfSpec(spec)!.dictionary);
}

/** The same for any dictionary package. */
export function packageBase(name: string): string {
  return join(dirname(createRequire(import.meta.url).resolve(name)), 'index');
}

/** Where Hunspell files are looked for by name, in order. */
export function hunspellFolders(): string[] {
  const dicPath = (process.env.DICPATH ?? '').split(delimiter).filter(Boolean);
  return [...dicPath, ...SYSTEM_FOLDERS, join(homedir(), 'Library/Spelling')];
}

/** Finds Hunspell files by path, then in DICPATH, then in the system's folders. */
export function findHunspellBase(spec: string): string | undefined {
  const base = spec.replace(/\.(aff|dic)$/, '');
  const isThere = (path: string): boolean => existsSync(`${path}.dic`) || existsSync(`${path}.aff`);
  if (isThere(base)) return base;
  if (/[\\/]/.test(base)) return undefined;
  return hunspellFolders()
    .map((folder) => join(folder, base))
    .find(isThere);
}

/** One of our languages, if a file is named for it as `en_GB.dic` is. */
export function languageInName(path: string): string | undefined {
  const code = profileOf(basename(path))?.code;
  return code && basename(path).startsWith(code) ? code : undefined;
}

/** The SPEC of Hunspell files that were installed with the system. */
export function systemNameOf(base: string): string | undefined {
  return SYSTEM_FOLDERS.includes(dirname(base)) ? basename(base) : undefined;
}
