import type { TokenRules } from '@lexmill/corpus';
import type { Batch } from '@lexmill/corpus/internal';
import { builtPath } from '@lexmill/datasets';
import type { OpenOptions } from '@lexmill/dictionaries';
import { Worker } from 'node:worker_threads';

export interface LookupSetup {
  readonly dictionaries: readonly { spec: string; fingerprint: string }[];
  readonly options: OpenOptions;
  readonly rules: TokenRules;
}

/** Enough that the thread never waits for the main one to finish a batch of its own. */
const BATCHES_AHEAD = 3;

/** A thread that opens the same dictionaries and takes batches once it is ready. It is only ever a help. */
export class LookupThread {
  private readonly worker: Worker;
  private readonly waiting: ((verdicts?: Uint8Array[]) => void)[] = [];
  private isReady = false;

  constructor(setup: LookupSetup) {
    const resourceLimits = { maxYoungGenerationSizeMb: 8 };
    this.worker = new Worker(builtPath('lookup.worker.cjs'), {
      workerData: setup,
      execArgv: [],
      resourceLimits,
    });
    this.worker.on('message', (message: 'ready' | Uint8Array[]) => {
      if (message === 'ready') this.isReady = true;
      else this.waiting.shift()?.(message);
    });
    this.worker.on('error', () => {
      this.isReady = false;
      for (const resolve of this.waiting.splice(0)) resolve();
    });
  }

  get hasRoom(): boolean {
    return this.isReady && this.waiting.length < BATCHES_AHEAD;
  }

  /** Gives nothing if the thread has failed. */
  judge(batch: Batch): Promise<Uint8Array[] | undefined> {
    this.worker.postMessage(batch);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  stop(): void {
    void this.worker.terminate();
  }
}
