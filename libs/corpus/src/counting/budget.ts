// Shares a memory limit out between threads and tables.
import { availableParallelism, tmpdir } from 'node:os';
import { MEBIBYTE } from '../limits.js';

export interface Resources {
  /** Default: one for each core, as far as `memory` allows. */
  readonly threads?: number;
  /** In bytes, for the whole process. Past it, counts go to disk. Default: 2 GiB. */
  readonly memory?: number;
  /** Where they go. Default: the system's temporary folder. */
  readonly tempFolder?: string;
}

export interface Budget {
  readonly threads: number;
  readonly memory: number;
  /** What one table may hold. */
  readonly tableBytes: number;
  readonly spillFolder: string;
}

/** Node, a dictionary, and the garbage between collections. */
const PROCESS_BYTES = 200 * MEBIBYTE;
const THREAD_BYTES = 40 * MEBIBYTE;
/** A table overshoots while its slots double and while it is sorted. */
const USABLE_SHARE = 0.55;
const SMALLEST_TABLE = MEBIBYTE;
/** More threads than these are used only while each table stays this large, since small tables spill. */
const USUAL_THREADS = 8;
const ROOMY_TABLE = 64 * MEBIBYTE;
/** The counter addresses only 1 GiB of entries. */
export const LARGEST_TABLE = 768 * MEBIBYTE;

export function budgetOf({ memory = 2048 * MEBIBYTE, threads: asked, tempFolder }: Resources): Budget {
  const affordable = Math.max(1, Math.floor((memory - PROCESS_BYTES) / (2 * THREAD_BYTES)));
  const roomy = Math.floor((memory - PROCESS_BYTES) / (THREAD_BYTES + ROOMY_TABLE / USABLE_SHARE)) - 1;
  const threads = asked ?? Math.min(availableParallelism(), affordable, Math.max(USUAL_THREADS, roomy));
  // Each thread has a table of spans, and there is one of words and one for the report's rows.
  const share = ((memory - PROCESS_BYTES - (threads - 1) * THREAD_BYTES) / (threads + 2)) * USABLE_SHARE;
  return {
    threads,
    memory,
    tableBytes: Math.min(LARGEST_TABLE, Math.max(SMALLEST_TABLE, share)),
    spillFolder: tempFolder ?? tmpdir(),
  };
}

/** `512M` or `2G` as bytes. */
export function bytesIn(size: string): number | undefined {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([kmgt])i?b?$/i.exec(size) ?? [];
  return Number(amount) > 0 ? Number(amount) * 1024 ** ('kmgt'.indexOf(unit.toLowerCase()) + 1) : undefined;
}
