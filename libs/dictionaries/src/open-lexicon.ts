import {
  type Lexicon,
  type LexiconSource,
  LexiconSpeller,
  lexiconToBytes,
  sourceKind,
} from '@lexmill/hebrew';
import { decodeText, InputError } from '@lexmill/io';
import { cached, contentHash, fileError, isFolder, readBytes, readText } from '@lexmill/io/node';
import { profileOfSpec } from '@lexmill/languages';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { findHunspellBase } from './locate.js';

/** A source of fewer bytes compiles about as fast as it would load, and is edited too often to cache. */
const WORTH_CACHING = 10_000;
const FOLDER_GRAMMAR = 'prefixes.grammar';

/** Whether `-d` would read this part of a SPEC as Hspell's source format. */
export function isLexiconSource(part: string): boolean {
  if (/\.(dat|hif)$/i.test(part)) return !part.startsWith('pipe:');
  return isFolder(part) && !profileOfSpec(part) && !findHunspellBase(part);
}

/** Opens a folder or a `.dat` or `.hif` file in Hspell's source format, or an `.lxm` file. */
export async function openLexicon(path: string, options: OpenOptions): Promise<LoadedSpeller> {
  if (isFolder(path) || !/\.lxm$/i.test(path)) return openLexiconSources([path], options);
  return (await import('./open-lxm.js')).openLxm({
    ...options,
    file: path,
    grammar: readGrammar(options.grammar),
  });
}

interface LexiconFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

function readLexiconFiles(
  paths: readonly string[],
  options: OpenOptions,
): { files: LexiconFile[]; grammar?: LexiconSource } {
  const files = paths
    .flatMap((path) => (isFolder(path) ? sourcesIn(path) : path))
    .map((file) => ({ file, bytes: readBytes(file) }));
  const grammars = paths.filter(isFolder).map((folder) => join(folder, FOLDER_GRAMMAR));
  return { files, grammar: readGrammar(options.grammar ?? grammars.find(existsSync)) };
}

const decoded = ({ file, bytes }: LexiconFile): LexiconSource => ({ file, text: decodeSource(bytes, file) });

export function readLexiconTexts(
  paths: readonly string[],
  options: OpenOptions,
): { files: LexiconSource[]; grammar?: LexiconSource } {
  const { files, grammar } = readLexiconFiles(paths, options);
  return { files: files.map(decoded), grammar };
}

/** One lexicon from all the files and folders. */
export async function openLexiconSources(
  paths: readonly string[],
  options: OpenOptions,
): Promise<LoadedSpeller> {
  const { interrogative = false, objectSuffixes = true, onWarning } = options;
  const whole = paths.some(isFolder);
  const { files, grammar } = readLexiconFiles(paths, options);
  const fingerprint = contentHash(
    JSON.stringify([interrogative, objectSuffixes, whole, grammar?.text]),
    ...files.flatMap(({ file, bytes }) => [sourceKind(file) ?? '', bytes]),
  );
  const compile = async (): Promise<Lexicon> =>
    (await import('@lexmill/hebrew/compile')).compileLexicon(files.map(decoded), {
      interrogative,
      objectSuffixes,
      whole,
      grammar,
      onWarning,
    });
  if (files.reduce((size, { bytes }) => size + bytes.length, 0) < WORTH_CACHING) {
    return { speller: new LexiconSpeller(await compile()), fingerprint };
  }
  const bytes = await cached(`lexicon-${fingerprint}`, async () => lexiconToBytes(await compile()));
  return { speller: LexiconSpeller.fromBytes(bytes), fingerprint };
}

function sourcesIn(folder: string): string[] {
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => !name.startsWith('.') && sourceKind(name));
  } catch (error) {
    throw fileError(error, folder);
  }
  if (!names.some((name) => ['entries', 'forms'].includes(sourceKind(name)!))) {
    throw new InputError('is a folder without a .dat or .hif file, so it is not a lexicon', { file: folder });
  }
  return names.sort().map((name) => join(folder, name));
}

/** A lexicon is Hebrew, so bytes that are not Unicode need no guessing, however few they are. */
function decodeSource(bytes: Uint8Array, file: string): string {
  const isHebrewCodePage =
    !bytes.includes(0) && !bytes.includes(0xd7) && bytes.some((byte) => byte >= 0xe0 && byte <= 0xfa);
  const hasMark = bytes[0] === 0xef || bytes[0] >= 0xfe;
  return decodeText(bytes, { file, encoding: isHebrewCodePage && !hasMark ? 'windows-1255' : undefined });
}

function readGrammar(file: string | undefined): LexiconSource | undefined {
  return file === undefined ? undefined : { file, text: readText(file) };
}
