import {
  addCorpusOptions,
  addCutOptions,
  addDictionaryOptions,
  addExamples,
  addReportOptions,
  positiveNumber,
} from '@lexmill/command-kit';
import { checkOutputs, writeOutput } from '@lexmill/io/node';
import { chooseFormat, type ReportOptions, writeReport } from '@lexmill/report';
import { Command, InvalidArgumentError, Option } from 'commander';
import { diffJob, type DiffOptions, isLimit } from '../diff.js';

type Options = Omit<DiffOptions, 'dictionaries'> & ReportOptions & { dictionary?: string[]; totals?: string };

function limit(text: string): string {
  if (isLimit(text)) return text;
  throw new InvalidArgumentError('Give a number of words, such as 10, or a percentage, such as 0.1%.');
}

async function run(files: string[], options: Options): Promise<void> {
  const format = chooseFormat(options);
  if (options.totals && options.totals !== '-') checkOutputs([options.totals]);
  const { summary, report } = await diffJob(files, { ...options, dictionaries: options.dictionary ?? [] });
  const { failure, ...totals } = summary;
  // Settled first, so that the gate holds even if the reader of the rows stops early.
  if (failure) {
    process.stderr.write(`lexmill: ${failure}\n`);
    process.exitCode = 1;
  }
  if (options.totals) await writeOutput([`${JSON.stringify(totals, undefined, 2)}\n`], options.totals);
  await writeReport(report(format), options);
}

export function command(): Command {
  const diff = new Command('diff')
    .description('list the words of a corpus, or all words, on which checkers disagree')
    .action(run);
  addCutOptions(addDictionaryOptions(diff, { several: true }))
    .option('--exact', 'compare every word of the dictionaries, and read no corpus')
    .addOption(
      new Option('--by <row>', 'with --exact: a row for each word, or for each entry or rule').choices([
        'word',
        'cause',
      ]),
    )
    .option(
      '--max-words <n>',
      'with --exact: list this many, and count the rest (default: 100000)',
      positiveNumber,
    )
    .option('--fail-above <limit>', 'exit with 1 above this many disagreements: 10, or 0.1%', limit)
    .addOption(
      new Option('--fail-by <measure>', 'what that counts')
        .choices(['distinct', 'occurrences'])
        .default('distinct'),
    )
    .option('--totals <file>', 'write the totals and fingerprints here, as JSON');
  return addExamples(
    addCorpusOptions(addReportOptions(diff)),
    'lexmill diff -d he -d he-2017 news.txt',
    'lexmill diff --exact -d main/de_DE -d branch/de_DE --fail-above 500',
    "lexmill diff -d our-lexicon/ -d 'pipe:hspell -a' corpus.counts --fail-above 0.1%",
  );
}
