// The end of the queue that does the work. A job is data, and each handler checks all of it.
import type { Budget } from '@lexmill/corpus/internal';
import { InputError } from '@lexmill/io';
import { printable } from '@lexmill/io/internal';
import { type Job, UnrecoverableError, Worker } from 'bullmq';
import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { countTask } from './count-task.js';
import {
  connect,
  type JobData,
  type JobResult,
  KEEP_SECONDS,
  PROTOCOL_VERSION,
  QUEUE_NAME,
  RESULT_PREFIX,
} from './redis.js';
import { type Confine, confinedTo } from './root.js';
import { suggestTask } from './suggest-task.js';

export interface Workplace {
  readonly confine: Confine;
  readonly budget: Budget;
  onNote(message: string): void;
}

type Handler = (task: unknown, workplace: Workplace) => AsyncIterable<Uint8Array>;

const HANDLERS = new Map<string, Handler>([
  ['count', countTask],
  ['suggest', suggestTask],
]);

/** A worker that has not renewed its lock for this long is taken for dead. */
const LOCK_MILLISECONDS = 10_000;
const MOST_STALLS = 5;

export interface ServeOptions {
  readonly queue: string;
  readonly root: string;
  readonly budget: Budget;
  readonly quiet?: boolean;
}

/** Works until it is told to stop, which it does after the job in hand, or until Redis is gone. */
export async function serve({ queue, root, budget, quiet }: ServeOptions): Promise<void> {
  const confine = confinedTo(root);
  const { redis, name, lost } = await connect(queue);
  const log = (message: string): unknown => quiet || process.stderr.write(`lexmill: ${printable(message)}\n`);

  async function work(job: Job<JobData>): Promise<JobResult> {
    const handler = job.data?.version === PROTOCOL_VERSION && HANDLERS.get(job.name);
    if (!handler) throw new InputError('the job is not one that this version of lexmill knows');
    // Each attempt has its own key, so a job that is done twice cannot mix its results.
    const result = { key: RESULT_PREFIX + randomUUID(), pieces: 0, notes: [] as string[] };
    for await (const piece of handler(job.data.task, {
      confine,
      budget,
      onNote: (note) => result.notes.push(note),
    })) {
      await redis.rpush(result.key, Buffer.from(piece.buffer, piece.byteOffset, piece.length));
      if (result.pieces++ === 0) await redis.expire(result.key, KEEP_SECONDS);
      await setImmediate();
    }
    return result;
  }

  const refuseBadInput = (error: unknown): never => {
    throw error instanceof InputError ? new UnrecoverableError(error.message) : error;
  };
  const worker = new Worker<JobData, JobResult>(QUEUE_NAME, (job) => work(job).catch(refuseBadInput), {
    connection: redis,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: LOCK_MILLISECONDS / 4,
    maxStalledCount: MOST_STALLS,
  });
  worker.on('error', () => {});
  worker.on('active', (job) => log(`job ${job.id} started`));
  worker.on('completed', (job) => log(`job ${job.id} done`));
  worker.on('failed', (job, error) => log(`job ${job?.id} failed: ${error.message}`));
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  log(`waiting for jobs from ${name}`);
  try {
    await Promise.race([lost, stopped.then(() => worker.close())]);
  } finally {
    void worker.close(true).catch(() => {});
    redis.disconnect();
  }
}
