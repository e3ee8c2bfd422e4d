// The workers of a queue as a team that gives verdicts. This machine can give the same ones, so whatever keeps
// the workers from it costs only time: the team says why, and gives up.
import type { JobOptions, Verdicts } from '@lexmill/survey';
import {
  briefingOn,
  bytesOfEvidence,
  bytesOfRequest,
  type PackedVerdicts,
  type Recipe,
  setupOf,
  type Team,
  type Tokens,
  verdictsIn,
} from '@lexmill/survey/sharing';
import { randomUUID } from 'node:crypto';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { streamOnQueue } from './dispatch.js';
import { absolute, absoluteSpec } from './paths.js';
import { FILE_OPTIONS, hashOfFile, type VerdictTask } from './verdict-job.js';

/** A run is cut into about so many jobs, and no more than that wait in Redis at once. */
const JOBS = 48;
const ITEMS_PER_JOB = { fewest: 250, most: 4000 };
const INSTEAD = 'so they are made on this machine';

async function taskFor(recipe: Recipe, items: number): Promise<VerdictTask> {
  const files = FILE_OPTIONS.map((name) => absolute(recipe.options[name]));
  const options = {
    ...recipe.options,
    ...Object.fromEntries(FILE_OPTIONS.map((name, at) => [name, files[at]])),
  };
  const places = [recipe.spec, options.other ?? []].flat().map((spec) => [spec, absoluteSpec(spec)] as const);
  const hashes = await Promise.all(files.map((file) => (file === undefined ? null : hashOfFile(file))));
  return { id: randomUUID(), recipe: { ...recipe, options, places }, hashes, items };
}

class QueueTeam implements Team {
  readonly batchItems: number;
  readonly mostPending = JOBS;
  readonly wantsHelp = false;
  hasGivenUp = false;
  private readonly orders = new PassThrough({ objectMode: true });
  private readonly waiting = new Map<number, (verdicts?: PackedVerdicts) => void>();
  private asked = 0;
  private readonly stopping = new AbortController();
  private ended?: Promise<void>;

  constructor(
    private readonly verdicts: Verdicts,
    private readonly task: VerdictTask,
  ) {
    const { fewest, most } = ITEMS_PER_JOB;
    this.batchItems = Math.max(fewest, Math.min(most, Math.ceil(task.items / JOBS)));
  }

  get hasRoom(): boolean {
    return !this.hasGivenUp;
  }

  start(url: string, sharedInput: Uint8Array, { onNote, onWarning }: JobOptions): void {
    const { signal } = this.stopping;
    const onResult = async (index: number, bytes: AsyncIterable<Uint8Array>): Promise<void> => {
      this.waiting.get(index)!(verdictsIn(await buffer(bytes)));
      this.waiting.delete(index);
    };
    const receiver = { onResult, onNote, signal, sharedInput, cannotWait: true };
    this.ended = streamOnQueue(url, 'verdicts', this.orders, receiver).catch((error: Error) => {
      if (signal.aborted) return;
      onWarning?.(`the workers cannot make the corrections, ${INSTEAD}: ${error.message}`);
      this.hasGivenUp = true;
      for (const resolve of this.waiting.values()) resolve();
    });
  }

  ask(tokens: Tokens): Promise<PackedVerdicts | undefined> {
    this.orders.write([
      { task: this.task, input: bytesOfRequest(tokens, briefingOn(tokens, this.verdicts)) },
    ]);
    return new Promise((resolve) => this.waiting.set(this.asked++, resolve));
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.orders.end();
    await this.ended;
  }
}

export async function queueTeam(
  url: string,
  verdicts: Verdicts,
  items: number,
  options: JobOptions,
): Promise<Team | undefined> {
  const setup = setupOf(verdicts);
  if (!setup) {
    options.onWarning?.(`the corrections need a pipe that no worker can read, ${INSTEAD}`);
    return undefined;
  }
  const team = new QueueTeam(verdicts, await taskFor(setup.recipe, items));
  team.start(url, bytesOfEvidence(setup), options);
  return team;
}
