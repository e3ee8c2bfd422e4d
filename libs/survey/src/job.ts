// How a job tells its caller what is going on, and how it is stopped. A job itself prints nothing.
import { setImmediate } from 'node:timers/promises';

export interface Progress {
  /** What the job is doing, such as "counting". */
  readonly step: string;
  readonly done: number;
  /** Absent when it is not known, as for a pipe. */
  readonly total?: number;
  readonly unit: 'bytes' | 'words';
  /** Set on a step's last report. */
  readonly isLast?: boolean;
}

export interface JobOptions {
  /** Stops the job, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Told of each guess, such as which column holds the text. */
  readonly onNote?: (message: string) => void;
  /** Told of what may make the result wrong, such as skipped records. */
  readonly onWarning?: (message: string) => void;
  /** @internal Takes what must be tidied away once the result has been delivered, or has failed to be. */
  readonly onEnd?: (tidy: (isDelivered: boolean) => void) => void;
}

/** Lets timers and messages in, since it is they that abort a signal. */
export async function stopIfAborted({ signal }: JobOptions): Promise<void> {
  if (!signal) return;
  await setImmediate();
  signal.throwIfAborted();
}

const WORDS_BETWEEN_REPORTS = 64;

/** Calls `work` for each word until it returns false, as one step that reports progress and can be stopped. */
export async function forEachWord<Word>(
  words: Iterable<Word>,
  { step, total }: Pick<Progress, 'step' | 'total'>,
  options: JobOptions,
  work: (word: Word) => boolean | void,
): Promise<void> {
  let done = 0;
  try {
    for (const word of words) {
      if (work(word) === false) break;
      if (++done % WORDS_BETWEEN_REPORTS !== 0) continue;
      options.onProgress?.({ step, done, total, unit: 'words' });
      await stopIfAborted(options);
    }
  } finally {
    options.onProgress?.({ step, done, total, unit: 'words', isLast: true });
  }
}
