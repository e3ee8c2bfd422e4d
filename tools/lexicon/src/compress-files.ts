// The work of `lexmill compress`: from a SPEC and options to files on disk.
import { packExtension } from '@lexmill/affix-compress';
import { canonicalLocale, compressInputs } from '@lexmill/affix-compress/internal';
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
import { checkOutputs, readBytes, readText, writeTogether } from '@lexmill/io/node';
import { profileOfSpec } from '@lexmill/languages';
import { countCorpus, type JobOptions, rulesFor } from '@lexmill/survey';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { summaryOf } from './compress-summary.js';

export interface CompressCommandOptions extends JobOptions, DictionaryOptions {
  readonly output: string;
  readonly language?: string;
  readonly corpus?: string[];
  readonly maxSize?: number;
  readonly maxSuffixes?: number;
  readonly dropCompounds?: boolean;
  readonly myspell?: boolean;
  readonly affixes?: string;
  readonly oxt?: boolean;
  readonly xpi?: boolean;
  readonly extensionVersion?: string;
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
  const base = options.output.replace(/\.(aff|dic|oxt|xpi)$/i, '');
  if (base === '-' || /(^|[\\/])$/.test(base))
    throw new InputError('give -o a name for the two files, such as out/cy_GB');
  const formats = (['oxt', 'xpi'] as const).filter(
    (format) => options[format] || options.output.toLowerCase().endsWith(`.${format}`),
  );
  const affixFiles = affixFilesIn(spec);
  checkOutputs(['aff', 'dic', ...formats].map((extension) => `${base}.${extension}`));

  const dictionary = await openDictionary(spec, openOptions(options));
  if (!dictionary.speller)
    throw new InputError('is another program, which cannot list its words', { file: spec });
  const named = /^[a-z]{2,3}[-_][A-Z]{2}$/.exec(basename(base))?.[0];
  const given = options.language ?? named ?? dictionary.languages[0];
  const locale = given && canonicalLocale(given);
  if (formats.length > 0 && !locale)
    throw new InputError('an extension needs its language; pass one such as -l cy_GB');
  const result = compressInputs(inputsOf(dictionary.speller, spec), {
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
  });

  const extension = { locale: locale!, name: basename(base), version: options.extensionVersion };
  const packed = formats.map((format) => [format, packExtension(result, { ...extension, format })] as const);
  const files = [['aff', result.aff], ['dic', result.dic], ...packed] as const;
  await writeTogether(files.map(([ending, bytes]) => [`${base}.${ending}`, bytes]));
  const summary = summaryOf(base, result).slice(options.quiet ? 2 : 0);
  process.stderr.write(summary.map((line) => `${printable(line)}\n`).join(''));
}
