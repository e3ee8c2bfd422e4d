// The second reading of a corpus. It is cut into the same parts as for counting, and threads share them out.
import { type Part, planCorpus, settingsOf, type Shard } from '@lexmill/corpus/internal';
import { builtPath } from '@lexmill/datasets';
import { InputError } from '@lexmill/io';
import { unlessAborted } from '@lexmill/io/internal';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { budgetFor, type CorpusOptions } from '../count-corpus.js';
import { readOptions } from '../read-options.js';
import { FollowedWords } from './followed-words.js';
import type { Following, FormTask } from './form-log.js';
import { KIBIBYTES_READ, NEXT_PART, type WatchOutcome, watchParts, type WatchTask } from './lane.js';
import type { Rereadable } from './rereadable.js';
import { sharedArray } from './shared-array.js';
import { SightingTable, sourceIn } from './sighting-table.js';
import { TABLE_BITS } from './span-sieve.js';
import type { UseIndex } from './use-index.js';
import type { WatchList } from './watch-list.js';
import { WordIndex } from './word-index.js';

export interface GatherOptions extends CorpusOptions {
  /** What counts as one document. Default: each of several text files; else a line or record. */
  readonly document?: 'file' | 'record';
  readonly shard?: Shard;
}

/** Below this, starting a thread costs more than it saves. */
const THREADS_PAY_FROM = 8 << 20;
/** What a thread holds for each word: its tallies, its spans and at times its examples. */
const BYTES_PER_WORD = 200;
/** The sieve's table has a slot for about this many bytes of the corpus, and takes up to so many for each. */
const BYTES_PER_SLOT = { read: 64, taken: 20 };
/** A word in a document's list, which is copied as it grows. */
const BYTES_PER_LISTED = 8;
const PROGRESS_MILLISECONDS = 100;
const HOLDS_RECORDS = /\.(jsonl?|ndjson|[ct]sv|conllu|parquet|xml|wet|warc|zip|tar|tgz)(\.\w+)?$/i;

async function watchOnThreads(
  task: WatchTask,
  bytes: number,
  options: GatherOptions,
): Promise<WatchOutcome[]> {
  const { signal } = options;
  const { threads, tableBytes } = budgetFor(options);
  const affordable = Math.floor((threads * tableBytes) / (task.list.keyOf.length * BYTES_PER_WORD));
  const lanes = bytes < THREADS_PAY_FROM ? 1 : Math.max(1, Math.min(threads, task.parts.length, affordable));
  const workers = Array.from(
    { length: lanes - 1 },
    () => new Worker(builtPath('watch.worker.cjs'), { workerData: task, execArgv: [] }),
  );
  const report = (isLast = false): void => {
    const done = Math.min(bytes, (Atomics.load(task.counters, KIBIBYTES_READ) >>> 0) * 1024);
    options.onProgress?.({ step: 'rereading', done, total: bytes, unit: 'bytes', ...(isLast && { isLast }) });
  };
  const timer = setInterval(report, PROGRESS_MILLISECONDS);
  try {
    const theirs = workers.map(
      (worker) =>
        new Promise<WatchOutcome>((resolve, reject) => worker.on('error', reject).on('message', resolve)),
    );
    const ours = watchParts(task, () => setImmediate(undefined, { signal }));
    return await unlessAborted(Promise.all([ours, ...theirs]), signal);
  } finally {
    clearInterval(timer);
    Atomics.store(task.counters, NEXT_PART, task.parts.length);
    for (const worker of workers) void worker.terminate();
    report(true);
  }
}

/** For each part, the lines of its file before it. They are unknown where a shard starts inside the file. */
function linesBefore(parts: readonly Part[], outcomes: readonly WatchOutcome[]): number[] {
  const lines = new Map(
    outcomes.flatMap((outcome) => outcome.parts.map(({ index, lines }) => [index, lines])),
  );
  const before: number[] = [];
  parts.forEach(({ file, range }, index) => {
    const follows = parts[index - 1]?.file === file;
    before.push(!range?.start ? 0 : follows ? before[index - 1] + lines.get(index - 1)! : NaN);
  });
  return before;
}

function tableBitsFor(bytes: number, options: GatherOptions): number {
  const slots = Math.min(bytes / BYTES_PER_SLOT.read, budgetFor(options).tableBytes / BYTES_PER_SLOT.taken);
  return Math.max(TABLE_BITS.fewest, Math.min(TABLE_BITS.most, Math.floor(Math.log2(slots))));
}

function formTaskFor(list: WatchList, { words, examples }: Following, options: GatherOptions): FormTask {
  const size = Math.min(words, list.keyOf.length);
  const mostListed = budgetFor(options).tableBytes / BYTES_PER_LISTED;
  return {
    words: size,
    examples: Math.max(1, examples),
    filledIn: sharedArray(Uint32Array, size),
    mostListed,
  };
}

export interface Gathered {
  readonly sightings: SightingTable;
  /** Absent if they were not asked for, or took too much memory. */
  readonly followed?: FollowedWords;
}

/** What the corpus shows of the listed words, or nothing if it has no running text. */
export async function gatherSightings(
  corpus: Rereadable,
  list: WatchList,
  options: GatherOptions,
  { uses, following }: { readonly uses?: UseIndex; readonly following?: Following } = {},
): Promise<Gathered | undefined> {
  const { document, shard } = options;
  const read = readOptions({ ...options, onNote: undefined, onWarning: undefined });
  const partBytes = document === 'file' && !shard ? Infinity : undefined;
  const plan = await planCorpus(corpus.files, { ...read, shard, partBytes });
  // A file that is large enough to be cut into parts is a collection, not a document.
  const isOneDocument = ({ file, range }: Part): boolean =>
    document ? document === 'file' : plan.files.length > 1 && !range && !HOLDS_RECORDS.test(file);
  const bytes = plan.bytes ?? 0;
  const task: WatchTask = {
    list,
    parts: plan.parts.map((part) => ({ ...part, isOneDocument: isOneDocument(part) })),
    settings: settingsOf(read),
    tableBits: tableBitsFor(bytes, options),
    counters: sharedArray(Int32Array, 2),
    filledIn: sharedArray(Uint32Array, new WordIndex(list.keys).size),
    uses: uses?.file,
    forms: following && formTaskFor(list, following, options),
  };
  const outcomes = await watchOnThreads(task, bytes, options);
  const failure = outcomes.find((outcome) => outcome.failure)?.failure;
  if (failure) throw new InputError(failure.reason, failure.place);
  if (!outcomes.some(({ parts }) => parts.some(({ hasText }) => hasText))) return undefined;

  const before = linesBefore(plan.parts, outcomes);
  const places = plan.parts.map(({ file }, at) => ({ file: corpus.restore(file), linesBefore: before[at] }));
  uses?.fill(
    outcomes.flatMap(({ runs }) => runs ?? []),
    (part, line) => sourceIn(places[part], line),
  );
  const logs = outcomes.map(({ sightings }) => sightings);
  const forms = outcomes.flatMap(({ forms }) => forms ?? []);
  return {
    sightings: SightingTable.of(list, logs, places),
    followed: task.forms && FollowedWords.of(list, task.forms, forms, places),
  };
}
