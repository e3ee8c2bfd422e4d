import { compileHunspell, Hunspell } from '@lexmill/hunspell';
import { InputError } from '@lexmill/io';
import { cached, contentHash, fileError, noteInput, readBytes } from '@lexmill/io/node';
import { PROFILES } from '@lexmill/languages';
import { HunspellSpeller } from '@lexmill/speller';
import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { languageInName, systemNameOf } from './locate.js';

/** The `contentHash` of some files, through one small buffer: reading megabytes whole delays a warm start. */
function hashFiles(files: readonly string[]): string {
  const hash = createHash('sha1');
  const buffer = new Uint8Array(1 << 16);
  for (const file of files) {
    let descriptor: number | undefined;
    try {
      noteInput(file);
      descriptor = openSync(file, 'r');
      hash.update(`${fstatSync(descriptor).size}:`);
      for (let size; (size = readSync(descriptor, buffer)) > 0;) hash.update(buffer.subarray(0, size));
    } catch (error) {
      throw fileError(error, file);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
  return hash.digest('hex').slice(0, 16);
}

/** One line, however many there are. The first is named only to somebody who can mend it. */
function oddLines(base: string, { warnings: [{ file, line, reason }] }: Hunspell): string {
  const name = systemNameOf(base);
  if (name) return `${name} has odd lines; see lexmill lint -d ${name}`;
  const cause = reason.includes('\ufffd') ? 'an odd line' : reason;
  return `${base}.${file}:${line}: ${cause}; see lexmill lint -d ${base}`;
}

/** Opens `base.aff` and `base.dic`. */
export async function openHunspell(
  base: string,
  options: OpenOptions,
): Promise<LoadedSpeller & { speller: HunspellSpeller }> {
  const files = [`${base}.aff`, `${base}.dic`];
  const fingerprint = hashFiles(files);
  const compiled = await cached(`hunspell-${fingerprint}`, () => {
    const [aff, dic] = files.map((file) => readBytes(file));
    if (contentHash(aff, dic) === fingerprint) return compileHunspell(aff, dic, base);
    throw new InputError('changed while it was being read; run again', { file: base });
  });
  const dictionary = new Hunspell(compiled);
  const builtIn = PROFILES.find((profile) => base.endsWith(sep + join(profile.dictionary, 'index')))?.code;
  // The oddities of a built-in dictionary are not the user's to mend.
  if (!builtIn && dictionary.warnings.length > 0) options.onWarning?.(oddLines(base, dictionary));
  return { speller: new HunspellSpeller(dictionary, builtIn ?? languageInName(base)), fingerprint };
}
