import type { TokenRules } from '@lexmill/corpus';
import type { Batch } from '@lexmill/corpus/internal';
import { builtPath } from '@lexmill/datasets';
import type { OpenOptions } from '@lexmill/dictionaries';
import { Worker } from 'node:worker_threads';
import { HelperThread } from '../helper-thread.js';

export interface LookupSetup {
  readonly dictionaries: readonly { spec: string; fingerprint: string }[];
  readonly options: OpenOptions;
  readonly rules: TokenRules;
}

export type LookupThread = HelperThread<Batch, Uint8Array[]>;

/** Starts a thread that opens the same dictionaries. */
export function startLookupThread(workerData: LookupSetup): LookupThread {
  const resourceLimits = { maxYoungGenerationSizeMb: 8 };
  return new HelperThread(
    new Worker(builtPath('lookup.worker.cjs'), { workerData, execArgv: [], resourceLimits }),
  );
}
