// A team of threads, which share the evidence and each have a corrector of their own.
import { type Budget, MEBIBYTE } from '@lexmill/corpus/internal';
import { builtPath } from '@lexmill/datasets';
import { Worker } from 'node:worker_threads';
import { HelperThread } from '../helper-thread.js';
import type { PackedVerdicts } from './packed-verdicts.js';
import { type Briefing, briefingOn, setupOf } from './setup.js';
import type { Team } from './team.js';
import type { Verdicts } from './verdict.js';

export interface VerdictRequest {
  /** With a zero between each two. */
  readonly tokens: string;
  readonly counts: readonly number[];
  readonly briefing?: Briefing;
}

/** A thread takes about as long to start as this many verdicts take. */
export const THREADS_PAY_FROM = 10_000;
/** Each has its own corrector. */
const THREAD_BYTES = 350 * MEBIBYTE;
const BATCH_ITEMS = 128;
/** The main thread has rows to make and garbage to collect, and meanwhile hands nothing out. */
const REQUESTS_AHEAD = 8;
const PENDING_PER_THREAD = 24;

/** Starts as many threads as so many items warrant, which may be none. */
export function threadTeam(verdicts: Verdicts, items: number, budget: Budget): Team | undefined {
  const affordable = Math.min(budget.threads, Math.floor(budget.memory / THREAD_BYTES)) - 1;
  const length = Math.min(affordable, Math.floor(items / THREADS_PAY_FROM));
  const workerData = length > 0 ? setupOf(verdicts) : undefined;
  if (!workerData) return undefined;
  const start = (): Worker => new Worker(builtPath('verdict.worker.cjs'), { workerData, execArgv: [] });
  const threads = Array.from(
    { length },
    () => new HelperThread<VerdictRequest, PackedVerdicts>(start(), REQUESTS_AHEAD),
  );
  return {
    batchItems: BATCH_ITEMS,
    mostPending: PENDING_PER_THREAD * length,
    wantsHelp: true,
    get hasRoom() {
      return threads.some(({ hasRoom }) => hasRoom);
    },
    ask(tokens) {
      const idlest = threads.reduce((best, thread) => (thread.room > best.room ? thread : best));
      return idlest.ask({
        tokens: tokens.map(([token]) => token).join('\0'),
        counts: tokens.map(([, count]) => count),
        briefing: workerData.sightings ? undefined : briefingOn(tokens, verdicts),
      });
    },
    stop: () => threads.forEach((thread) => thread.stop()),
  };
}
