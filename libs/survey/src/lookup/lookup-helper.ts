import type { Batch, CrewThread } from '@lexmill/corpus/internal';
import type { LookupSetup, SurveyCalls } from './crew.js';

/** Enough that the thread never waits for the main one to finish a batch of its own. */
const BATCHES_AHEAD = 3;

/** A thread that looks words up once it has opened the dictionaries. It is only ever a help. */
export class LookupHelper {
  private isReady = false;

  constructor(
    private readonly thread: CrewThread<SurveyCalls>,
    setup: LookupSetup,
  ) {
    thread.call('open', [setup]).then(
      () => (this.isReady = true),
      () => {},
    );
  }

  get hasRoom(): boolean {
    return this.isReady && this.thread.backlog < BATCHES_AHEAD;
  }

  /** Gives nothing if the thread has failed. */
  ask(batch: Batch): Promise<Uint8Array[] | undefined> {
    return this.thread.call('judge', [batch]).catch(() => void (this.isReady = false));
  }
}
