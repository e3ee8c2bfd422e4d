import {
  addCorpusOptions,
  addCutOptions,
  addDecisionsOption,
  addDictionaryOptions,
  addDocumentOption,
  addExamples,
  addRankingOptions,
  addRealWordsOption,
  addReportOptions,
  addVerdictOptions,
  share,
  limitInlining,
} from '@lexmill/command-kit';
import { canStream, chooseFormat, type ReportOptions, writeReport } from '@lexmill/report';
import { LIKELY } from '@lexmill/survey';
import { Command, Option } from 'commander';
import { isForPeople, misspellingsReport, streamedReport } from '../misspellings/misspellings-report.js';
import { allRows, findMisspellings, type MisspellingsOptions } from '../misspellings/misspellings.js';

async function run(files: string[], options: MisspellingsOptions & ReportOptions): Promise<void> {
  await limitInlining('small');
  const format = chooseFormat(options);
  const { summary: coverage, batches } = await findMisspellings(files, options, isForPeople(format));
  const context = { coverage, format, only: options.only };
  await writeReport(
    canStream(format)
      ? streamedReport(batches, context)
      : misspellingsReport(await allRows(batches), context),
    options,
  );
}

export function command(): Command {
  const misspellings = new Command('misspellings')
    .description("rank a corpus's misspellings by frequency, with corrections and kinds of error")
    .action(run);
  addRealWordsOption(addRankingOptions(addCutOptions(addDictionaryOptions(misspellings))))
    .addOption(
      new Option('--only <group>', 'the errors, or the names and missing entries').choices([
        'errors',
        'unlisted',
      ]),
    )
    .option(
      '--min-confidence <percent>',
      'set a word apart if it is less likely than this to be an error',
      share,
      LIKELY,
    )
    .option('--thorough', 'search every word as far as `suggest` does, which is many times slower');
  addCorpusOptions(addReportOptions(addDocumentOption(addDecisionsOption(addVerdictOptions(misspellings)))));
  return addExamples(
    misspellings,
    'lexmill misspellings -d he-2017 comments.tsv --top 20',
    'lexmill misspellings -d en essays/ --only errors -o report.html',
  );
}
