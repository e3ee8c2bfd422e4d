import {
  addCorpusOptions,
  type CorpusOptions,
  countCorpus,
  rulesFor,
} from '@lexmill/command-kit/corpus-options';
import {
  addDictionaryOptions,
  type DictionaryOptions,
  openOptions,
} from '@lexmill/command-kit/dictionary-options';
import { addExamples } from '@lexmill/command-kit/examples';
import { addReportOptions, type ReportOptions, writeReport } from '@lexmill/command-kit/report';
import { addCutOptions, type CutOptions, findUnknown } from '@lexmill/command-kit/unknown-words';
import { openDictionary } from '@lexmill/speller/node';
import { Command } from 'commander';
import { unknownReport } from '../unknown-report.js';

type Options = CorpusOptions & CutOptions & DictionaryOptions & ReportOptions & { dictionary: string };

async function run(files: string[], options: Options): Promise<void> {
  const dictionary = await openDictionary(options.dictionary, openOptions(options));
  const counts = await countCorpus(files, rulesFor([dictionary], options), options);
  const unknown = await findUnknown(counts, dictionary, options);
  await writeReport(unknownReport(counts, unknown, dictionary.spec), options);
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
