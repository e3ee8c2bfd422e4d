// One client's jobs in Redis, from their submission to the collection of their results.
import { InputError } from '@lexmill/io';
import { type Job, Queue } from 'bullmq';
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { removeJob, sweep } from './leftovers.js';
import {
  HAND_BACK_MILLISECONDS,
  inputKey,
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
  SHARED_INPUT,
  thisBuild,
  VERSION_1_REFUSAL,
  workersOn,
} from './protocol.js';
import { type Link, storeBytes } from './redis.js';

const POLL_MILLISECONDS = 100;
/** Jobs are taken in order, so only the oldest are worth asking after. */
const WATCHED_JOBS = 64;
const POLLS_BEFORE_HINT = 30;
const POLLS_BETWEEN_RETRIES = HAND_BACK_MILLISECONDS / POLL_MILLISECONDS;
const ATTEMPTS = 3;
const MOST_LOSSES = 5;

export interface Order {
  readonly task: unknown;
  /** Bytes that are too many to go in the task. */
  readonly input?: Uint8Array;
}

/** They come a few at a time, and are numbered from 0. */
export type Orders = Iterable<readonly Order[]> | AsyncIterable<readonly Order[]>;

export interface Receiver {
  /** Called once for each task, in any order. */
  onResult(index: number, bytes: AsyncIterable<Uint8Array>): Promise<void>;
  onNote?(message: string): void;
  readonly signal?: AbortSignal;
  /** Bytes that all the tasks need. */
  readonly sharedInput?: Uint8Array;
  /** Fail, rather than wait, when after a few seconds there is no worker that can do the tasks. */
  readonly cannotWait?: boolean;
}

interface Part {
  readonly id: string;
  readonly data: JobData;
  readonly input?: Uint8Array;
  /** How often Redis has lost the job or its result. */
  losses: number;
  /** How many times running it was found that only workers of version 1 are there. */
  roundsStranded: number;
}

export class Run {
  isWithdrawn = false;
  private readonly id = randomUUID();
  private readonly pending = new Set<Part>();
  private readonly said = new Set<string>();
  private readonly queue: Queue;
  private renewal?: NodeJS.Timeout;
  private hasAllOrders = false;
  /** The latest submission. Withdrawing must wait for it, or its jobs would be left behind. */
  private submitting: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly link: Link,
    private readonly kind: JobKind,
    private readonly receiver: Receiver,
  ) {
    this.queue = new Queue(QUEUE_NAME, { connection: link.redis }).on('error', () => {});
  }

  async complete(orders: Orders): Promise<void> {
    this.renewal = setInterval(() => this.renewLease().catch(() => {}), 1000).unref();
    await sweep(this.queue, this.link);
    await Promise.all([this.handOut(orders), this.collect()]);
  }

  private async handOut(orders: Orders): Promise<void> {
    const common = { version: PROTOCOL_VERSION, build: thisBuild(), run: this.id };
    let number = 0;
    for await (const some of orders) {
      const parts = some.map(({ task, input }): Part => {
        const data = { ...common, part: number++, task };
        return { id: jobIdOf(data), data, input, losses: 0, roundsStranded: 0 };
      });
      await this.submit(parts);
    }
    this.hasAllOrders = true;
  }

  private async collect(): Promise<void> {
    const isOver = (): boolean => this.isWithdrawn || (this.hasAllOrders && this.pending.size === 0);
    for (let polls = 1; !isOver(); polls++) {
      this.receiver.signal?.throwIfAborted();
      for (const part of [...this.pending].slice(0, WATCHED_JOBS)) await this.askAfter(part, polls);
      if (polls % POLLS_BEFORE_HINT === 0) await this.explainWait();
      if (!isOver()) await sleep(POLL_MILLISECONDS);
    }
  }

  /** Takes all that is left of the run out of Redis, which also stops the workers that are busy with it. */
  async withdraw(): Promise<void> {
    this.isWithdrawn = true;
    clearInterval(this.renewal);
    await this.submitting;
    await this.link.redis.del(leaseKey(this.id), inputKey(this.id));
    await Promise.allSettled([...this.pending].map(({ id }) => removeJob(this.queue, this.link, id)));
  }

  private async renewLease(): Promise<void> {
    if (this.isWithdrawn) return;
    const { redis } = this.link;
    await Promise.all([
      redis.set(leaseKey(this.id), '', 'EX', LEASE_SECONDS),
      redis.expire(inputKey(this.id), LEASE_SECONDS),
    ]);
  }

  private submit(parts: readonly Part[]): Promise<void> {
    const submitted = this.submitting.then(() => this.send(parts));
    this.submitting = submitted.catch(() => {});
    return submitted;
  }

  private async send(parts: readonly Part[]): Promise<void> {
    const { sharedInput } = this.receiver;
    const keep = { age: KEEP_SECONDS };
    const opts = { attempts: ATTEMPTS, removeOnComplete: keep, removeOnFail: keep };
    await this.renewLease();
    if (this.isWithdrawn) return;
    if (sharedInput && !(await this.link.redis.hexists(inputKey(this.id), SHARED_INPUT)))
      await this.sendInput(SHARED_INPUT, sharedInput);
    for (const { data, input } of parts) if (input) await this.sendInput(`${data.part}`, input);
    await this.queue.addBulk(
      parts.map(({ id, data }) => ({ name: this.kind, data, opts: { ...opts, jobId: id } })),
    );
    for (const part of parts) this.pending.add(part);
  }

  private sendInput(field: string, bytes: Uint8Array): Promise<void> {
    return storeBytes(this.link, inputKey(this.id), field, bytes, LEASE_SECONDS);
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
    if (part.input) await this.link.redis.hdel(inputKey(this.id), `${part.data.part}`);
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
    const isAlone = (await workersOn(this.queue, this.link))?.length === 0;
    const obstacle = isAlone ? 'no worker is connected' : refusals?.roundsStranded && refusals.reason;
    if (obstacle && this.receiver.cannotWait) throw new InputError(obstacle);
    if (isAlone)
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
