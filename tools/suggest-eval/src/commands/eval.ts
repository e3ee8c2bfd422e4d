import {
  addDictionaryOptions,
  addExamples,
  addRankingOptions,
  addRealWordsOption,
  addReportOptions,
  positiveNumber,
  share,
  wholeNumber,
} from '@lexmill/command-kit';
import { STANDARD_INPUT } from '@lexmill/corpus/internal';
import { InputError } from '@lexmill/io';
import { printable } from '@lexmill/io/internal';
import { chooseFormat, type ReportOptions, writeReport } from '@lexmill/report';
import { Command, InvalidArgumentError } from 'commander';
import { type Order, ORDERS } from '../eval/checkers.js';
import { CHANGES_SHOWN, evaluateJob, type EvaluateOptions } from '../eval/evaluate.js';
import { addPairOptions } from '../eval/pair-options.js';

type Options = EvaluateOptions &
  ReportOptions & { readonly dictionary?: string[]; readonly decisions?: string };

function orders(value: string, earlier: Order[] = []): Order[] {
  const named = value.split(',') as Order[];
  if (named.some((order) => !ORDERS.includes(order)))
    throw new InvalidArgumentError(`Choose from ${ORDERS.join(', ')}.`);
  return [...new Set([...earlier, ...named])];
}

async function run(input: string, options: Options): Promise<void> {
  const format = chooseFormat(options);
  if (options.decisions !== undefined && input !== STANDARD_INPUT)
    throw new InputError('--decisions gives the pairs; leave it or the file out');
  const { summary, report } = await evaluateJob(options.decisions ?? input, {
    ...options,
    dictionaries: options.dictionary,
  });
  await writeReport(report(format), options);
  for (const failure of summary.failures) {
    process.stderr.write(`lexmill: ${printable(failure)}\n`);
    process.exitCode = 1;
  }
}

export function command(): Command {
  const evaluate = new Command('eval')
    .description("score checkers' corrections on misspelling pairs")
    .argument('[pairs]', "CSV, TSV, JSON, JSON Lines, wrong->right lines or Mitton's format", STANDARD_INPUT)
    .option('--decisions <file>', "take the pairs from triage's decisions, as in triage-rejected.tsv")
    .action(run);
  addRealWordsOption(addRankingOptions(addDictionaryOptions(evaluate, { several: true })));
  addPairOptions(addReportOptions(evaluate))
    .option(
      '--order <orders>',
      'ranked (default), uncounted (ranked without --frequencies and --model) or hunspell; may be several',
      orders,
    )
    .option('--min-first <percent>', 'exit 1 if the first checker is right first less often', share)
    .option('--min-top5 <percent>', 'the same, for being right within five', share)
    .option('--ignore-case', 'count a suggestion that differs only in letter case')
    .option('--reachable', 'only pairs where every checker sees the error and knows a right answer')
    .option('--clean <file>', 'also count false alarms in 1,000 words of this text, which has no errors')
    .option('--queue <url>', 'have `lexmill worker`s make our suggestions, through this redis:// server')
    .option('--encoding <name>', 'default: detected')
    .option('--changes <n>', 'how many better and worse pairs a table lists', wholeNumber, CHANGES_SHOWN)
    .option(
      '-j, --jobs <n>',
      'how many pipe: checkers run at once; default: one for each core',
      positiveNumber,
    );
  return addExamples(
    evaluate,
    "lexmill eval pairs.tsv -d en -d 'pipe:aspell -a -l en_US' --frequencies en.txt -o eval.html",
    'lexmill eval pairs.csv --order ranked,hunspell --min-first 85',
    'lexmill eval errors-in-context.jsonl -d en --model en.lm --real-words --clean news.txt',
  );
}
