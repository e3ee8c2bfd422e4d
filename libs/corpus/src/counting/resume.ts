// Counts job by job, keeping each result in a folder until the whole command has succeeded.
import { InputError } from '@lexmill/io';
import { contentHash, fileError, writeWorkFile } from '@lexmill/io/node';
import { mkdirSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { displayName } from '../inputs.js';
import type { Shard } from '../options.js';
import type { Counter } from './count-with.js';
import { openCountsFile } from './counts-file.js';
import { type CountJob, countJob, jobsOf, resultOf } from './jobs.js';
import type { ThreadOptions } from './threads.js';

/** Sees to it that each job's output exists. */
export type JobRunner = (jobs: readonly CountJob[], options: ThreadOptions) => Promise<void>;

const runJobsHere: JobRunner = async (jobs, options) => {
  let done = 0;
  for (const job of jobs) {
    const onProgress = (read: number): void => options.onProgress?.(done + read);
    await writeWorkFile(job.output, countJob(job.task, { ...options, onProgress }));
    done += job.task.bytes;
  }
};

export interface Checkpoints {
  readonly counter: Counter;
  /** Removes the kept results. */
  discard(): void;
}

export function checkpointsIn(
  workFolder: string,
  shard?: Shard,
  runJobs: JobRunner = runJobsHere,
): Checkpoints {
  let folder: string | undefined;
  const counter: Counter = async (plan, counts, options) => {
    const stream = plan.files.find(({ kind }) => kind === 'stream');
    if (stream)
      throw new InputError('a pipe cannot be read twice; give files', { file: displayName(stream.file) });
    const run = [plan.files.map(({ file }) => resolve(file)), shard, counts.rules, options.fields];
    folder = join(workFolder, contentHash(JSON.stringify(run)));
    const jobs = jobsOf(plan, counts.rules, options, folder);
    let kept: string[];
    try {
      mkdirSync(folder, { recursive: true });
      kept = readdirSync(folder).filter((name) => name.endsWith('.counts'));
    } catch (error) {
      throw fileError(error, workFolder);
    }
    const due = jobs.filter((job) => !resultOf(job));
    const reused = jobs.length - due.length;
    if (reused > 0) options.onNote?.(`resuming: ${reused} of ${jobs.length} parts are already counted`);
    if (kept.length > reused)
      options.onNote?.('the input or the kept parts have changed; counting those again');
    const done = (plan.bytes ?? 0) - due.reduce((sum, job) => sum + job.task.bytes, 0);
    await runJobs(due, { ...options, onProgress: (read) => options.onProgress?.(done + read) });
    for (const job of jobs) counts.addFile(openCountsFile(job.output));
  };
  function discard(): void {
    if (folder === undefined) return;
    rmSync(folder, { recursive: true, force: true });
    try {
      rmdirSync(workFolder);
    } catch {
      // Other runs keep their parts there too.
    }
  }
  return { counter, discard };
}
