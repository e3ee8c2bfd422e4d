// What a project gives to a command or an editor. Each setting is checked only when it is wanted, so that a model
// that has yet to be learnt does not stop `learn`.
import { runsProgram, splitUnion } from '@lexmill/dictionaries/spec';
import { compilePattern, parseSkippedCommands } from '@lexmill/documents/internal';
import { InputError } from '@lexmill/io';
import { recordFolderOf } from '@lexmill/survey/decisions';
import { existsSync } from 'node:fs';
import type { JsonPath } from './json-file.js';
import type { Project } from './read-project.js';

export type ProjectOptions = Partial<
  Pick<Project, 'dictionary' | 'decisions' | 'personal' | 'model' | 'skipCommand' | 'skipPattern'>
>;

function checkAt(project: Project, path: JsonPath, check: () => unknown): void {
  try {
    check();
  } catch (error) {
    throw error instanceof InputError ? project.errorAt(path, error.message) : error;
  }
}

/** A model was learnt for one dictionary, and suits another only if that one just adds or removes words. */
function suitsModel({ dictionary: own = 'he' }: Project, chosen: string | undefined): boolean {
  return chosen === undefined || (!runsProgram(chosen) && splitUnion(chosen)[0] === splitUnion(own)[0]);
}

/** `wants` says which options are still open. `chosen` is the dictionary that overrides the project's, if any. */
export function projectOptions(
  project: Project,
  wants: (option: keyof ProjectOptions) => boolean,
  chosen?: string,
): ProjectOptions {
  const { dictionary, decisions, personal, model, skipCommand, skipPattern } = project;
  const isDecided =
    decisions !== undefined && [decisions, recordFolderOf(decisions)].some((path) => existsSync(path));
  const offered: ProjectOptions = {
    dictionary,
    decisions: isDecided ? decisions : undefined,
    personal,
    model: suitsModel(project, chosen) ? model : undefined,
    skipCommand,
    skipPattern,
  };
  const taken: ProjectOptions = Object.fromEntries(
    Object.entries(offered).filter(
      ([option, value]) => value !== undefined && wants(option as keyof ProjectOptions),
    ),
  );
  const [missing] = project.missingDictionaries;
  if (taken.dictionary && missing !== undefined)
    throw project.errorAt(
      ['dictionary'],
      missing === '' ? 'a + or ~ has no dictionary beside it' : `there is no dictionary "${missing}"`,
    );
  if (taken.model && !existsSync(taken.model))
    throw project.errorAt(['model'], `there is no model ${model}; make it with lexmill learn -o ${model}`);
  taken.skipCommand?.forEach((names, at) =>
    checkAt(project, ['ignore', 'commands', at], () =>
      parseSkippedCommands(names.split(',').filter(Boolean)),
    ),
  );
  taken.skipPattern?.forEach((pattern, at) =>
    checkAt(project, ['ignore', 'patterns', at], () => compilePattern(pattern)),
  );
  // An editor may save accents apart from their letters, in this file or in a text.
  const inBothForms = taken.skipPattern?.flatMap((pattern) => [pattern, pattern.normalize('NFC')]);
  return inBothForms ? { ...taken, skipPattern: [...new Set(inBothForms)] } : taken;
}
