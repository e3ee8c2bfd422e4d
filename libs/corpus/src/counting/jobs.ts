// A job is a few parts whose counts go to one file. A file that exists is a job that is done, so a killed
// run resumes, and a job that two machines both finish counts once.
import { contentHash } from '@lexmill/io/node';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import type { ReadSettings } from '../options.js';
import type { Part } from '../sources/source.js';
import type { TokenRules } from '../tokens/rules.js';
import { type CountsFile, countsFileBytes, openCountsFile } from './counts-file.js';
import { CountsTable } from './counts-table.js';
import type { Plan } from './plan.js';
import { countOnThreads, settingsOf, type ThreadOptions } from './threads.js';

/** All that another machine needs to know. */
export interface CountTask {
  readonly parts: readonly Part[];
  /** The size of each part's file, so that a worker notices when it sees another. */
  readonly fileSizes: readonly number[];
  readonly rules: TokenRules;
  readonly settings: ReadSettings;
  readonly bytes: number;
}

export interface CountJob {
  readonly task: CountTask;
  /** Named by a hash of the task and of the files' dates, so changed input is a different job. */
  readonly output: string;
}

/** Each job pays for a sorted file, so there are few, unless that would put gigabytes at stake. */
const USUAL_JOBS = 16;
const MOST_PARTS = 128;
const FEWEST_PARTS = 2;

export function jobsOf(plan: Plan, rules: TokenRules, options: ReadSettings, folder: string): CountJob[] {
  const inputs = new Map(plan.files.map((input) => [input.file, input]));
  const settings = settingsOf(options);
  const isLarge = (plan.bytes ?? 0) / plan.parts.length > 1 << 20;
  const share = Math.ceil(plan.parts.length / USUAL_JOBS);
  const perJob = Math.max(FEWEST_PARTS, isLarge ? Math.min(MOST_PARTS, share) : share);
  return Array.from({ length: Math.ceil(plan.parts.length / perJob) }, (_, index) => {
    const given = plan.parts.slice(index * perJob, (index + 1) * perJob);
    const stamps = given.map(({ file }) => inputs.get(file)!);
    const parts = given.map((part) => ({ ...part, file: resolve(part.file) }));
    const fileSizes = stamps.map(({ size = 0 }) => size);
    const versions = stamps.map(({ size, modified, headHash }) => [size, modified, headHash]);
    const name = contentHash(JSON.stringify([index, parts, versions, rules, settings]));
    const bytes = parts.reduce(
      (sum, { range }, at) => sum + (range ? range.end - range.start : fileSizes[at]),
      0,
    );
    return { task: { parts, fileSizes, rules, settings, bytes }, output: resolve(folder, `${name}.counts`) };
  });
}

/** The job's result, if it is there and whole. A damaged one is removed. */
export function resultOf(job: CountJob): CountsFile | undefined {
  try {
    const result = openCountsFile(job.output);
    for (const batch of result.batches()) void batch;
    return result;
  } catch {
    rmSync(job.output, { force: true });
    return undefined;
  }
}

/** The bytes of the task's counts file. */
export async function* countJob(
  task: CountTask,
  options: Omit<ThreadOptions, keyof ReadSettings>,
): AsyncIterable<Uint8Array> {
  const counts = new CountsTable(task.rules, options.budget);
  try {
    const all = { ...options, ...settingsOf(task.settings), bytes: task.bytes };
    counts.skipped = await countOnThreads(task.parts, task.rules, all, counts);
    yield* countsFileBytes(counts, counts.sorted());
  } finally {
    counts.close();
  }
}
