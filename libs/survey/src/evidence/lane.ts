// What each thread of the second reading does: take the next part that nobody has taken, until none is left.
import type { ReadSettings } from '@lexmill/corpus/internal';
import { InputError, type Place } from '@lexmill/io';
import { FormLog, type FormTask, type LoggedForms } from './form-log.js';
import type { LoggedSightings } from './sighting-log.js';
import { spanFinder } from './span-sieve.js';
import { type Runs, type UseFile, UseLog } from './use-log.js';
import type { WatchList } from './watch-list.js';
import { type WatchedPart, watchPart } from './watch-part.js';
import { Watcher } from './watcher.js';

/** Indexes into the counters that the threads share. */
export const NEXT_PART = 0;
export const KIBIBYTES_READ = 1;

export interface WatchTask {
  readonly list: WatchList;
  readonly parts: readonly WatchedPart[];
  readonly settings: ReadSettings;
  /** Sizes the sieve's table of spans. */
  readonly tableBits: number;
  readonly counters: Int32Array;
  /** For the threads' logs. */
  readonly filledIn: Uint32Array;
  /** Where to write every use, if they are wanted. */
  readonly uses?: UseFile;
  readonly forms?: FormTask;
}

export interface WatchOutcome {
  /** Its lines count from the start of their part: a thread cannot know how many came before that. */
  readonly sightings: LoggedSightings;
  /** For each part that it read: how many lines it has, and whether any of it was running text. */
  readonly parts: { readonly index: number; readonly lines: number; readonly hasText: boolean }[];
  readonly runs?: Runs;
  readonly forms?: LoggedForms;
  readonly failure?: { readonly reason: string; readonly place: Place };
}

export async function watchParts(task: WatchTask, pause?: () => Promise<void>): Promise<WatchOutcome> {
  const { counters } = task;
  const uses = task.uses && new UseLog(task.uses);
  const forms = task.forms && new FormLog(task.forms);
  const watcher = new Watcher(task.list, spanFinder(task.tableBits), {
    filledIn: task.filledIn,
    uses,
    forms,
  });
  const onBytes = (bytes: number): number => Atomics.add(counters, KIBIBYTES_READ, Math.round(bytes / 1024));
  const parts: WatchOutcome['parts'] = [];
  let failure: WatchOutcome['failure'];
  try {
    for (let index; (index = Atomics.add(counters, NEXT_PART, 1)) < task.parts.length;) {
      watcher.part = index;
      parts.push({
        index,
        ...(await watchPart(task.parts[index], { ...task.settings, onBytes }, watcher, pause)),
      });
    }
    uses?.flush();
  } catch (error) {
    Atomics.store(counters, NEXT_PART, task.parts.length);
    if (!(error instanceof InputError)) throw error;
    failure = { reason: error.reason, place: error.place };
  }
  return { sightings: watcher.log.finish(), parts, runs: uses?.runs, forms: forms?.finish(), failure };
}
