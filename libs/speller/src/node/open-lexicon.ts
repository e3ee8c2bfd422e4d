import { decodeText, InputError } from '@lexmill/io';
import { cached, contentHash, fileError, readBytes, readText } from '@lexmill/io/node';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { type Lexicon, LexiconSpeller } from '../lexicon/lexicon-speller.js';
import { lexiconFromContent, lexiconToBytes, readLxm } from '../lexicon/lxm.js';
import { type LexiconSource, sourceKind } from '../lexicon/sources.js';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';

/** A source of fewer bytes compiles about as fast as it would load, and is edited too often to cache. */
const WORTH_CACHING = 10_000;
const FOLDER_GRAMMAR = 'prefixes.grammar';

/** Opens a folder or a `.dat` or `.hif` file in Hspell's source format, or an `.lxm` file. */
export async function openLexicon(path: string, options: OpenOptions): Promise<LoadedSpeller> {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (!isFolder && extname(path).toLowerCase() === '.lxm') return openCompiled(path, options);

  const { interrogative = false, objectSuffixes = true, onWarning } = options;
  const files = (isFolder ? sourcesIn(path) : [path]).map((file) => ({ file, bytes: readBytes(file) }));
  const ownGrammar =
    isFolder && existsSync(join(path, FOLDER_GRAMMAR)) ? join(path, FOLDER_GRAMMAR) : undefined;
  const grammar = readGrammar(options.grammar ?? ownGrammar);
  const fingerprint = contentHash(
    JSON.stringify([interrogative, objectSuffixes, isFolder, grammar?.text]),
    ...files.flatMap(({ file, bytes }) => [sourceKind(file) ?? '', bytes]),
  );
  const compile = async (): Promise<Lexicon> =>
    (await import('../lexicon/compile.js')).compileLexicon(
      files.map(({ file, bytes }) => ({ file, text: decodeSource(bytes, file) })),
      { interrogative, objectSuffixes, whole: isFolder, grammar, onWarning },
    );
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

async function openCompiled(file: string, options: OpenOptions): Promise<LoadedSpeller> {
  const bytes = readBytes(file);
  const { interrogative = false, objectSuffixes } = options;
  let lexicon = lexiconFromContent(readLxm(bytes, file), file);
  if (objectSuffixes !== undefined && objectSuffixes !== lexicon.objectSuffixes) {
    options.onWarning?.(
      `${basename(file)} was built ${objectSuffixes ? 'without' : 'with'} object suffixes, and stays so`,
    );
  }
  const grammar = readGrammar(options.grammar);
  if (grammar) lexicon = { ...lexicon, ...(await import('../lexicon/compile.js')).prefixTables({ grammar }) };
  if (interrogative) lexicon = { ...lexicon, prefixes: lexicon.interrogativePrefixes };
  return {
    speller: new LexiconSpeller(lexicon),
    fingerprint: contentHash(bytes, JSON.stringify([interrogative, grammar?.text])),
  };
}
