// The end of the queue that hands out tasks and gathers their results.
import { InputError } from '@lexmill/io';
import { tidyIfStopped } from '@lexmill/io/node';
import type { JobKind } from './protocol.js';
import { connect } from './redis.js';
import { type Orders, type Receiver, Run } from './run.js';

/** Has workers do the orders. BullMQ retries a job that fails or stalls; only its one recorded result is read. */
export async function streamOnQueue(
  url: string,
  kind: JobKind,
  orders: Orders,
  receiver: Receiver,
): Promise<void> {
  const link = await connect(url);
  const run = new Run(link, kind, receiver);
  const release = tidyIfStopped(() => run.withdraw());
  try {
    await Promise.race([link.lost, run.complete(orders)]);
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

/** The same for tasks that are all known at the start. */
export function runOnQueue(
  url: string,
  kind: JobKind,
  tasks: readonly unknown[],
  receiver: Receiver,
): Promise<void> {
  return streamOnQueue(url, kind, [tasks.map((task) => ({ task }))], receiver);
}
