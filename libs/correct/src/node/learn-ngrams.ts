// Learns the n-gram model of a corpus. The main thread reads the text, and hands each piece to a thread that
// has room for it, or else counts the piece itself. Counts add up, so who counted what makes no difference.
import type { TokenRules } from '@lexmill/corpus';
import type { Budget } from '@lexmill/corpus/internal';
import { builtPath } from '@lexmill/datasets';
import { InputError, type Place } from '@lexmill/io';
import { fileError, openScratchFile } from '@lexmill/io/node';
import { closeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { estimate, type EstimateOptions } from '../ngrams/estimate.js';
import type { LanguageModel } from '../ngrams/language-model.js';
import { MARKS } from '../ngrams/symbols.js';
import { type Run, TripleCounter } from '../ngrams/triple-counter.js';
import { Vocabulary } from '../ngrams/vocabulary.js';
import { readableRun, type RunSpace, runStore, type StoredRun } from './run-store.js';
import { type LaneTask, openLane } from './trigram-lane.js';

export interface NgramOptions extends Omit<EstimateOptions, 'counts' | 'newCounter'> {
  readonly rules: TokenRules;
  /** In lower case, the commonest first. */
  readonly words: readonly (readonly [word: string, count: number])[];
  readonly corrections: LaneTask['corrections'];
  /** How many running words there are. */
  readonly total: number;
  readonly budget: Budget;
  readonly signal?: AbortSignal;
  /** Told what share of each step is done. */
  readonly onProgress?: (step: 'reading word order' | 'smoothing', share: number) => void;
}

/** Below this many words, starting a thread costs more than it saves. */
const THREADS_PAY_FROM = 500_000;
const PIECES_IN_FLIGHT = 3;
const TRIGRAM_BYTES = 8;
/** A longer run would save little merging. */
const LONGEST_RUN = 1 << 22;
/** Runs are read in order, which a disk does nearly as fast. */
const MOST_BYTES_HELD = 32 << 20;

/** A thread that counts. */
class Helper {
  piecesWaiting = 0;
  readonly runs: Promise<StoredRun[]>;
  readonly worker: Worker;

  constructor(task: LaneTask, onCounted: (words: number) => void) {
    this.worker = new Worker(builtPath('trigrams.worker.js'), {
      workerData: task,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 16 },
    });
    this.runs = new Promise((resolve, reject) => {
      this.worker.on('error', reject);
      this.worker.on('message', (answer: number | StoredRun[] | { reason: string; place: Place }) => {
        if (Array.isArray(answer)) return resolve(answer);
        if (typeof answer !== 'number') return reject(new InputError(answer.reason, answer.place));
        this.piecesWaiting--;
        onCounted(answer);
      });
    });
    // A failure is seen when the runs are asked for.
    this.runs.catch(() => {});
  }

  /** Null says that there are no more. */
  give(piece: string | null): void {
    this.piecesWaiting++;
    this.worker.postMessage(piece);
  }
}

async function countTrigrams(
  pieces: AsyncIterable<string>,
  newTask: () => LaneTask,
  { budget, total, signal, onProgress }: NgramOptions,
): Promise<Run[]> {
  let wordsCounted = 0;
  const onCounted = (words: number): void =>
    onProgress?.('reading word order', Math.min(1, (wordsCounted += words) / total));
  const helpers: Helper[] = [];
  try {
    while (total >= THREADS_PAY_FROM && helpers.length < budget.threads - 1)
      helpers.push(new Helper(newTask(), onCounted));
    const lane = openLane(newTask());
    for await (const piece of pieces) {
      await setImmediate();
      signal?.throwIfAborted();
      const helper = helpers.find(({ piecesWaiting }) => piecesWaiting < PIECES_IN_FLIGHT);
      if (helper) helper.give(piece);
      else onCounted(lane.count(piece));
    }
    for (const helper of helpers) helper.give(null);
    const runs = [lane.finish(), ...(await Promise.all(helpers.map((helper) => helper.runs)))];
    return runs.flat().map(readableRun);
  } finally {
    await Promise.all(helpers.map(({ worker }) => worker.terminate()));
  }
}

export async function learnNgrams(
  pieces: AsyncIterable<string>,
  options: NgramOptions,
): Promise<LanguageModel> {
  const { rules, words, corrections, budget, signal, onProgress } = options;
  const vocabulary = Vocabulary.of([...MARKS, ...words.map(([word]) => word)]);
  // The other half is for the words that a lane remembers.
  const capacity = Math.min(LONGEST_RUN, Math.floor(budget.tableBytes / 2 / TRIGRAM_BYTES));
  const descriptors: number[] = [];
  function newSpace(): RunSpace {
    const folder = budget.spillFolder;
    try {
      descriptors.push(openScratchFile(folder));
    } catch (error) {
      throw fileError(error, folder);
    }
    return {
      descriptor: descriptors.at(-1)!,
      folder,
      memoryBytes: Math.min(MOST_BYTES_HELD, budget.tableBytes / 4),
    };
  }
  function newCounter(): TripleCounter<Run> {
    const store = runStore(newSpace());
    return new TripleCounter((blocks) => readableRun(store(blocks)), capacity);
  }
  try {
    const newTask = (): LaneTask => ({
      rules,
      vocabulary: vocabulary.arrays,
      corrections,
      space: newSpace(),
      capacity,
    });
    const runs = await countTrigrams(pieces, newTask, options);
    const counts = [...MARKS.map(() => 0), ...words.map(([, count]) => count)];
    const steps = estimate({ vocabulary, runs }, { ...options, counts, newCounter });
    for (let done = 0; ;) {
      const step = steps.next();
      if (step.done) return step.value;
      // Each symbol is dealt with twice, and there are a few more symbols than words.
      onProgress?.('smoothing', Math.min(1, (done += step.value) / (2.3 * options.total)));
      await setImmediate();
      signal?.throwIfAborted();
    }
  } finally {
    descriptors.forEach((descriptor) => closeSync(descriptor));
  }
}
