import { type DictionaryOptions, openOptions } from '@lexmill/command-kit/dictionary-options';
import { InputError } from '@lexmill/io';
import { openDictionary } from '@lexmill/speller/node';
import { splitUnion } from '@lexmill/speller/node/open';
import { existsSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { chooseMorphology } from './choose-morphology.js';
import { DecisionFiles } from './decisions.js';
import type { Subject } from './triage.js';

export interface SubjectOptions extends DictionaryOptions {
  readonly dictionary: string;
  readonly language?: string;
  readonly accepted?: string;
  readonly rejected: string;
}

/** Opens the dictionary together with the entries accepted so far, and reads the rejections. */
export async function openSubject(
  options: SubjectOptions,
): Promise<{ subject: Subject; files: DecisionFiles }> {
  const settings = openOptions(options);
  let dictionary = await openDictionary(options.dictionary, settings);
  const language = options.language ?? dictionary.languages[0];
  const morphology = await chooseMorphology(dictionary, language, settings);
  const { accepted = `triage-accepted${morphology.extension}`, rejected } = options;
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
