// What each counting thread does: take the next part that nobody has taken, until none is left.
import { InputError, type Place } from '@lexmill/io';
import { isPipe } from '../inputs.js';
import type { ReadSettings } from '../options.js';
import type { Part } from '../sources/source.js';
import type { TokenRules } from '../tokens/rules.js';
import type { SkippedTokens } from '../tokens/token.js';
import type { Batch } from './batch.js';
import { countPart, type PartOptions } from './count-part.js';
import { Tally } from './tally.js';
import type { WordTable } from './word-table.js';

/** Indexes into the counters that the threads share. */
export const NEXT_PART = 0;
export const KIBIBYTES_READ = 1;
export const BATCHES_IN_FLIGHT = 2;
export const COUNTERS = 3;

export interface LaneTask {
  readonly parts: readonly Part[];
  readonly rules: TokenRules;
  readonly settings: ReadSettings;
  readonly tableBytes: number;
  readonly counters: Int32Array;
}

export interface LaneOutcome {
  readonly skipped: number;
  readonly skippedTokens?: SkippedTokens;
  readonly notes: readonly (readonly [part: number, message: string, isWarning?: boolean])[];
  readonly failure?: { readonly part: number; readonly reason: string; readonly place: Place };
}

/** Where a lane's words go. One word may come many times. */
export interface WordSink {
  add(batch: Batch): void;
  /** The lane's last words. It has no more use for the table. */
  addTable(table: WordTable): void;
}

export async function runLane(
  { parts, rules, settings, tableBytes, counters }: LaneTask,
  sink: WordSink,
  { pause, knows }: Pick<PartOptions, 'pause' | 'knows'> = {},
): Promise<LaneOutcome> {
  const tally = new Tally(rules, tableBytes, (batch) => sink.add(batch));
  const notes: [number, string, boolean?][] = [];
  let skipped = 0;
  let part = 0;
  const options = {
    ...settings,
    pause,
    onNote: (message: string) => notes.push([part, message]),
    onWarning: (message: string) => notes.push([part, message, true]),
    onSkip: () => skipped++,
    onBytes: (bytes: number) => Atomics.add(counters, KIBIBYTES_READ, Math.round(bytes / 1024)),
  };
  try {
    while ((part = Atomics.add(counters, NEXT_PART, 1)) < parts.length) {
      // The plan could not look into a pipe, so the dictionary is asked here.
      const isUnseen = knows !== undefined && isPipe(parts[part].file);
      await countPart(parts[part], tally, isUnseen ? { ...options, knows } : options);
    }
    sink.addTable(tally.settle());
    return { skipped, skippedTokens: tally.skippedTokens, notes };
  } catch (error) {
    // Earlier parts still finish, so the fault that is reported is the first in the corpus.
    Atomics.store(counters, NEXT_PART, parts.length);
    if (!(error instanceof InputError)) throw error;
    return { skipped, notes, failure: { part, reason: error.reason, place: error.place } };
  }
}
