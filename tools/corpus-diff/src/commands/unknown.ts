import {
  addCorpusOptions,
  addCutOptions,
  addDictionaryOptions,
  addExamples,
  addReportOptions,
} from '@lexmill/command-kit';
import { chooseFormat, type ReportOptions, writeReport } from '@lexmill/report';
import { Command } from 'commander';
import { unknownJob, type UnknownOptions } from '../unknown.js';

async function run(files: string[], options: UnknownOptions & ReportOptions): Promise<void> {
  const format = chooseFormat(options);
  await writeReport((await unknownJob(files, options)).report(format), options);
}

export function command(): Command {
  const unknown = new Command('unknown')
    .description("rank a corpus's unrecognised words by frequency")
    .action(run);
  addCorpusOptions(addReportOptions(addCutOptions(addDictionaryOptions(unknown))));
  return addExamples(
    unknown,
    'lexmill unknown wikipedia.txt --top 20',
    "lexmill unknown -d cy 'crawl/*.jsonl.gz' --field text -o unknown.csv",
  );
}
