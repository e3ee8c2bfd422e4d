import {
  addCorpusOptions,
  addDictionaryOptions,
  addExamples,
  addReportOptions,
  wholeNumber,
} from '@lexmill/command-kit';
import { chooseFormat, type ReportOptions, writeReport } from '@lexmill/report';
import { Command, Option } from 'commander';
import { concordanceJob, type ConcordanceOptions, SORTS } from '../concordance.js';

async function run(
  word: string,
  files: string[],
  options: ConcordanceOptions & ReportOptions,
): Promise<void> {
  const format = chooseFormat(options);
  await writeReport((await concordanceJob(word, files, options)).report(format), options);
}

export function command(): Command {
  const concordance = new Command('concordance')
    .description("list every use of a word's forms, with the words around it")
    .argument('<word>', 'in any of its forms; the dictionary need not have it')
    .option('--exact', 'only this spelling: no other form, prefix or letter case')
    .addOption(
      new Option('--sort <by>', 'the word before, the form or the word after (default: corpus)').choices(
        SORTS,
      ),
    )
    .option('--top <n>', 'only the first n rows', wholeNumber)
    .action(run);
  addCorpusOptions(addReportOptions(addDictionaryOptions(concordance)));
  return addExamples(
    concordance,
    'lexmill concordance מכתב wikipedia.txt --sort right',
    'lexmill concordance -d de_DE Haus news/ -o haus.xlsx',
    'lexmill concordance -d en --exact colour essays/',
  );
}
