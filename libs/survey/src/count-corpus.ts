// What every job that reads a corpus takes, and the counting that follows from it.
import { type TokenRules } from '@lexmill/corpus';
import {
  type Budget,
  budgetOf,
  bytesIn,
  type Counter,
  type CountsTable,
  countWith,
  type Resources,
  type Shard,
} from '@lexmill/corpus/internal';
import type { JobRunner } from '@lexmill/corpus/resume';
import { InputError } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import { tidyIfStopped } from '@lexmill/io/node';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Progress } from './job.js';
import { crewOf, startCrew, withThisCrew } from './lookup/crew.js';
import { type ReadingOptions, readOptions } from './read-options.js';

export interface CorpusOptions extends ReadingOptions {
  /** Default: one for each core. */
  readonly threads?: number;
  /** Bytes, or a size such as `'512M'`. Past it, counts go to disk. Default: 2 GiB. */
  readonly memory?: number | string;
  /** Where they go. Default: the system's temporary folder. */
  readonly tempDir?: string;
  /** Keep finished parts, and reuse those that a killed run left. */
  readonly resume?: boolean;
  /** Where `resume` keeps them. */
  readonly workDir?: string;
  /** The `redis://` server through which workers count. */
  readonly queue?: string;
}

export interface CountingOptions extends CorpusOptions {
  readonly shard?: Shard;
  /** Counts the parts somewhere else. */
  readonly runner?: JobRunner;
}

export const WORK_FOLDER = '.lexmill-work';

function resourcesOf({ threads, memory, tempDir }: CorpusOptions): Resources {
  const bytes = typeof memory === 'string' ? bytesIn(memory) : memory;
  if (memory !== undefined && !(bytes! > 0)) throw new InputError('give memory a size such as 512M or 2G');
  return { threads, memory: bytes, tempFolder: tempDir };
}

export function budgetFor(options: CorpusOptions): Budget {
  return budgetOf(resourcesOf(options));
}

/** Does a job that opens dictionaries, counts and looks up, with threads that start before all that. */
export async function withCrew<Options extends CorpusOptions, Result>(
  inputs: readonly string[],
  options: Options,
  job: (options: Options) => Promise<Result>,
): Promise<Result> {
  if (options.resume || options.queue) return job(options);
  const crew = startCrew(inputs, budgetFor(options));
  try {
    return await job(withThisCrew(options, crew));
  } finally {
    crew.stop();
  }
}

async function counterFor(options: CountingOptions): Promise<Counter | undefined> {
  const { resume, runner, workDir = WORK_FOLDER, tempDir = tmpdir(), shard } = options;
  if (!resume && !runner) return undefined;
  const { checkpointsIn } = await import('@lexmill/corpus/resume');
  const folder = resume ? workDir : join(tempDir, `lexmill-${crypto.randomUUID()}`);
  const { counter, discard } = checkpointsIn(folder, shard, runner);
  const release = resume || !options.onEnd ? undefined : tidyIfStopped(discard);
  options.onEnd?.((isDelivered) => {
    // Until the result is delivered, the parts are still worth resuming from.
    if (isDelivered || !resume) discard();
    void release?.();
  });
  return counter;
}

/** Counts a job's corpus. Without `rules`, it must consist of counts files. */
export async function countCorpus(
  files: readonly string[],
  rules: TokenRules | undefined,
  options: CountingOptions,
): Promise<CountsTable> {
  if (files.length === 0 && process.stdin.isTTY) throw new InputError('give a file, or - to type the text');
  const { shard, signal, onWarning } = options;
  const crew = crewOf(options);
  const counter = await counterFor(options);
  let progress: Progress = { step: 'counting', done: 0, unit: 'bytes' };
  const onProgress = (done: number, total?: number): void =>
    options.onProgress?.((progress = { ...progress, done, total }));
  const settings = { ...readOptions(options), ...resourcesOf(options), shard, signal, crew, onProgress };
  let counts: CountsTable;
  try {
    counts = await countWith(files, rules, settings, counter);
  } finally {
    options.onProgress?.({ ...progress, isLast: true });
  }
  options.onEnd?.(() => counts.close());
  if (counts.skipped > 0)
    onWarning?.(`skipped ${grouped(counts.skipped)} broken record${counts.skipped === 1 ? '' : 's'}`);
  if (counts.total === 0 && !shard) {
    const scripts = counts.rules.scripts.join(' or ') || 'any';
    onWarning?.(`found no words in ${scripts} script; check -d, --field and --encoding`);
  }
  return counts;
}
