// How far `check` and `proof` have got, in bytes of their inputs.
import { STANDARD_INPUT } from '@lexmill/corpus/internal';
import type { Progress } from '@lexmill/survey';
import { statSync } from 'node:fs';
import type { ReviewOptions } from './review-options.js';

/** Not a number for a pipe. A file that cannot be read is reported by its reader. */
function sizeOf(file: string): number {
  try {
    const stats = file === STANDARD_INPUT ? undefined : statSync(file);
    return stats?.isFile() ? stats.size : NaN;
  } catch {
    return 0;
  }
}

export class ReviewProgress {
  private readonly onProgress?: (progress: Progress) => void;
  private readonly sharesTerminal: boolean;
  private readonly total?: number;
  /** The section in hand lies between these. */
  private from = 0;
  private to = 0;
  private read = 0;
  private done = 0;

  constructor(files: readonly string[], { onProgress, output = STANDARD_INPUT, fix }: ReviewOptions) {
    this.onProgress = onProgress;
    // With --fix, findings may go to the terminal whatever -o says.
    this.sharesTerminal = fix ? true : process.stdout.isTTY && output === STANDARD_INPUT;
    if (onProgress) this.total = files.reduce((sum, file) => sum + sizeOf(file), 0) || undefined;
  }

  readonly onBytes = (bytes: number): void => void (this.read += bytes);

  /** The next section is all that has been read since the last. */
  startSection(): void {
    this.from = this.to;
    this.to = this.read;
    this.reach(0);
  }

  /** `share` is how much of the work on the section is done, from 0 to 1. */
  reach(share: number): void {
    this.done = Math.round(this.from + (this.to - this.from) * share);
    this.onProgress?.({ step: 'checking', done: this.done, total: this.total, unit: 'bytes' });
  }

  /** Before results are printed. */
  makeWay(): void {
    if (this.sharesTerminal) this.pause();
  }

  /** Ends the step, until there is more to report. */
  pause(): void {
    this.onProgress?.({ step: 'checking', done: this.done, total: this.total, unit: 'bytes', isLast: true });
  }
}
