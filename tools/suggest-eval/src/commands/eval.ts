import { addRankingOptions, type RankingOptions } from '@lexmill/command-kit/corrector-options';
import {
  addDictionaryOptions,
  type DictionaryOptions,
  openOptions,
} from '@lexmill/command-kit/dictionary-options';
import { addExamples } from '@lexmill/command-kit/examples';
import { positiveNumber, wholeNumber } from '@lexmill/command-kit/option-values';
import { percent, printable } from '@lexmill/command-kit/output';
import { addReportOptions, chooseFormat, type ReportOptions, writeReport } from '@lexmill/command-kit/report';
import { displayName, STANDARD_INPUT } from '@lexmill/corpus/inputs';
import { decodeText, InputError } from '@lexmill/io';
import { readText } from '@lexmill/io/node';
import { openDictionary } from '@lexmill/speller/node';
import { Command, InvalidArgumentError, Option } from 'commander';
import { availableParallelism } from 'node:os';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { askAll, type Order, ORDERS } from '../eval/checkers.js';
import { evalReport } from '../eval/eval-report.js';
import { type ColumnChoice, halfOf, HALVES, type Pair, parsePairs } from '../eval/pairs.js';
import { type Score, score, shareWithin } from '../eval/score.js';
import { share } from '../share-option.js';

interface Options extends ColumnChoice, DictionaryOptions, RankingOptions, ReportOptions {
  readonly dictionary?: string[];
  readonly order?: Order[];
  readonly encoding?: string;
  readonly half?: string;
  readonly reachable?: boolean;
  readonly ignoreCase?: boolean;
  readonly minFirst?: number;
  readonly minTop5?: number;
  readonly changes: number;
  readonly jobs?: number;
  readonly queue?: string;
}

function orders(value: string, earlier: Order[] = []): Order[] {
  const named = value.split(',') as Order[];
  if (named.some((order) => !ORDERS.includes(order)))
    throw new InvalidArgumentError(`Choose from ${ORDERS.join(', ')}.`);
  return [...new Set([...earlier, ...named])];
}

async function readPairs(input: string, options: Options): Promise<Pair[]> {
  const file = displayName(input);
  const { encoding, half } = options;
  if (input === STANDARD_INPUT && process.stdin.isTTY)
    throw new InputError('give a file of misspelling pairs');
  const text =
    input === STANDARD_INPUT
      ? decodeText(await buffer(process.stdin), { file, encoding })
      : readText(input, encoding);
  const pairs = parsePairs(text, file, options).filter((pair) => !half || halfOf(pair) === half);
  if (pairs.length === 0) throw new InputError(`has no pairs in its ${half} half`, { file });
  return pairs;
}

/** The gates apply to the first checker: the others are there to compare it with. */
function applyGates({ checker, outcomes }: Score, { minFirst, minTop5 }: Options): void {
  for (const [flag, rank, least = 0] of [
    ['--min-first', 1, minFirst],
    ['--min-top5', 5, minTop5],
  ] as const) {
    const reached = shareWithin(outcomes, rank);
    if (reached >= least - 1e-9) continue;
    process.stderr.write(
      `lexmill: ${printable(checker)} scores ${percent(reached)}, below the ${percent(least)} of ${flag}\n`,
    );
    process.exitCode = 1;
  }
}

async function run(input: string, options: Options): Promise<void> {
  const format = chooseFormat(options);
  let pairs = await readPairs(input, options);
  const dictionaries = [];
  for (const spec of options.dictionary ?? ['he'])
    dictionaries.push(await openDictionary(spec, openOptions(options)));
  const { order = ['ranked'], jobs = availableParallelism() } = options;
  const answers = await askAll(dictionaries, pairs, { ...options, order, jobs });
  if (options.reachable) {
    pairs = pairs.filter(({ wrong, right }) =>
      answers.every(({ accepts }) => !accepts(wrong) && right.some(accepts)),
    );
  }
  if (pairs.length === 0)
    throw new InputError('has no pair that every checker could correct', { file: displayName(input) });
  const scores = answers.map((each) => score(pairs, each, options.ignoreCase ?? false));
  await writeReport(
    evalReport(scores, { source: basename(displayName(input)), format, changes: options.changes }),
    options,
  );
  applyGates(scores[0], options);
}

export function command(): Command {
  const evaluate = new Command('eval')
    .description("score checkers' corrections on misspelling pairs")
    .argument('[pairs]', "CSV, TSV, JSON, JSON Lines, wrong->right lines or Mitton's format", STANDARD_INPUT)
    .action(run);
  addReportOptions(addRankingOptions(addDictionaryOptions(evaluate, { several: true })))
    .option(
      '--order <orders>',
      'ranked (default), uncounted (ranked without --frequencies) or hunspell; may be several',
      orders,
    )
    .option('--min-first <percent>', 'exit 1 if the first checker is right first less often', share)
    .option('--min-top5 <percent>', 'the same, for being right within five', share)
    .option('--ignore-case', 'count a suggestion that differs only in letter case')
    .option('--reachable', 'only pairs where every checker sees the error and knows a right answer')
    .addOption(new Option('--half <name>', 'only one half of a fixed split').choices(HALVES))
    .option('--wrong <column>', 'the column or key of the misspellings; default: detected')
    .option('--right <column>', 'that of the right answers')
    .option('--weight <column>', 'that of the weights')
    .option('--queue <url>', 'have `lexmill worker`s make our suggestions, through this redis:// server')
    .option('--encoding <name>', 'default: detected')
    .option('--changes <n>', 'how many better and worse pairs a table lists', wholeNumber, 10)
    .option(
      '-j, --jobs <n>',
      'how many pipe: checkers run at once; default: one for each core',
      positiveNumber,
    );
  return addExamples(
    evaluate,
    "lexmill eval pairs.tsv -d en -d 'pipe:aspell -a -l en_US' --frequencies en.txt -o eval.html",
    'lexmill eval pairs.csv --order ranked,hunspell --min-first 85',
  );
}
