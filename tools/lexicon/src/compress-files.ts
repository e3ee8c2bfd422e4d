// The work of `lexmill compress`: from a SPEC and options to files on disk.
import { compressInputs } from '@lexmill/affix-compress/internal';
import {
  builtInBase,
  type Dictionary,
  type DictionaryOptions,
  findHunspellBase,
  inputsOf,
  openDictionary,
  openOptions,
  splitUnion,
} from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { printable } from '@lexmill/io/internal';
import { readBytes, readText } from '@lexmill/io/node';
import { profileOfSpec } from '@lexmill/languages';
import { countCorpus, type JobOptions, rulesFor } from '@lexmill/survey';
import { existsSync } from 'node:fs';
import { summaryOf } from './compress-summary.js';
import { HunspellOutput, type HunspellOutputOptions } from './hunspell-output.js';

export interface CompressCommandOptions extends JobOptions, DictionaryOptions, HunspellOutputOptions {
  readonly corpus?: string[];
  readonly maxSize?: number;
  readonly maxSuffixes?: number;
  readonly dropCompounds?: boolean;
  readonly myspell?: boolean;
  readonly affixes?: string;
  readonly notice?: string;
  readonly quiet?: boolean;
}

/** The .aff files of the Hunspell dictionaries that a SPEC names. */
function affixFilesIn(spec: string): string[] {
  const baseOf = (part: string): string | undefined => {
    if (profileOfSpec(part)) return builtInBase(part);
    return /\.(txt|att|lxm|dat|hif)$/i.test(part) ? undefined : findHunspellBase(part);
  };
  return [...new Set(splitUnion(spec))].map((part) => `${baseOf(part)}.aff`).filter(existsSync);
}

/** The comments that open an .aff file, where its authors and its licence are named. */
function openingComments(file: string): string[] {
  const lines = new TextDecoder().decode(readBytes(file).subarray(0, 1 << 14)).split(/\r\n?|\n/);
  const end = lines.findIndex((line) => line.trim() && !/^(#|SET\s)/.test(line));
  return lines.slice(0, end).flatMap((line) => (line.startsWith('#') ? line.replace(/^# ?/, '') : []));
}

async function attestedWords(
  files: string[],
  dictionary: Dictionary,
  { onProgress, onNote, onWarning }: JobOptions,
): Promise<string[]> {
  const counts = await countCorpus(files, rulesFor([dictionary]), {
    onProgress,
    onNote,
    onWarning,
    readers: [dictionary],
  });
  const words = Array.from(counts, ([word]) => word).sort();
  counts.close();
  return words;
}

export async function compressFiles(spec: string, options: CompressCommandOptions): Promise<void> {
  const output = new HunspellOutput(options);
  const affixFiles = affixFilesIn(spec);
  const dictionary = await openDictionary(spec, openOptions(options));
  if (!dictionary.speller)
    throw new InputError('is another program, which cannot list its words', { file: spec });
  const locale = output.locale(dictionary.languages[0]);
  const result = compressInputs(
    inputsOf(dictionary.speller, spec),
    {
      file: spec,
      language: locale,
      myspell: options.myspell,
      affixes: options.affixes === undefined ? undefined : readBytes(options.affixes),
      attested: options.corpus && (await attestedWords(options.corpus, dictionary, options)),
      maxBytes: options.maxSize,
      maxSuffixes: options.maxSuffixes,
      dropCompounds: options.dropCompounds,
      notice: [
        ...(options.notice ? [readText(options.notice).trimEnd()] : []),
        ...affixFiles.flatMap(openingComments),
      ],
    },
    (word) => dictionary.speller!.check(word),
  );

  await output.write(result, locale);
  const summary = summaryOf(output.base, result).slice(options.quiet ? 2 : 0);
  process.stderr.write(summary.map((line) => `${printable(line)}\n`).join(''));
}
