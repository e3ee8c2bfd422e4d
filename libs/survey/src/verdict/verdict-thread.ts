// A team of threads, which share the evidence and each have a corrector of their own.
import { type Budget, MEBIBYTE } from '@lexmill/corpus/internal';
import { builtPath } from '@lexmill/datasets';
import { lendEntries, type SharedEntries } from '@lexmill/io/node';
import { Worker } from 'node:worker_threads';
import { sharedArray } from '../evidence/shared-array.js';
import { HelperThread } from '../helper-thread.js';
import type { PackedVerdicts } from './packed-verdicts.js';
import { type Briefing, briefingOn, setupOf, type Tokens, type VerdictSetup } from './setup.js';
import type { Team } from './team.js';
import type { Odds, Verdicts } from './verdict.js';

export interface ThreadSetup extends VerdictSetup {
  readonly compiled: SharedEntries;
}

export interface VerdictRequest {
  /** With a zero between each two. */
  readonly tokens: string;
  readonly counts: readonly number[];
  readonly briefing?: Briefing;
  /** The place of the next token that no thread has taken, if all the threads have this request. */
  readonly next?: Int32Array;
}

export interface VerdictAnswer {
  readonly packed: PackedVerdicts;
  /** For a request that all the threads had: the places of the tokens that this one took, and its odds. */
  readonly places: readonly number[];
  readonly odds: Odds;
}

export interface ThreadTeam extends Team {
  /** Has the threads judge these tokens in order, until the function that it gives is called. */
  workAhead(tokens: Tokens): () => Promise<VerdictAnswer[]>;
}

/** A thread takes about as long to start as this many verdicts take. */
export const THREADS_PAY_FROM = 10_000;
/** The main thread holds the evidence. Each of the others has its own corrector. */
const MAIN_BYTES = 500 * MEBIBYTE;
const THREAD_BYTES = 200 * MEBIBYTE;
const BATCH_ITEMS = 128;
/** The main thread has rows to make and garbage to collect, and meanwhile hands nothing out. */
const REQUESTS_AHEAD = 8;
const PENDING_PER_THREAD = 24;

const requestFor = (tokens: Tokens): VerdictRequest => ({
  tokens: tokens.map(([token]) => token).join('\0'),
  counts: tokens.map(([, count]) => count),
});

/** Starts as many threads as so many items warrant, which may be none. */
export function threadTeam(verdicts: Verdicts, items: number, budget: Budget): ThreadTeam | undefined {
  const affordable = Math.min(budget.threads - 1, Math.floor((budget.memory - MAIN_BYTES) / THREAD_BYTES));
  const length = Math.min(affordable, Math.floor(items / THREADS_PAY_FROM));
  const setup = length > 0 ? setupOf(verdicts) : undefined;
  if (!setup) return undefined;
  const workerData: ThreadSetup = { ...setup, compiled: lendEntries() };
  const start = (): Worker => new Worker(builtPath('verdict.worker.cjs'), { workerData, execArgv: [] });
  const threads = Array.from(
    { length },
    () => new HelperThread<VerdictRequest, VerdictAnswer>(start(), REQUESTS_AHEAD),
  );
  return {
    batchItems: BATCH_ITEMS,
    mostPending: PENDING_PER_THREAD * length,
    wantsHelp: true,
    get hasRoom() {
      return threads.some(({ hasRoom }) => hasRoom);
    },
    async ask(tokens) {
      const idlest = threads.reduce((best, thread) => (thread.room > best.room ? thread : best));
      const briefing = workerData.sightings ? undefined : briefingOn(tokens, verdicts);
      return (await idlest.ask({ ...requestFor(tokens), briefing }))?.packed;
    },
    workAhead(tokens) {
      // A briefing would take this thread as long as the others' start does.
      if (!workerData.sightings) return async () => [];
      const request = { ...requestFor(tokens), next: sharedArray(Int32Array, 1) };
      const answers = threads.map((thread) => thread.ask(request));
      return async () => {
        const hasStarted = Atomics.exchange(request.next, 0, tokens.length) > 0;
        return hasStarted ? (await Promise.all(answers)).flatMap((answer) => answer ?? []) : [];
      };
    },
    stop: () => threads.forEach((thread) => thread.stop()),
  };
}
