import { addExamples, addReportOptions, collect } from '@lexmill/command-kit';
import type { InflectOptions } from '@lexmill/inflect/hebrew';
import { decodeText, InputError } from '@lexmill/io';
import { readText, writeOutput } from '@lexmill/io/node';
import { type ReportOptions, writeReport } from '@lexmill/report';
import { Command, Option } from 'commander';
import { buffer } from 'node:stream/consumers';
import { hebrewParadigms, hebrewReport, hifLines, type Source } from '../inflect-hebrew.js';

interface Options extends ReportOptions, InflectOptions {
  readonly language: 'he' | 'cy';
  readonly entry?: string[];
  readonly encoding?: string;
}

async function readSources(files: string[], { entry = [], encoding }: Options): Promise<Source[]> {
  if (entry.some((text) => !text.trim())) throw new InputError('--entry is empty; give a lexicon line');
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
  const sources = await readSources(files, options);
  if (options.language === 'cy') {
    return writeReport((await import('../inflect-welsh.js')).welshReport(sources), options);
  }
  const paradigms = hebrewParadigms(sources, options);
  if (asHif) await writeOutput(hifLines(paradigms), options.output);
  else await writeReport(hebrewReport(paradigms), options);
}

export function command(): Command {
  const inflect = new Command('inflect')
    .description('show every form of the base words in a lexicon file, or of one line')
    .argument('[file...]', 'lexicon files; default: standard input')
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
    'lexmill inflect -l cy --entry canu',
  );
}
