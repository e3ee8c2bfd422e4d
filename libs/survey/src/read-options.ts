// From a job's options to those of the corpus readers.
import type { InputFormat, ReadOptions } from '@lexmill/corpus';
import { type Dictionary, languagesOf } from '@lexmill/dictionaries';
import { encodingNamed } from '@lexmill/io/node';
import type { JobOptions } from './job.js';

export interface ReadingOptions extends JobOptions {
  /** JSON paths, columns by name or by number from 1, XML elements, or a translation's language. Default: a guess. */
  readonly field?: string | readonly string[];
  /** Default: by each file's extension and content. */
  readonly inputFormat?: InputFormat;
  /** Default: detected for each file. */
  readonly encoding?: string;
  /** The tokeniser's profile. Default: the dictionary's. */
  readonly language?: string;
  /** Skip broken records, and say how many. */
  readonly skipBad?: boolean;
  /** How many times a compressed file may grow. */
  readonly maxRatio?: number;
  /** @internal Leaves files and folders out of a folder or a glob, as a project file asks. */
  readonly isIgnored?: (path: string) => boolean;
  /** @internal The dictionaries that the corpus is read for. They choose code pages and the sides of translations. */
  readonly readers?: readonly Dictionary[];
}

/** Of the files that are skipped for one reason, so many are named. */
const NAMED_SKIPS = 20;

/** What the readers of files may ask of these dictionaries. */
export function dictionaryHints(
  dictionaries: readonly Dictionary[],
  language?: string,
): Pick<ReadOptions, 'orthography' | 'knows'> {
  const languages = language ? [language] : [...new Set(dictionaries.flatMap(languagesOf))];
  const inMemory = dictionaries.filter(({ speller }) => speller);
  async function knows(words: readonly string[]): Promise<boolean[]> {
    const verdicts = await Promise.all(inMemory.map((dictionary) => dictionary.checkAll(words)));
    return words.map((_, index) => verdicts.some((verdict) => verdict[index]));
  }
  const alphabet = dictionaries.map((dictionary) => dictionary.alphabet).join('');
  return { orthography: { alphabet, languages }, knows: inMemory.length > 0 ? knows : undefined };
}

/** What to pass to `readDocuments`. Each kind of guess is mentioned once, not for each of many files. */
export function readOptions(options: ReadingOptions, dictionaries = options.readers ?? []): ReadOptions {
  const { field, inputFormat: format, encoding, skipBad, maxRatio, language } = options;
  const said = new Set<string>();
  const times = new Map<string, number>();
  function onNote(message: string): void {
    const kind = message.slice(message.lastIndexOf(': ') + 2);
    const time = (times.get(kind) ?? 0) + 1;
    const most = kind.startsWith('skipped, ') ? NAMED_SKIPS : 1;
    if (said.has(message) || time > most + 1) return;
    said.add(message);
    times.set(kind, time);
    if (time <= most) options.onNote?.(message);
    else if (most > 1) options.onNote?.(`more files like that are ${kind.replace(/,.*/, '')} without a note`);
  }
  if (encoding !== undefined) encodingNamed(encoding);
  const fields = typeof field === 'string' ? [field] : field;
  const { onWarning, isIgnored } = options;
  return {
    fields,
    format,
    encoding,
    skipBad,
    maxRatio,
    onNote,
    onWarning,
    isIgnored,
    ...dictionaryHints(dictionaries, language),
  };
}
