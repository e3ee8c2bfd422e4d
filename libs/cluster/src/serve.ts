// The end of the queue that does the work.
import type { Budget } from '@lexmill/corpus/internal';
import { InputError } from '@lexmill/io';
import { printable } from '@lexmill/io/internal';
import { DelayedError, type Job, Queue, UnrecoverableError, Worker } from 'bullmq';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { sweep } from './leftovers.js';
import {
  HAND_BACK_MILLISECONDS,
  inputKey,
  type JobData,
  type JobResult,
  KEEP_SECONDS,
  LEASE_SECONDS,
  leaseKey,
  MOST_ROUNDS_STRANDED,
  PROTOCOL_VERSION,
  QUEUE_NAME,
  type Refusals,
  resultKey,
  SHARED_INPUT,
  thisBuild,
  workersOn,
} from './protocol.js';
import { connect, type Link, storeBytes } from './redis.js';
import { confinedTo } from './root.js';
import { TaskThread } from './task-thread.js';
import { type InputName, NotHere } from './workplace.js';

/** A worker that has not renewed its lock for this long is taken for dead. */
const LOCK_MILLISECONDS = 10_000;
const MOST_STALLS = 5;
const LEASE_CHECK_MILLISECONDS = 1000;

export interface ServeOptions {
  readonly queue: string;
  readonly root: string;
  readonly budget: Budget;
  readonly quiet?: boolean;
}

interface Station {
  readonly name: string;
  readonly build: string;
  readonly link: Link;
  readonly queue: Queue;
  readonly thread: TaskThread;
  log(message: string): void;
}

/** Gives null if the client has gone, and then stops work within a second. */
async function perform(job: Job<JobData>, { link, thread }: Station): Promise<JobResult | null> {
  const { redis } = link;
  const { run, part, task } = job.data;
  const result = { run, part, attempt: randomUUID(), pieces: 0 };
  const key = resultKey(result);
  const abandoned = new AbortController();
  async function isWanted(): Promise<boolean> {
    if (!(await redis.exists(leaseKey(run)))) abandoned.abort();
    return !abandoned.signal.aborted;
  }
  const store = (piece: Uint8Array): Promise<void> =>
    storeBytes(link, key, `${result.pieces++}`, piece, KEEP_SECONDS);
  async function fetch(input: InputName): Promise<Uint8Array> {
    const bytes = await redis.hgetBuffer(inputKey(run), input === 'own' ? `${part}` : SHARED_INPUT);
    // It lapses with the lease. A client that is still there finds the job gone, and sends it again.
    if (!bytes) abandoned.abort();
    abandoned.signal.throwIfAborted();
    return bytes!;
  }
  const watch = setInterval(() => isWanted().catch(() => {}), LEASE_CHECK_MILLISECONDS).unref();
  try {
    const notes =
      (await isWanted()) && (await thread.run({ kind: job.name, task }, { fetch, store }, abandoned.signal));
    if (notes && (await isWanted())) return { ...result, notes };
  } catch (error) {
    if (await isWanted()) {
      await redis.del(key);
      throw error;
    }
  } finally {
    clearInterval(watch);
  }
  await redis.del(key);
  job.opts.removeOnComplete = true;
  return null;
}

/** Puts a job back for other workers, or fails it once there has long been none that can do it. */
async function handBack(job: Job<JobData>, reason: string, station: Station): Promise<never> {
  const { name, queue, link, log } = station;
  const { workers: earlier = [], roundsStranded = 0 } = (job.progress || {}) as Partial<Refusals>;
  if (!earlier.includes(name)) log(`job ${job.id} handed back: ${reason}`);
  const workers = [...new Set([...earlier, name])];
  const mayDoIt = (worker: string): boolean =>
    worker === '' ? job.data?.version === 1 : !workers.includes(worker);
  const isStranded = (await workersOn(queue, link))?.some(mayDoIt) === false;
  if (isStranded && roundsStranded >= MOST_ROUNDS_STRANDED) throw new UnrecoverableError(reason);
  const refusals: Refusals = { workers, reason, roundsStranded: isStranded ? roundsStranded + 1 : 0 };
  await job.updateProgress(refusals);
  await job.moveToDelayed(Date.now() + HAND_BACK_MILLISECONDS, job.token);
  // With nothing else to do, this worker would be first in line for the same job again.
  if (!isStranded && (await queue.getWaitingCount()) === 0) await sleep(2 * HAND_BACK_MILLISECONDS);
  throw new DelayedError();
}

async function work(job: Job<JobData>, station: Station): Promise<JobResult | null> {
  try {
    if (job.data?.version !== PROTOCOL_VERSION || job.data.build !== station.build)
      throw new NotHere('the worker has another version of lexmill; install the same on every machine');
    if (!(job.progress as Partial<Refusals>)?.workers?.includes(station.name))
      station.log(`job ${job.id} started`);
    return await perform(job, station);
  } catch (error) {
    if (error instanceof NotHere) return handBack(job, error.message, station);
    throw error instanceof InputError ? new UnrecoverableError(error.message) : error;
  }
}

/** Works until it is told to stop, which it does after the job in hand, or until Redis is gone. */
export async function serve({ queue: url, root, budget, quiet }: ServeOptions): Promise<void> {
  confinedTo(root);
  const link = await connect(url);
  const connection = link.redis;
  const queue = new Queue(QUEUE_NAME, { connection }).on('error', () => {});
  const log = (message: string): unknown => quiet || process.stderr.write(`lexmill: ${printable(message)}\n`);
  const thread = new TaskThread({ root, budget });
  const station = { name: randomUUID(), build: thisBuild(), link, queue, thread, log };
  const worker = new Worker<JobData, JobResult | null>(QUEUE_NAME, (job) => work(job, station), {
    connection,
    name: station.name,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: LOCK_MILLISECONDS / 4,
    maxStalledCount: MOST_STALLS,
  });
  worker.on('error', () => {});
  worker.on('completed', (job, result) =>
    log(`job ${job.id} ${result ? 'done' : 'dropped: its client has gone'}`),
  );
  worker.on('failed', (job, error) => log(`job ${job?.id} failed: ${error.message}`));
  const tidy = (): void => void sweep(queue, link).catch(() => {});
  const sweeper = setInterval(tidy, LEASE_SECONDS * 1000);
  tidy();
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  log(`waiting for jobs from ${link.name}`);
  try {
    await Promise.race([link.lost, stopped.then(() => worker.close())]);
  } finally {
    clearInterval(sweeper);
    thread.stop();
    void worker.close(true).catch(() => {});
    connection.disconnect();
  }
}
