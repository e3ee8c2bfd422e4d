// Start here: lexmill.json is read, checked against its schema, and refused if it could do harm. settings.ts then
// says what each command takes from it. docs/project.md describes the file.
import schemaText from '@lexmill/datasets/schemas/lexmill.schema.json';
import { runsProgram, specFrom } from '@lexmill/dictionaries/spec';
import { InputError } from '@lexmill/io';
import { isFolder } from '@lexmill/io/node';
import ignore from 'ignore';
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { PROJECT_FILE } from '../find-project.js';
import { pathWithin, writeFault } from './confine.js';
import { JsonFile, type JsonPath } from './json-file.js';

const VERSION = 1;
/** The settings that name a file which some command writes. */
const WRITTEN = ['decisions', 'accepted', 'removed', 'personal'] as const;

type Texts = string | readonly string[];

/** The file, as its schema has it. */
interface Stored extends Partial<Record<(typeof WRITTEN)[number] | 'dictionary' | 'model', string>> {
  readonly corpus?: Texts | { readonly files: Texts; readonly field?: Texts; readonly encoding?: string };
  readonly ignore?: string[] | Partial<Record<'paths' | 'commands' | 'patterns', string[]>>;
}

/** Its paths start from the working folder, as a flag's would. */
export interface Project extends Readonly<Omit<Stored, 'corpus' | 'ignore'>> {
  readonly file: string;
  readonly folder: string;
  /** The parts of `dictionary` that are not there. */
  readonly missingDictionaries: readonly string[];
  readonly corpus?: { readonly files: string[]; readonly field?: string[]; readonly encoding?: string };
  readonly skipCommand?: readonly string[];
  readonly skipPattern?: readonly string[];
  readonly isIgnored?: (path: string) => boolean;
  /** Names the place of a setting. */
  errorAt(path: JsonPath, reason: string): InputError;
  /** Refuses a file that `setting` would make a command write, unless it is inside the folder. */
  confine(setting: string, path: string): void;
}

const fromHere = (path: string): string =>
  relative('.', path).replace(/^-?$/, (name) => (name ? './-' : '.'));

function readChecked(file: string): JsonFile {
  if (statSync(file, { throwIfNoEntry: false })?.isFile() === false)
    throw new InputError('is not a regular file', { file });
  const json = new JsonFile(file);
  const version = json.valueAt(['version']);
  if (typeof version === 'number' && version > VERSION)
    throw json.errorAt(['version'], `has version ${version}, which needs a newer lexmill`);
  if (json.valueAt(['queue']) !== undefined)
    throw json.errorAt(['queue'], 'a project file cannot name a queue; give --queue on the command line');
  json.check(JSON.parse(schemaText));
  return json;
}

function ignorer(folder: string, patterns: readonly string[]): (path: string) => boolean {
  const rules = ignore
    .default({ ignorecase: false, allowRelativePaths: true })
    .add(patterns.map((pattern) => pattern.normalize('NFC')));
  return (path) => {
    const way =
      pathWithin(folder, resolve(path)) ?? (existsSync(path) && pathWithin(folder, realpathSync(path)));
    if (!way) return false;
    return rules.ignores(way.normalize('NFC').replaceAll(sep, '/') + (isFolder(path) ? '/' : ''));
  };
}

function corpusOf(
  corpus: NonNullable<Stored['corpus']>,
  pathOf: (path: string) => string,
): Project['corpus'] {
  const { files, field, encoding } =
    typeof corpus === 'object' && 'files' in corpus
      ? corpus
      : { files: corpus, field: undefined, encoding: undefined };
  return {
    files: [files].flat().map(pathOf),
    field: field === undefined ? undefined : [field].flat(),
    encoding,
  };
}

/** `named` is the file or its folder. */
export function readProject(named: string): Project {
  const holdsFile = isFolder(named) && !named.endsWith(PROJECT_FILE);
  const file = fromHere(holdsFile ? join(named, PROJECT_FILE) : named);
  const json = readChecked(file);
  const stored = json.valueAt([]) as Stored;
  const folder = realpathSync(dirname(file));
  // One file serves Windows and other systems alike.
  const pathOf = (path: string): string => fromHere(resolve(folder, path.trim().replaceAll('\\', '/')));

  function confine(setting: string, path: string): void {
    const fault = writeFault(folder, resolve(path));
    if (fault) throw json.errorAt([setting], `"${setting}" would have ${path} written, which ${fault}`);
  }
  function refuseProgram(setting: string, spec = ''): void {
    if (runsProgram(spec))
      throw json.errorAt(
        [setting],
        `a project file cannot run a command, and "${setting}" has pipe: in it; give -d on the command line`,
      );
  }

  refuseProgram('dictionary', stored.dictionary);
  const dictionary =
    stored.dictionary === undefined
      ? undefined
      : specFrom(folder, stored.dictionary.trim().replaceAll('\\', '/'));
  // The names of the folders on the way are part of the SPEC now.
  refuseProgram('dictionary', dictionary?.spec);
  const written: Partial<Record<(typeof WRITTEN)[number], string>> = {};
  for (const setting of WRITTEN) {
    if (stored[setting] === undefined) continue;
    confine(setting, (written[setting] = pathOf(stored[setting])));
    // Triage joins its lists to the SPEC.
    refuseProgram(setting, written[setting]);
  }
  const { paths, commands, patterns } = Array.isArray(stored.ignore)
    ? { paths: stored.ignore }
    : (stored.ignore ?? {});
  return {
    ...written,
    file,
    folder: fromHere(folder),
    dictionary: dictionary?.spec,
    missingDictionaries: dictionary?.missing ?? [],
    corpus: stored.corpus === undefined ? undefined : corpusOf(stored.corpus, pathOf),
    model: stored.model && pathOf(stored.model),
    skipCommand: commands,
    skipPattern: patterns,
    isIgnored: paths?.length ? ignorer(folder, paths) : undefined,
    errorAt: (path, reason) => json.errorAt(path, reason),
    confine,
  };
}
