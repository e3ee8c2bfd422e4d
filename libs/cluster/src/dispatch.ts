// The end of the queue that hands out tasks and gathers their results.
import { InputError } from '@lexmill/io';
import { tidyIfStopped } from '@lexmill/io/node';
import { type Job, Queue } from 'bullmq';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { removeJob, sweep } from './leftovers.js';
import {
  HAND_BACK_MILLISECONDS,
  type JobData,
  jobIdOf,
  type JobKind,
  type JobResult,
  KEEP_SECONDS,
  LEASE_SECONDS,
  leaseKey,
  MOST_ROUNDS_STRANDED,
  PROTOCOL_VERSION,
  QUEUE_NAME,
  type Refusals,
  resultKey,
  thisBuild,
  VERSION_1_REFUSAL,
  workersOn,
} from './protocol.js';
import { connect, type Link } from './redis.js';

const POLL_MILLISECONDS = 100;
/** Jobs are taken in order, so only the oldest are worth asking after. */
const WATCHED_JOBS = 64;
const POLLS_BEFORE_HINT = 30;
const POLLS_BETWEEN_RETRIES = HAND_BACK_MILLISECONDS / POLL_MILLISECONDS;
const ATTEMPTS = 3;
const MOST_LOSSES = 5;

export interface Receiver {
  /** Called once for each task, in any order. */
  onResult(index: number, bytes: AsyncIterable<Uint8Array>): Promise<void>;
  onNote?(message: string): void;
  readonly signal?: AbortSignal;
}

interface Part {
  readonly id: string;
  readonly data: JobData;
  /** How often Redis has lost the job or its result. */
  losses: number;
  /** How many times running it was found that only workers of version 1 are there. */
  roundsStranded: number;
}

class Run {
  isWithdrawn = false;
  private readonly id = randomUUID();
  private readonly pending = new Set<Part>();
  private readonly said = new Set<string>();
  private readonly queue: Queue;
  private renewal?: NodeJS.Timeout;

  constructor(
    private readonly link: Link,
    private readonly kind: JobKind,
    private readonly receiver: Receiver,
  ) {
    this.queue = new Queue(QUEUE_NAME, { connection: link.redis }).on('error', () => {});
  }

  async complete(tasks: readonly unknown[]): Promise<void> {
    const common = { version: PROTOCOL_VERSION, build: thisBuild(), run: this.id };
    for (const [part, task] of tasks.entries()) {
      const data = { ...common, part, task };
      this.pending.add({ id: jobIdOf(data), data, losses: 0, roundsStranded: 0 });
    }
    this.renewal = setInterval(() => this.renewLease().catch(() => {}), 1000).unref();
    await sweep(this.queue, this.link);
    await this.submit([...this.pending]);
    for (let polls = 1; this.pending.size > 0 && !this.isWithdrawn; polls++) {
      this.receiver.signal?.throwIfAborted();
      for (const part of [...this.pending].slice(0, WATCHED_JOBS)) await this.askAfter(part, polls);
      if (polls % POLLS_BEFORE_HINT === 0) await this.explainWait();
      if (this.pending.size > 0) await sleep(POLL_MILLISECONDS);
    }
  }

  /** Takes all that is left of the run out of Redis, which also stops the workers that are busy with it. */
  async withdraw(): Promise<void> {
    this.isWithdrawn = true;
    clearInterval(this.renewal);
    await this.link.redis.del(leaseKey(this.id));
    await Promise.allSettled([...this.pending].map(({ id }) => removeJob(this.queue, this.link, id)));
  }

  private async renewLease(): Promise<void> {
    if (!this.isWithdrawn) await this.link.redis.set(leaseKey(this.id), '', 'EX', LEASE_SECONDS);
  }

  private async submit(parts: readonly Part[]): Promise<void> {
    const keep = { age: KEEP_SECONDS };
    const opts = { attempts: ATTEMPTS, removeOnComplete: keep, removeOnFail: keep };
    await this.renewLease();
    if (this.isWithdrawn) return;
    await this.queue.addBulk(
      parts.map(({ id, data }) => ({ name: this.kind, data, opts: { ...opts, jobId: id } })),
    );
  }

  private async askAfter(part: Part, polls: number): Promise<void> {
    const state = await this.queue.getJobState(part.id);
    if (state !== 'completed' && state !== 'failed' && state !== 'unknown') return;
    const job = await this.queue.getJob(part.id);
    if (job && state === 'failed') {
      if (job.failedReason !== VERSION_1_REFUSAL)
        throw new InputError(`a worker failed: ${job.failedReason}`);
      if (polls % POLLS_BETWEEN_RETRIES === 0) await this.takeFromOldWorker(part, job);
      return;
    }
    const result: JobResult | undefined = job?.returnvalue;
    const isOurs = result?.run === this.id && result.part === part.data.part;
    if (!isOurs || (await this.link.redis.hlen(resultKey(result))) !== result.pieces)
      return this.resubmit(part);
    await this.receiver.onResult(result.part, this.piecesOf(result));
    for (const note of result.notes) this.receiver.onNote?.(note);
    await removeJob(this.queue, this.link, part.id);
    this.pending.delete(part);
  }

  private async *piecesOf(result: JobResult): AsyncIterable<Uint8Array> {
    const { redis, name } = this.link;
    for (let piece = 0; piece < result.pieces; piece++) {
      const bytes = await redis.hgetBuffer(resultKey(result), `${piece}`);
      if (!bytes) throw new InputError('a result has gone from Redis; run again', { file: name });
      yield bytes;
    }
  }

  /** Redis was restarted, or this process was suspended for so long that it was taken for dead. */
  private async resubmit(part: Part): Promise<void> {
    if (this.isWithdrawn) return;
    if (++part.losses > MOST_LOSSES)
      throw new InputError('Redis keeps losing a job; set its maxmemory-policy to noeviction', {
        file: this.link.name,
      });
    this.sayOnce(`${this.link.name} has lost some jobs; handing them out again`);
    await removeJob(this.queue, this.link, part.id);
    await this.submit([part]);
  }

  /** Such a worker cannot hand a job back, so it is done for it. */
  private async takeFromOldWorker(part: Part, job: Job): Promise<void> {
    const isStranded = (await workersOn(this.queue, this.link))?.every((worker) => worker === '');
    part.roundsStranded = isStranded ? part.roundsStranded + 1 : 0;
    const reason = 'the workers have an older lexmill; install the same on every machine';
    if (part.roundsStranded > MOST_ROUNDS_STRANDED) throw new InputError(reason, { file: this.link.name });
    if (isStranded) this.sayOnce(`waiting for another worker: ${reason}`);
    await job.retry('failed', { resetAttemptsMade: true });
  }

  private async explainWait(): Promise<void> {
    const [oldest] = this.pending;
    if (!oldest) return;
    const refusals = (await this.queue.getJob(oldest.id))?.progress as Partial<Refusals> | undefined;
    if ((await workersOn(this.queue, this.link))?.length === 0)
      this.sayOnce(
        `waiting for workers; start some with lexmill worker --queue ${this.link.name} --root FOLDER`,
      );
    else if (refusals?.roundsStranded) this.sayOnce(`waiting for another worker: ${refusals.reason}`);
  }

  private sayOnce(note: string): void {
    if (!this.said.has(note)) this.receiver.onNote?.(note);
    this.said.add(note);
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
  const run = new Run(link, kind, receiver);
  const release = tidyIfStopped(() => run.withdraw());
  try {
    await Promise.race([link.lost, run.complete(tasks)]);
  } catch (error) {
    if (error instanceof InputError || receiver.signal?.aborted) throw error;
    throw new InputError(`Redis failed (${(error as Error).message}); run again`, { file: link.name });
  } finally {
    // A signal is ending the process, and a part of the results must not pass for all of them.
    if (run.isWithdrawn) await new Promise(() => {});
    await Promise.race([link.lost, run.withdraw()]).catch(() => {});
    link.redis.disconnect();
    await release();
  }
}
