// Counts parts on several threads. The main thread counts too.
import { InputError } from '@lexmill/io';
import { unlessAborted } from '@lexmill/io/internal';
import { setImmediate } from 'node:timers/promises';
import { isPipe } from '../inputs.js';
import { MEBIBYTE } from '../limits.js';
import type { ReadOptions, ReadSettings } from '../options.js';
import type { Part } from '../sources/source.js';
import { Crew, type CrewThread } from '../threads/crew.js';
import type { TokenRules } from '../tokens/rules.js';
import { addSkipped } from '../tokens/skipped.js';
import type { Batch } from './batch.js';
import { type Budget, LARGEST_TABLE } from './budget.js';
import type { CountsTable } from './counts-table.js';
import { BATCHES_IN_FLIGHT, COUNTERS, KIBIBYTES_READ, Lane, type LaneOutcome, NEXT_PART } from './lane.js';
import type { LaneCalls } from './lane-services.js';
import { mergeByRange } from './ranges.js';

/** Below this, starting a thread costs more than it saves, whatever the format. */
const THREADS_PAY_FROM = 4 * MEBIBYTE;
/** A thread must have this much plain text to read. Other formats take longer over a byte. */
export const TEXT_PER_THREAD = 32 * MEBIBYTE;
const SLOWNESS = { scanned: 1, parsed: 16, packed: 64 };
const PROGRESS_MILLISECONDS = 100;

export interface ThreadOptions extends ReadOptions {
  readonly budget: Budget;
  /** What the user asked for, which a small corpus gets too. */
  readonly threads?: number;
  /** Threads that the caller has started, or will use afterwards. It must stop them. */
  readonly crew?: Crew<LaneCalls>;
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

function slownessOf(part: Part): number {
  if (!part.range || part.layout.format === 'parquet') return SLOWNESS.parsed;
  return part.layout.packing ? SLOWNESS.packed : SLOWNESS.scanned;
}

function lanesFor(parts: readonly Part[], { bytes, budget, threads: asked }: ThreadOptions): number {
  const most = Math.max(1, Math.min(budget.threads, parts.length));
  if (bytes === undefined) return parts.some(({ file }) => isPipe(file)) ? 1 : most;
  if (bytes < THREADS_PAY_FROM) return 1;
  const slowness = parts.reduce((sum, part) => sum + slownessOf(part), 0) / parts.length;
  return asked ? most : Math.min(most, Math.ceil((bytes * slowness) / TEXT_PER_THREAD));
}

/** Throws the first fault in the corpus, or else passes on the notes in its order. */
function report(outcomes: readonly LaneOutcome[], { onNote, onWarning }: ThreadOptions): void {
  const [failure] = outcomes.flatMap((outcome) => outcome.failure ?? []).sort((a, b) => a.part - b.part);
  if (failure) throw new InputError(failure.reason, failure.place);
  for (const [, note, isWarning] of outcomes.flatMap(({ notes }) => notes).sort((a, b) => a[0] - b[0]))
    ((isWarning && onWarning) || onNote)?.(note);
}

/** Gives `counts` the lanes' tables. Returns whether they were small enough for the threads to live on. */
async function gather(
  own: Lane,
  threads: readonly CrewThread<LaneCalls>[],
  outcomes: readonly LaneOutcome[],
  counts: CountsTable,
  { tableBytes }: Budget,
): Promise<boolean> {
  const samples = outcomes.flatMap(({ sample }) => sample ?? []);
  const bytes = samples.reduce((sum, sample) => sum + sample.bytes, 0);
  // Words are held twice while they change hands, and at worst they all fall in one range.
  if (threads.length > 0 && bytes <= Math.min(LARGEST_TABLE, (samples.length * tableBytes) / 2)) {
    counts.addSorted(await mergeByRange(own, threads, samples), own.takeTable());
    return true;
  }
  counts.addTable(own.takeTable());
  await Promise.all(threads.map((thread) => thread.call('emitAll', [])));
  return threads.length === 0;
}

/** Gives `counts` all the words of `parts`, and returns how many records were skipped. */
export async function countOnThreads(
  parts: readonly Part[],
  rules: TokenRules,
  options: ThreadOptions,
  counts: CountsTable,
): Promise<number> {
  const { budget, signal, knows, crew = new Crew<LaneCalls>('count.worker.cjs') } = options;
  signal?.throwIfAborted();
  const counters = new Int32Array(new SharedArrayBuffer(COUNTERS * 4));
  const lanes = lanesFor(parts, options);
  const task = {
    parts,
    rules,
    settings: settingsOf(options),
    tableBytes: budget.tableBytes,
    counters,
    lanes,
  };
  const own = new Lane((batch) => counts.add(batch));
  const threads = crew.take(lanes - 1);
  for (const thread of threads) {
    thread.onNews = (batch: Batch) => {
      counts.add(batch);
      Atomics.sub(counters, BATCHES_IN_FLIGHT, 1);
      Atomics.notify(counters, BATCHES_IN_FLIGHT);
    };
  }
  const showProgress = (): void =>
    options.onProgress?.((Atomics.load(counters, KIBIBYTES_READ) >>> 0) * 1024);
  const timer = setInterval(showProgress, PROGRESS_MILLISECONDS);
  const pause = (): Promise<void> => setImmediate(undefined, { signal });
  let mayLiveOn = false;
  try {
    const asked = threads.map((thread) => thread.call('count', [task]));
    const outcomes = await unlessAborted(Promise.all([own.count(task, { pause, knows }), ...asked]), signal);
    report(outcomes, options);
    mayLiveOn = await unlessAborted(gather(own, threads, outcomes, counts, budget), signal);
    showProgress();
    for (const { skippedTokens } of outcomes) addSkipped(counts.skippedTokens, skippedTokens);
    return outcomes.reduce((sum, { skipped }) => sum + skipped, 0);
  } finally {
    clearInterval(timer);
    Atomics.store(counters, NEXT_PART, parts.length);
    for (const thread of threads) thread.onNews = undefined;
    if (!mayLiveOn || !options.crew) crew.stop();
  }
}
