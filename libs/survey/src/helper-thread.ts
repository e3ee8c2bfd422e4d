import type { Worker } from 'node:worker_threads';

/** A thread that answers requests in order, and may say 'ready' first. It is only ever a help. */
export class HelperThread<Request, Answer> {
  private readonly waiting: ((answer?: Answer) => void)[] = [];
  private isReady = false;
  private hasEnded = false;

  /** `requestsAhead` should be enough that the thread never waits for the main one to finish a batch of its own. */
  constructor(
    private readonly worker: Worker,
    private readonly requestsAhead = 3,
  ) {
    worker.on('message', (message: 'ready' | Answer) => {
      if (message === 'ready') this.isReady = true;
      else this.waiting.shift()?.(message);
    });
    const end = (): void => {
      this.hasEnded = true;
      for (const resolve of this.waiting.splice(0)) resolve();
    };
    worker.on('error', end).on('exit', end);
  }

  /** How many more requests it should be given. */
  get room(): number {
    return this.isReady && !this.hasEnded ? this.requestsAhead - this.waiting.length : 0;
  }

  get hasRoom(): boolean {
    return this.room > 0;
  }

  /** Gives nothing if the thread has failed or was stopped. */
  ask(request: Request): Promise<Answer | undefined> {
    if (this.hasEnded) return Promise.resolve(undefined);
    this.worker.postMessage(request);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  stop(): void {
    void this.worker.terminate();
  }
}
