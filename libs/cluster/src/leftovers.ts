import type { Queue } from 'bullmq';
import { type JobResult, leaseKey, resultKey, runOfJobId } from './protocol.js';
import type { Link } from './redis.js';

/** Removes a job and its result. One that a worker holds stays, and the worker drops it when its run ends. */
export async function removeJob(queue: Queue, { redis }: Link, id: string): Promise<void> {
  const result: JobResult | undefined = (await queue.getJob(id))?.returnvalue;
  if (result) await redis.del(resultKey(result));
  await queue.remove(id);
}

/** Removes the jobs and results of clients that were killed. */
export async function sweep(queue: Queue, link: Link): Promise<void> {
  const jobsByRun = new Map<string, string[]>();
  for (const id of await queue.getRanges(['waiting', 'delayed', 'completed', 'failed'], 0, -1)) {
    const run = runOfJobId(id);
    if (run) (jobsByRun.get(run) ?? jobsByRun.set(run, []).get(run)!).push(id);
  }
  for (const [run, ids] of jobsByRun) {
    if (!(await link.redis.exists(leaseKey(run))))
      await Promise.all(ids.map((id) => removeJob(queue, link, id)));
  }
}
