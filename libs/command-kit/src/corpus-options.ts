// What every command that reads a corpus takes, and the counting that follows from it.
import { type ReadOptions, type TokenRules, tokenRules } from '@lexmill/corpus';
import { type Budget, budgetOf } from '@lexmill/corpus/counting/budget';
import { type Counter, countWith } from '@lexmill/corpus/counting/count-with';
import type { CountsTable } from '@lexmill/corpus/counting/counts-table';
import { INPUT_FORMATS, type InputFormat, type Shard } from '@lexmill/corpus/options';
import { PROFILED_LANGUAGES } from '@lexmill/corpus/tokens/rules';
import { InputError } from '@lexmill/io';
import { encodingNamed } from '@lexmill/io/node';
import type { Dictionary } from '@lexmill/speller/node';
import { type Command, Option } from 'commander';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { byteSize, collect, positiveNumber } from './option-values.js';
import { grouped, printable, warn } from './output.js';
import { startProgress } from './progress.js';

export interface CorpusOptions {
  readonly field?: string[];
  readonly inputFormat?: InputFormat;
  readonly encoding?: string;
  readonly language?: string;
  readonly skipBad?: boolean;
  readonly maxRatio?: number;
  readonly threads?: number;
  readonly memory?: number;
  readonly tempDir?: string;
  readonly resume?: boolean;
  readonly workDir?: string;
  readonly queue?: string;
  readonly shard?: Shard;
  readonly quiet?: boolean;
}

const WORK_FOLDER = '.lexmill-work';

/** Adds the options that bound what a count takes of the machine. */
export function addResourceOptions(command: Command): Command {
  return command
    .option('--threads <n>', 'default: one for each core, up to 8', positiveNumber)
    .option('--memory <size>', 'past this, counts go to disk (default: 2G)', byteSize)
    .option('--temp-dir <folder>', "where they go (default: the system's)");
}

/** Adds the `files` argument and the options for reading and counting them. */
export function addCorpusOptions(command: Command): Command {
  command
    .argument('[files...]', 'files, folders, globs or counts files; none or - is standard input')
    .optionsGroup('Reading the corpus:')
    .option('--field <name>', 'a JSON path, or a column by name or number; may be repeated', collect)
    .addOption(new Option('--input-format <format>', 'default: detected').choices(INPUT_FORMATS))
    .option('--encoding <name>', 'default: detected')
    .addOption(
      new Option('-l, --language <code>', "the tokeniser's profile; default: the dictionary's").choices(
        PROFILED_LANGUAGES,
      ),
    )
    .option('--skip-bad', 'skip broken records, and say how many')
    .option('--max-ratio <n>', 'how many times a compressed file may grow (default: 500)', positiveNumber)
    .optionsGroup('Large corpora:');
  return addResourceOptions(command)
    .option('--resume', 'keep finished parts, and reuse those that a killed run with --resume left')
    .option('--queue <url>', 'have `lexmill worker`s count, through this redis:// server')
    .option('--work-dir <folder>', `where --resume keeps parts (default: ${WORK_FOLDER})`)
    .optionsGroup('Options:');
}

/** How to cut text into words for these dictionaries. */
export function rulesFor(dictionaries: readonly Dictionary[], { language }: CorpusOptions = {}): TokenRules {
  if (language) return tokenRules({ languages: [language] });
  return tokenRules({
    languages: dictionaries.flatMap((dictionary) => dictionary.languages),
    alphabet: dictionaries.map((dictionary) => dictionary.alphabet).join(''),
  });
}

/** What to pass to `readDocuments`. Each kind of guess is mentioned once, not for each of many files. */
export function readOptions(options: CorpusOptions): ReadOptions {
  const { field: fields, inputFormat: format, skipBad, maxRatio } = options;
  const said = new Set<string>();
  function onNote(message: string): void {
    const kind = message.slice(message.lastIndexOf(': ') + 1);
    if (!options.quiet && !said.has(kind)) process.stderr.write(`lexmill: ${printable(message)}\n`);
    said.add(kind);
  }
  if (options.encoding !== undefined) encodingNamed(options.encoding);
  return { fields, format, encoding: options.encoding, skipBad, maxRatio, onNote };
}

export function budgetFor({ threads, memory, tempDir }: CorpusOptions): Budget {
  return budgetOf({ threads, memory, tempFolder: tempDir });
}

async function counterFor({
  resume,
  queue,
  workDir,
  tempDir,
  shard,
}: CorpusOptions): Promise<Counter | undefined> {
  if (!resume && !queue) return undefined;
  const { checkpointsIn } = await import('@lexmill/corpus/counting/resume');
  const runner = queue ? (await import('./cluster/count-on-queue.js')).queueRunner(queue) : undefined;
  const folder = resume
    ? (workDir ?? WORK_FOLDER)
    : join(tempDir ?? tmpdir(), `lexmill-${crypto.randomUUID()}`);
  const { counter, discard } = checkpointsIn(folder, shard, runner);
  // Until the result is written, the parts are still worth resuming from.
  process.once('exit', (status) => (status <= 1 || !resume) && discard());
  return counter;
}

/** Counts a command's corpus, with a progress bar. Without `rules`, it must consist of counts files. */
export async function countCorpus(
  files: readonly string[],
  rules: TokenRules | undefined,
  options: CorpusOptions,
): Promise<CountsTable> {
  if (files.length === 0 && process.stdin.isTTY) throw new InputError('give a file, or - to type the text');
  const { threads, memory, shard } = options;
  const counter = await counterFor(options);
  const progress = await startProgress(options);
  const settings = { ...readOptions(options), threads, memory, tempFolder: options.tempDir, shard };
  const counts = await countWith(files, rules, { ...settings, onProgress: progress.update }, counter).finally(
    progress.stop,
  );
  if (counts.skipped > 0)
    warn(`skipped ${grouped(counts.skipped)} broken record${counts.skipped === 1 ? '' : 's'}`);
  if (counts.total === 0 && !shard) {
    warn(
      `found no words in ${counts.rules.scripts.join(' or ') || 'any'} script; check -d, --field and --encoding`,
    );
  }
  return counts;
}
