// The threads of one job. They can start before their work is known, and go on from one step to the next.
import { builtPath } from '@lexmill/datasets';
import { Worker } from 'node:worker_threads';

/** What a thread can be asked to do. Arguments and results are plain values. */
export type Services<Calls> = { [Name in keyof Calls]: (...args: never[]) => unknown };

export interface Request {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** A thread answers requests in order. Meanwhile it may send news. */
export type Reply = { readonly result: unknown } | { readonly news: unknown };

export class CrewThread<Calls extends Services<Calls>> {
  /** If it throws, the thread counts as failed. */
  onNews?: (news: never) => void;
  private readonly waiting: { resolve(result: never): void; reject(error: unknown): void }[] = [];
  private failure?: { error: unknown };
  private readonly worker: Worker;

  constructor(script: string) {
    this.worker = new Worker(builtPath(script), {
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 16 },
    });
    this.worker.on('message', (reply: Reply) => this.receive(reply)).on('error', (error) => this.fail(error));
    this.worker.unref();
  }

  /** How many requests it has yet to answer. */
  get backlog(): number {
    return this.waiting.length;
  }

  /** The buffers in `given` are moved to the thread, not copied. */
  call<Name extends keyof Calls & string>(
    name: Name,
    args: Parameters<Calls[Name]>,
    given: ArrayBuffer[] = [],
  ): Promise<Awaited<ReturnType<Calls[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure.error);
      this.worker.postMessage({ name, args } satisfies Request, given);
      this.waiting.push({ resolve, reject });
      this.worker.ref();
    });
  }

  stop(): void {
    void this.worker.terminate();
  }

  private receive(reply: Reply): void {
    if (this.failure) return;
    try {
      if ('news' in reply) return this.onNews?.(reply.news as never);
    } catch (error) {
      return this.fail(error);
    }
    this.waiting.shift()?.resolve((reply as { result: never }).result);
    if (this.waiting.length === 0) this.worker.unref();
  }

  private fail(error: unknown): void {
    this.failure ??= { error };
    for (const { reject } of this.waiting.splice(0)) reject(error);
    this.stop();
  }
}

export class Crew<Calls extends Services<Calls>> {
  private readonly threads: CrewThread<Calls>[] = [];

  /** `script` is a built worker that serves these calls. */
  constructor(private readonly script: string) {}

  get size(): number {
    return this.threads.length;
  }

  /** So many threads, of which it starts those that it lacks. */
  take(count: number): CrewThread<Calls>[] {
    while (this.threads.length < count) this.threads.push(new CrewThread(this.script));
    return this.threads.slice(0, count);
  }

  /** Frees their memory. `take` may start others afterwards. */
  stop(): void {
    for (const thread of this.threads.splice(0)) thread.stop();
  }
}
