import type { Budget } from '@lexmill/corpus/internal';
import { InputError } from '@lexmill/io';

/** Passes a path from a job only if, with all links followed, it is under the worker's root. */
export type Confine = (path: unknown) => string;

export type InputName = 'own' | 'shared';

/** What a task may use of its worker. */
export interface Workplace {
  readonly confine: Confine;
  readonly budget: Budget;
  onNote(message: string): void;
  /** The bytes that came with the job, or with its whole run. */
  input(which: InputName): Promise<Uint8Array>;
}

/** Why this worker cannot do a job that another may be able to. */
export class NotHere extends InputError {}

/** Marks a note that the client is to show as a warning. */
export const WARNING = 'warning: ';
