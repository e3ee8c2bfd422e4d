// What each counting thread does: take the next part that nobody has taken, until none is left, and then
// give up its words, either as they are or by way of ranges.ts.
import { InputError, type Place } from '@lexmill/io';
import { isPipe } from '../inputs.js';
import type { ReadSettings } from '../options.js';
import type { Part } from '../sources/source.js';
import type { TokenRules } from '../tokens/rules.js';
import type { SkippedTokens } from '../tokens/token.js';
import type { Batch } from './batch.js';
import { countPart, type PartOptions } from './count-part.js';
import { Tally } from './tally.js';
import { LAST_KEY, type WordTable } from './word-table.js';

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
  /** How many lanes share the parts. */
  readonly lanes: number;
}

/** What is known of a lane's table without reading it. */
export interface TableSample {
  readonly words: number;
  readonly bytes: number;
  readonly keys: BigUint64Array;
}

export interface LaneOutcome {
  /** Absent after a failure, and for a lane that is alone. */
  readonly sample?: TableSample;
  readonly skipped: number;
  readonly skippedTokens?: SkippedTokens;
  readonly notes: readonly (readonly [part: number, message: string, isWarning?: boolean])[];
  readonly failure?: { readonly part: number; readonly reason: string; readonly place: Place };
}

const SAMPLED_KEYS = 512;

export class Lane {
  /** The words that it has counted and not emitted. */
  private table?: WordTable;

  /** `emit` gets the words that the lane has no room for. One word may come many times. */
  constructor(private readonly emit: (batch: Batch) => void) {}

  async count(
    { parts, rules, settings, tableBytes, counters, lanes }: LaneTask,
    { pause, knows }: Pick<PartOptions, 'pause' | 'knows'> = {},
  ): Promise<LaneOutcome> {
    const tally = new Tally(rules, tableBytes, this.emit);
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
      const table = (this.table = tally.settle());
      const sample = lanes > 1 ? { ...table.sample(SAMPLED_KEYS), bytes: table.bytesInUse } : undefined;
      return { sample, skipped, skippedTokens: tally.skippedTokens, notes };
    } catch (error) {
      // Earlier parts still finish, so the fault that is reported is the first in the corpus.
      Atomics.store(counters, NEXT_PART, parts.length);
      if (!(error instanceof InputError)) throw error;
      return { skipped, notes, failure: { part, reason: error.reason, place: error.place } };
    }
  }

  /** The lane has no more use for it. */
  takeTable(): WordTable {
    const table = this.table!;
    this.table = undefined;
    return table;
  }

  emitAll(): void {
    for (const batch of this.takeTable().unsorted()) this.emit(batch);
  }

  /** For each range between the `cuts`, its words. Those of the range numbered `own` stay. */
  takeOut(cuts: readonly bigint[], own: number): Batch[][] {
    return [0n, ...cuts].map((low, range) =>
      range === own ? [] : this.table!.takeRange(low, cuts[range] ?? LAST_KEY),
    );
  }

  /** The words that stayed and those that have arrived, each once and in order. */
  sortWith(arrivals: readonly Batch[]): Batch[] {
    const table = this.table!;
    for (const batch of arrivals) table.add(batch);
    return [...table.sorted(SharedArrayBuffer)];
  }
}
