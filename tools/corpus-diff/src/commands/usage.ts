import {
  addCorpusOptions,
  addCutOptions,
  addDictionaryOptions,
  addExamples,
  addReportOptions,
} from '@lexmill/command-kit';
import { chooseFormat, type ReportOptions, writeReport } from '@lexmill/report';
import { Command, Option } from 'commander';
import { VIEWS } from '../usage/usage-report.js';
import { usageJob, type UsageOptions } from '../usage/usage.js';

async function run(files: string[], options: UsageOptions & ReportOptions): Promise<void> {
  await writeReport(await usageJob(files, options, chooseFormat(options)), options);
}

export function command(): Command {
  const usage = new Command('usage')
    .description(
      "show how much text each of a dictionary's entries, flags and rules explains, and which look wrong",
    )
    .addOption(
      new Option(
        '--by <row>',
        'suspect: flags that over-generate; mask: entries that hide a misspelling (default: entry)',
      ).choices(VIEWS),
    )
    .option('--unseen', 'only the entries, flags or rules that the corpus never used')
    .action(run);
  addCorpusOptions(addReportOptions(addCutOptions(addDictionaryOptions(usage))));
  return addExamples(
    usage,
    'lexmill usage -d en corpus.txt -o usage.html',
    'lexmill usage -d de_DE corpus.txt --by suspect --top 50',
    'lexmill usage -d cy corpus.counts --by rule --unseen',
  );
}
