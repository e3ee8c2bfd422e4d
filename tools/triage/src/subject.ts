import {
  DEFAULT_DICTIONARY,
  type DictionaryOptions,
  openDictionary,
  openOptions,
  splitUnion,
} from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { existsSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { chooseMorphology } from './choose-morphology.js';
import { DecisionFiles } from './decisions.js';
import type { Subject } from './triage-corpus.js';

export interface SubjectOptions extends DictionaryOptions {
  /** A SPEC. Default: `he`. */
  readonly dictionary?: string;
  readonly language?: string;
  /** The entries accepted so far, which join the dictionary. Default: `triage-accepted.dat`, `.dic` or `.txt`. */
  readonly accepted?: string;
  /** The rows rejected so far, which are left out. Default: `triage-rejected.tsv`. */
  readonly rejected?: string;
}

export const REJECTED_FILE = 'triage-rejected.tsv';

/** Opens the dictionary together with the entries accepted so far, and reads the rejections. */
export async function openSubject(
  options: SubjectOptions,
): Promise<{ subject: Subject; files: DecisionFiles }> {
  const settings = openOptions(options);
  let dictionary = await openDictionary(options.dictionary ?? DEFAULT_DICTIONARY, settings);
  const language = options.language ?? dictionary.languages[0];
  const morphology = await chooseMorphology(dictionary, language, settings);
  const { accepted = `triage-accepted${morphology.extension}`, rejected = REJECTED_FILE } = options;
  if (extname(accepted).toLowerCase() !== morphology.extension) {
    throw new InputError(`entries for ${dictionary.spec} go in a ${morphology.extension} file`, {
      file: accepted,
    });
  }
  if (resolve(accepted) === resolve(rejected))
    throw new InputError('--accepted and --rejected need a file each');
  for (const file of [accepted, rejected]) {
    if (!existsSync(dirname(file))) throw new InputError('its folder does not exist', { file });
  }
  const isIncluded = splitUnion(dictionary.spec).some((part) => resolve(part) === resolve(accepted));
  if (!isIncluded && existsSync(accepted) && statSync(accepted).size > 0) {
    dictionary = await openDictionary(`${dictionary.spec}+${accepted}`, {
      ...settings,
      onWarning: undefined,
    });
  }
  const files = new DecisionFiles(accepted, rejected);
  return { subject: { dictionary, language, morphology, rejections: files.rejections() }, files };
}
