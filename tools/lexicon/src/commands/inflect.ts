import { addExamples, addReportOptions, collect } from '@lexmill/command-kit';
import { DEFAULT_DICTIONARY, openSpeller } from '@lexmill/dictionaries';
import { cleanLine, type InflectOptions } from '@lexmill/inflect/hebrew';
import { decodeText, InputError } from '@lexmill/io';
import { readText, writeOutput } from '@lexmill/io/node';
import { type ReportOptions, writeReport } from '@lexmill/report';
import type { JobOptions } from '@lexmill/survey';
import { Command, Option } from 'commander';
import { existsSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import {
  hebrewParadigms,
  hebrewReport,
  hifLines,
  proposalsReport,
  type Source,
  withRoots,
} from '../inflect-hebrew.js';
import { isHebrewWord } from '../propose-hebrew.js';

interface Options extends ReportOptions, InflectOptions, JobOptions {
  readonly dictionary?: string;
  readonly language: 'he' | 'cy';
  readonly entry?: string[];
  readonly encoding?: string;
}

async function readSources(files: string[], { entry = [], encoding }: Options): Promise<Source[]> {
  if (files.length + entry.length === 0 && process.stdin.isTTY) {
    throw new InputError('give a lexicon file, or one line with --entry');
  }
  const sources: Source[] = entry.map((text) => ({ text }));
  for (const path of files.length + entry.length === 0 ? ['-'] : files) {
    const file = path === '-' ? 'standard input' : path;
    const text =
      path === '-' ? decodeText(await buffer(process.stdin), { file, encoding }) : readText(file, encoding);
    sources.push({ text, file });
  }
  return sources;
}

async function inflectSources(files: string[], options: Options): Promise<void> {
  const asHif = options.format ? options.format === 'hif' : /\.hif$/i.test(options.output ?? '');
  if (asHif && options.language !== 'he') throw new InputError('the hif format is for Hebrew alone');
  const { entry = [], dictionary, onWarning } = options;
  if (entry.some((text) => !text.trim())) throw new InputError('--entry is empty; give a lexicon line');
  const typed = [...entry, ...files].map((text) => text.trim());
  const isTyped = typed.length > 0 && files.every((file) => file !== '-' && !existsSync(file));
  const isHebrewLine = (text: string): boolean => /^\S*[א-ת]\S*\s/.test(text) && !text.includes('/');
  if (dictionary !== undefined && !entry.some(isHebrewLine)) {
    if (typed.length === 0 || asHif)
      throw new InputError(
        "with -d, give a word or an entry such as --entry 'make/S'; the hif format is for lexicon lines",
      );
    const { entriesReport } = await import('../inflect-entries.js');
    return writeReport(
      await entriesReport(typed, dictionary, { onWarning, objectSuffixes: options.objectSuffixes }),
      options,
    );
  }
  if (options.language === 'he' && entry.some((text) => /^[^\sא-ת]+\//.test(text)))
    throw new InputError('for a Hunspell entry, name its dictionary, as in -d en');
  const isKnown = async (): Promise<(word: string) => boolean> => {
    const speller = await openSpeller(dictionary ?? DEFAULT_DICTIONARY);
    return (word) => speller.check(word);
  };
  if (options.language === 'he' && isTyped && !asHif && typed.map(cleanLine).every(isHebrewWord))
    return writeReport(proposalsReport(typed.map(cleanLine), await isKnown()), options);
  const sources = await readSources(files, options);
  if (options.language === 'cy') {
    return writeReport((await import('../inflect-welsh.js')).welshReport(sources), options);
  }
  const paradigms = hebrewParadigms(await withRoots(sources, isKnown), options);
  if (asHif) await writeOutput(hifLines(paradigms), options.output);
  else await writeReport(hebrewReport(paradigms), options);
}

export function command(): Command {
  const inflect = new Command('inflect')
    .description('show every form of an entry or a lexicon file, or the entries for a word')
    .argument('[file...]', 'lexicon files, or words; default: standard input')
    .option(
      '-d, --dictionary <spec>',
      "take a Hunspell entry's flags, or a word's entries, from this dictionary",
    )
    .addOption(new Option('-l, --language <code>', 'the language').choices(['he', 'cy']).default('he'))
    .option('-e, --entry <line>', 'a lexicon line; may be repeated', collect)
    .option('--encoding <name>', 'the encoding of the files; default: detected')
    .addOption(
      new Option('--standard <year>', "Hebrew: the Academy's spelling rules")
        .choices(['1993', '2017'])
        .default('1993'),
    )
    .option('--no-object-suffixes', "Hebrew: leave out verbs' object suffixes")
    .option('--no-verbal-nouns', 'Hebrew: leave out the nouns that verbs give')
    .action(inflectSources);
  return addExamples(
    addReportOptions(inflect, ['hif']),
    "lexmill inflect --entry 'כלב ע'",
    'lexmill inflect our-words.dat --format hif',
    'lexmill inflect לגגל',
    "lexmill inflect -d en --entry 'make/UAGS'",
    'lexmill inflect -d de_DE Haus',
    'lexmill inflect -l cy --entry canu',
  );
}
