import type { Worker } from 'node:worker_threads';

/** Enough that the thread never waits for the main one to finish a batch of its own. */
const REQUESTS_AHEAD = 3;

/** A thread that says 'ready' and then answers requests in order. It is only ever a help. */
export class HelperThread<Request, Answer> {
  private readonly waiting: ((answer?: Answer) => void)[] = [];
  private isReady = false;

  constructor(private readonly worker: Worker) {
    worker.on('message', (message: 'ready' | Answer) => {
      if (message === 'ready') this.isReady = true;
      else this.waiting.shift()?.(message);
    });
    worker.on('error', () => {
      this.isReady = false;
      for (const resolve of this.waiting.splice(0)) resolve();
    });
  }

  get hasRoom(): boolean {
    return this.isReady && this.waiting.length < REQUESTS_AHEAD;
  }

  /** Gives nothing if the thread has failed. */
  ask(request: Request): Promise<Answer | undefined> {
    this.worker.postMessage(request);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  stop(): void {
    void this.worker.terminate();
  }
}
