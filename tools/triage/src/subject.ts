import {
  DEFAULT_DICTIONARY,
  type DictionaryOptions,
  openDictionary,
  openOptions,
} from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import type { JobOptions } from '@lexmill/survey';
import { REJECTED_FILE, rejectedFileOf, specWithLists } from '@lexmill/survey/decisions';
import { existsSync, statSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { chooseMorphology } from './choose-morphology.js';
import { DecisionFiles, type DecisionPaths } from './decisions/decision-files.js';
import { doubtsAbout } from './decisions/doubts.js';
import type { Morphology } from './morphology.js';
import type { Subject } from './triage-corpus.js';

export interface SubjectOptions extends DictionaryOptions, Pick<JobOptions, 'onWarning'> {
  /** A SPEC. Default: `he`. */
  readonly dictionary?: string;
  readonly language?: string;
  /** The entries accepted so far, which join the dictionary. Default: `triage-accepted.dat`, `.dic` or `.txt`. */
  readonly accepted?: string;
  /** The rows rejected so far, which are left out. Default: `triage-rejected.tsv`. */
  readonly rejected?: string;
  /** Another name for `rejected`: the one that other commands use. */
  readonly decisions?: string;
  /** The entries taken out of the dictionary. Default: `triage-removed.dat`, `.dic` or `.txt`. */
  readonly removed?: string;
  /** @internal Where those three are by default. */
  readonly listFolder?: string;
}

function pathsOf(options: SubjectOptions, { extension }: Morphology, spec: string): DecisionPaths {
  const usual = (name: string): string => join(options.listFolder ?? '.', name);
  const { accepted = usual(`triage-accepted${extension}`), removed = usual(`triage-removed${extension}`) } =
    options;
  const named = options.rejected ?? options.decisions ?? usual(REJECTED_FILE);
  const rejected = statSync(named, { throwIfNoEntry: false })?.isDirectory()
    ? rejectedFileOf(resolve(named))
    : named;
  const stranger = [accepted, removed].find((file) => extname(file).toLowerCase() !== extension);
  if (stranger !== undefined)
    throw new InputError(`entries for ${spec} go in a ${extension} file`, { file: stranger });
  if (resolve(accepted) === resolve(rejected))
    throw new InputError('--accepted and --rejected need a file each');
  if ([accepted, rejected].some((file) => resolve(file) === resolve(removed)))
    throw new InputError('--removed needs a file of its own');
  for (const file of [accepted, rejected, removed]) {
    if (!existsSync(dirname(file))) throw new InputError('its folder does not exist', { file });
  }
  return { accepted, rejected, removed };
}

/** Opens the dictionary as the decisions so far have changed it, and reads those. */
export async function openSubject(
  options: SubjectOptions & { readonly author?: string },
): Promise<{ subject: Subject; files: DecisionFiles }> {
  const settings = openOptions(options);
  const given = await openDictionary(options.dictionary ?? DEFAULT_DICTIONARY, settings);
  const language = options.language ?? given.languages[0];
  let dictionary = given;
  const morphology = await chooseMorphology(() => dictionary, language, settings);
  const files = new DecisionFiles(pathsOf(options, morphology, given.spec), options.author);
  const { accepted, removed } = files.paths;
  const spec = specWithLists(given.spec, { accepted: [accepted], removed: [removed] });
  if (spec !== given.spec) dictionary = await openDictionary(spec, { ...settings, onWarning: undefined });
  const decisions = files.read();
  for (const doubt of doubtsAbout(decisions)) options.onWarning?.(doubt);
  return { subject: { dictionary, language, morphology, decisions }, files };
}
