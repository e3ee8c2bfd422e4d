// Tasks run on a thread of their own, so that however long one step takes, BullMQ can renew the job's lock.
import type { Budget } from '@lexmill/corpus/internal';
import { builtPath } from '@lexmill/datasets';
import { InputError } from '@lexmill/io';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { type InputName, NotHere } from './workplace.js';

export interface TaskSettings {
  readonly root: string;
  readonly budget: Budget;
}

export interface TaskOrder {
  readonly kind: string;
  readonly task: unknown;
}

/** After a piece the thread waits to be asked for more, so that a slow Redis does not fill the memory. */
export type TaskReply =
  | { readonly piece: Uint8Array }
  | { readonly wants: InputName }
  | { readonly notes: string[] }
  | { readonly fault: string; readonly isLocal: boolean };

/** The task's way to Redis. */
export interface Exchange {
  fetch(input: InputName): Promise<Uint8Array>;
  store(piece: Uint8Array): Promise<void>;
}

export class TaskThread {
  private thread?: Worker;

  constructor(private readonly settings: TaskSettings) {}

  /** Gives the task's notes. One task at a time. */
  async run(order: TaskOrder, exchange: Exchange, signal: AbortSignal): Promise<string[]> {
    const thread = (this.thread ??= this.start());
    let reply: TaskReply;
    try {
      thread.postMessage(order);
      for (;;) {
        [reply] = await once(thread, 'message', { signal });
        if ('wants' in reply) thread.postMessage(await exchange.fetch(reply.wants));
        else if ('piece' in reply) thread.postMessage(await exchange.store(reply.piece).then(() => 'more'));
        else break;
      }
    } catch (error) {
      this.stop();
      throw error;
    }
    if ('fault' in reply) throw new (reply.isLocal ? NotHere : InputError)(reply.fault);
    return reply.notes;
  }

  stop(): void {
    void this.thread?.terminate();
    this.thread = undefined;
  }

  private start(): Worker {
    const thread = new Worker(builtPath('task.worker.js'), { workerData: this.settings, execArgv: [] });
    return thread.on('error', () => {
      if (this.thread === thread) this.thread = undefined;
    });
  }
}
