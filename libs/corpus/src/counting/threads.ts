// Counts parts on several threads. The main thread counts too, and gathers everyone's words.
import { builtPath } from '@lexmill/datasets';
import { InputError } from '@lexmill/io';
import { unlessAborted } from '@lexmill/io/internal';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { isPipe } from '../inputs.js';
import type { ReadOptions, ReadSettings } from '../options.js';
import type { Part } from '../sources/source.js';
import type { TokenRules } from '../tokens/rules.js';
import { addSkipped } from '../tokens/skipped.js';
import type { SkippedTokens } from '../tokens/token.js';
import type { Batch } from './batch.js';
import type { Budget } from './budget.js';
import {
  BATCHES_IN_FLIGHT,
  COUNTERS,
  KIBIBYTES_READ,
  type LaneOutcome,
  type LaneTask,
  NEXT_PART,
  runLane,
  type WordSink,
} from './lane.js';

/** Below this, starting a thread costs more than it saves. */
const THREADS_PAY_FROM = 4 << 20;
/** The main thread merges every thread's table, so a thread beyond these must have this much to read. */
const THREADS_FOR_ANY_CORPUS = 8;
const BYTES_PER_THREAD = 64 << 20;
const PROGRESS_MILLISECONDS = 100;

export interface ThreadOptions extends ReadOptions {
  readonly budget: Budget;
  /** The size of the parts, if known. */
  readonly bytes?: number;
  readonly onProgress?: (bytesRead: number) => void;
  readonly signal?: AbortSignal;
}

export function settingsOf({
  format,
  fields,
  encoding,
  skipBad,
  maxRatio,
  orthography,
}: ReadSettings): ReadSettings {
  return { format, fields, encoding, skipBad, maxRatio, orthography };
}

function startWorker(task: LaneTask, sink: WordSink): { worker: Worker; outcome: Promise<LaneOutcome> } {
  const worker = new Worker(builtPath('count.worker.cjs'), {
    workerData: task,
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 16 },
  });
  const outcome = new Promise<LaneOutcome>((resolve, reject) => {
    worker.on('error', reject).on('message', (message: Batch | LaneOutcome) => {
      if (!('bytes' in message)) return resolve(message);
      try {
        sink.add(message);
      } catch (error) {
        reject(error);
      }
      Atomics.sub(task.counters, BATCHES_IN_FLIGHT, 1);
      Atomics.notify(task.counters, BATCHES_IN_FLIGHT);
    });
  });
  return { worker, outcome };
}

/** Gives `sink` all the words of `parts`, and returns how many records were skipped. */
export async function countOnThreads(
  parts: readonly Part[],
  rules: TokenRules,
  options: ThreadOptions,
  sink: WordSink & { readonly skippedTokens: SkippedTokens },
): Promise<number> {
  const { budget, bytes = Infinity, signal } = options;
  signal?.throwIfAborted();
  const counters = new Int32Array(new SharedArrayBuffer(COUNTERS * 4));
  const task = { parts, rules, settings: settingsOf(options), tableBytes: budget.tableBytes, counters };
  const isAlone =
    bytes < THREADS_PAY_FROM || (options.bytes === undefined && parts.some(({ file }) => isPipe(file)));
  const useful = Math.max(THREADS_FOR_ANY_CORPUS, Math.floor(bytes / BYTES_PER_THREAD));
  const threads = isAlone ? 1 : Math.min(budget.threads, parts.length, useful);
  const workers = Array.from({ length: threads - 1 }, () => startWorker(task, sink));
  const report = (): void => options.onProgress?.((Atomics.load(counters, KIBIBYTES_READ) >>> 0) * 1024);
  const timer = setInterval(report, PROGRESS_MILLISECONDS);
  const pause = (): Promise<void> => setImmediate(undefined, { signal });
  try {
    const lanes = [
      runLane(task, sink, { pause, knows: options.knows }),
      ...workers.map(({ outcome }) => outcome),
    ];
    const outcomes = await unlessAborted(Promise.all(lanes), signal);
    const [failure] = outcomes.flatMap((outcome) => outcome.failure ?? []).sort((a, b) => a.part - b.part);
    if (failure) throw new InputError(failure.reason, failure.place);
    for (const [, note, isWarning] of outcomes.flatMap(({ notes }) => notes).sort((a, b) => a[0] - b[0]))
      ((isWarning && options.onWarning) || options.onNote)?.(note);
    report();
    for (const { skippedTokens } of outcomes) addSkipped(sink.skippedTokens, skippedTokens);
    return outcomes.reduce((sum, { skipped }) => sum + skipped, 0);
  } finally {
    clearInterval(timer);
    Atomics.store(counters, NEXT_PART, parts.length);
    for (const { worker } of workers) void worker.terminate();
  }
}
