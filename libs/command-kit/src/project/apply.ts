// Puts a project's settings into a command's options, where no flag has been given, and says so.
import { DEFAULT_DICTIONARY } from '@lexmill/dictionaries';
import { runsProgram, splitUnion } from '@lexmill/dictionaries/spec';
import { InputError } from '@lexmill/io';
import { isFolder } from '@lexmill/io/node';
import { recordFilesIn, recordFolderOf, REJECTED_FILE, rejectedFileOf } from '@lexmill/survey/decisions';
import type { Command } from 'commander';
import { existsSync, fstatSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Project, readProject } from './read-project.js';
import { projectOptions } from './settings.js';

/** The settings that a command took, as the file names them. */
type Taken = string[];

const SETTING_NAMES: Readonly<Record<string, string>> = { skipCommand: 'ignore', skipPattern: 'ignore' };
const LIST_EXTENSIONS = ['.dat', '.dic', '.txt'];

const optionOf = (command: Command, name: string) =>
  command.options.find((option) => option.attributeName() === name);
const isOpen = (command: Command, name: string): boolean =>
  optionOf(command, name) !== undefined && (command.getOptionValueSource(name) ?? 'default') === 'default';
const set = (command: Command, name: string, value: unknown): unknown =>
  command.setOptionValueWithSource(name, value, 'config');

/** A terminal and /dev/null give a command nothing. A pipe or a file is read, as it is without a project. */
function hasPipedInput(): boolean {
  try {
    return !fstatSync(0).isCharacterDevice();
  } catch {
    return false;
  }
}

function wants(command: Command, project: Project, option: string): boolean {
  const values = command.opts();
  const name = command.name();
  if (!isOpen(command, option)) return false;
  if (option === 'dictionary') {
    // Where -d has no default, it says what to work on, as in `diff` and `inflect`.
    if (name === 'proof') return /(^|[\\/])cy\b|^cy_/.test(splitUnion(project.dictionary!)[0]);
    return name === 'eval' || optionOf(command, option)!.defaultValue === DEFAULT_DICTIONARY;
  }
  if (option === 'model') return values.order !== 'hunspell' && !values.words;
  if (option !== 'decisions') return !values.words || option === 'personal';
  if (name === 'eval') return command.args.length === 0 && !hasPipedInput();
  if (name === 'decisions') return command.args.length === 0;
  return name === 'learn' ? values.pairs === undefined : name !== 'triage';
}

function takeOptions(command: Command, project: Project): Taken {
  const [chosen] =
    command.getOptionValueSource('dictionary') === 'cli' ? [command.opts().dictionary].flat() : [];
  const options = projectOptions(
    project,
    (option) => wants(command, project, option),
    chosen ?? command.opts().lang,
  );
  return Object.entries(options).map(([option, value]) => {
    set(command, option, option === 'dictionary' && command.name() === 'eval' ? [value] : value);
    return SETTING_NAMES[option] ?? option;
  });
}

const readsCorpus = (command: Command): boolean => {
  const { apply, exact } = command.opts();
  return optionOf(command, 'field') !== undefined && !apply && !(exact && command.name() === 'diff');
};

function takeCorpus(command: Command, project: Project, onPiped: () => void): Taken {
  const at = command.registeredArguments.findIndex(({ variadic }) => variadic);
  const { corpus } = project;
  if (!corpus || !readsCorpus(command) || command.processedArgs[at]?.length !== 0) return [];
  if (hasPipedInput()) return (onPiped(), []);
  const missing = corpus.files.find((file) => !/[*?[{]/.test(file) && !existsSync(file));
  if (missing) throw project.errorAt(['corpus'], `there is no corpus ${missing}`);
  command.processedArgs[at] = corpus.files;
  for (const option of ['field', 'encoding'] as const)
    if (corpus[option] && isOpen(command, option)) set(command, option, corpus[option]);
  return ['corpus'];
}

/** Triage writes beside the files that it is given, so each of those places is checked too. */
function takeLists(command: Command, project: Project): Taken {
  const confine = (setting: string, file: string): void =>
    [file, join(dirname(file), '.gitattributes')].forEach((path) => project.confine(setting, path));
  const { decisions = join(project.folder, REJECTED_FILE) } = project;
  const taken: Taken = [];
  const rejected = isFolder(decisions) ? rejectedFileOf(resolve(decisions)) : decisions;
  if (isOpen(command, 'decisions') && isOpen(command, 'rejected')) {
    const record = recordFolderOf(rejected);
    confine('decisions', rejected);
    for (const path of [record, ...recordFilesIn(record)]) project.confine('decisions', path);
    set(command, 'decisions', decisions);
    taken.push('decisions');
  }
  const listFolder = project.decisions ? dirname(decisions) : project.folder;
  if (runsProgram(listFolder))
    throw new InputError('a project cannot have pipe: in its path', { file: project.file });
  set(command, 'listFolder', listFolder);
  for (const list of ['accepted', 'removed'] as const) {
    if (!isOpen(command, list)) continue;
    const named = project[list];
    for (const file of named
      ? [named]
      : LIST_EXTENSIONS.map((end) => join(listFolder, `triage-${list}${end}`)))
      confine(list, file);
    if (named) set(command, list, named);
    if (named) taken.push(list);
  }
  return taken;
}

export function applyProject(file: string, command: Command): void {
  const project = readProject(file);
  let remark = '';
  const onPiped = (): string => (remark = '; standard input is piped, so it is read in place of the corpus');
  const taken = [
    ...takeOptions(command, project),
    ...takeCorpus(command, project, onPiped),
    ...(command.name() === 'triage' ? takeLists(command, project) : []),
  ];
  if (project.isIgnored && command.registeredArguments.some((argument) => argument.name() === 'files')) {
    set(command, 'isIgnored', project.isIgnored);
    taken.push('ignore');
  }
  // So that -o cannot replace it.
  set(command, 'project', project.file);
  // Editors read the pipe's standard error as if it were its answer.
  const isForEditor = command.name() === 'pipe' && !process.stderr.isTTY;
  if (isForEditor || (taken.length === 0 && !remark)) return;
  const settings = taken.length > 0 ? ` (${[...new Set(taken)].join(', ')})` : '';
  command.opts().onNote(`using ${project.file}${settings}${remark}`);
}
