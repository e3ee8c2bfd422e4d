// The end of the queue that hands out tasks and gathers their results.
import { InputError } from '@lexmill/io';
import { type Job, Queue } from 'bullmq';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  connect,
  type JobData,
  type JobKind,
  type JobResult,
  KEEP_SECONDS,
  type Link,
  PROTOCOL_VERSION,
  QUEUE_NAME,
  RESULT_PREFIX,
} from './redis.js';

const POLL_MILLISECONDS = 100;
/** Jobs are taken in order, so only the oldest are worth asking after. */
const WATCHED_JOBS = 64;
const POLLS_BEFORE_HINT = 30;
const ATTEMPTS = 3;

export interface Receiver {
  /** Called once for each task, in any order. */
  onResult(index: number, bytes: AsyncIterable<Uint8Array>): Promise<void>;
  onNote?(message: string): void;
  readonly signal?: AbortSignal;
}

async function* piecesOf({ key, pieces }: JobResult, { redis, name }: Link): AsyncIterable<Uint8Array> {
  for (let piece = 0; piece < pieces; piece++) {
    const bytes = key.startsWith(RESULT_PREFIX) && (await redis.lpopBuffer(key));
    if (!bytes) throw new InputError('a result has gone from Redis; run again', { file: name });
    yield bytes;
  }
}

async function gather(
  queue: Queue,
  pending: Map<number, Job>,
  link: Link,
  receiver: Receiver,
): Promise<void> {
  for (let polls = 1; pending.size > 0; polls++) {
    receiver.signal?.throwIfAborted();
    for (const [index, job] of [...pending].slice(0, WATCHED_JOBS)) {
      const state = await job.getState();
      if (state === 'unknown') throw new InputError('Redis has lost a job; run again', { file: link.name });
      if (state !== 'completed' && state !== 'failed') continue;
      const { returnvalue, failedReason } = (await queue.getJob(job.id!))!;
      if (state === 'failed') throw new InputError(`a worker failed: ${failedReason}`);
      const result = returnvalue as JobResult;
      await receiver.onResult(index, piecesOf(result, link));
      for (const note of result.notes) receiver.onNote?.(note);
      pending.delete(index);
      await job.remove();
    }
    if (polls === POLLS_BEFORE_HINT && (await queue.getWorkersCount()) === 0) {
      receiver.onNote?.(
        `waiting for workers; start some with lexmill worker --queue ${link.name} --root FOLDER`,
      );
    }
    if (pending.size > 0) await sleep(POLL_MILLISECONDS);
  }
}

/** Has workers do `tasks`. BullMQ retries a job that fails or stalls; only its one recorded result is read. */
export async function runOnQueue(
  url: string,
  kind: JobKind,
  tasks: readonly unknown[],
  receiver: Receiver,
): Promise<void> {
  const link = await connect(url);
  const queue = new Queue<JobData>(QUEUE_NAME, { connection: link.redis });
  queue.on('error', () => {});
  const pending = new Map<number, Job>();
  async function run(): Promise<void> {
    const opts = {
      attempts: ATTEMPTS,
      removeOnComplete: { age: KEEP_SECONDS },
      removeOnFail: { age: KEEP_SECONDS },
    };
    const jobs = tasks.map((task) => ({ name: kind, data: { version: PROTOCOL_VERSION, task }, opts }));
    try {
      (await queue.addBulk(jobs)).forEach((job, index) => pending.set(index, job));
      await gather(queue, pending, link, receiver);
    } finally {
      // Workers should not go on with a run that has failed.
      await Promise.allSettled([...pending.values()].map((job) => job.remove()));
    }
  }
  try {
    await Promise.race([link.lost, run()]);
  } catch (error) {
    if (error instanceof InputError || receiver.signal?.aborted) throw error;
    throw new InputError(`Redis failed (${(error as Error).message}); run again`, { file: link.name });
  } finally {
    link.redis.disconnect();
  }
}
