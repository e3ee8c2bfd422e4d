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
import { grouped, writeOutput } from '@lexmill/command-kit/output';
import { addReportOptions, type ReportOptions, writeReport } from '@lexmill/command-kit/report';
import { addCutOptions, type CutOptions } from '@lexmill/command-kit/unknown-words';
import { InputError } from '@lexmill/io';
import { type Dictionary, openDictionary } from '@lexmill/speller/node';
import { Command, InvalidArgumentError, Option } from 'commander';
import { type Amount, compare } from '../compare.js';
import { diffReport, type DiffTotals, totalsOf } from '../diff-report.js';

interface Limit {
  readonly text: string;
  /** How many disagreements are allowed, of `all` words. */
  allowed(all: number): number;
}

interface Options extends CorpusOptions, CutOptions, DictionaryOptions, ReportOptions {
  readonly dictionary?: string[];
  readonly failAbove?: Limit;
  readonly failBy: keyof Amount;
  readonly totals?: string;
}

function limit(text: string): Limit {
  if (/^\d+$/.test(text)) return { text, allowed: () => Number(text) };
  if (/^\d*\.?\d+%$/.test(text)) return { text, allowed: (all) => (all * parseFloat(text)) / 100 };
  throw new InvalidArgumentError('Give a number of words, such as 10, or a percentage, such as 0.1%.');
}

function applyGate({ corpus, disagreements }: DiffTotals, { failAbove, failBy }: Options): void {
  if (!failAbove || disagreements[failBy] <= failAbove.allowed(corpus[failBy])) return;
  const found = `${grouped(disagreements[failBy])} ${failBy === 'distinct' ? 'distinct words' : failBy}`;
  process.stderr.write(`lexmill: the checkers disagree on ${found}, which is above ${failAbove.text}\n`);
  process.exitCode = 1;
}

async function run(files: string[], options: Options): Promise<void> {
  const { dictionary: specs = [] } = options;
  if (specs.length < 2) throw new InputError('give -d once for each of two or more checkers');
  const checkers: Dictionary[] = [];
  for (const spec of specs) checkers.push(await openDictionary(spec, openOptions(options)));
  const comparison = await compare(
    await countCorpus(files, rulesFor(checkers, options), options),
    checkers,
    options,
  );
  const totals = totalsOf(comparison, checkers);
  // Settled first, so that the gate holds even if the reader of the rows stops early.
  applyGate(totals, options);
  if (options.totals) await writeOutput([`${JSON.stringify(totals, undefined, 2)}\n`], options.totals);
  await writeReport(diffReport(comparison, totals), options);
}

export function command(): Command {
  const diff = new Command('diff')
    .description('list the words of a corpus on which checkers disagree')
    .action(run);
  addCutOptions(addDictionaryOptions(diff, { several: true }))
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
    "lexmill diff -d our-lexicon/ -d 'pipe:hspell -a' corpus.counts --fail-above 0.1%",
  );
}
