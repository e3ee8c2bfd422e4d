// Has a team work out verdicts, a little ahead of the job that asks for them one by one.
import { unlessAborted } from '@lexmill/io/internal';
import { setImmediate } from 'node:timers/promises';
import { budgetFor } from '../count-corpus.js';
import type { Progress } from '../job.js';
import { type PackedVerdicts, unpackVerdicts } from './packed-verdicts.js';
import type { Tokens } from './setup.js';
import { type JudgingOptions, MOST_KEPT, type Team } from './team.js';
import type { Verdict, Verdicts } from './verdict.js';
import { THREADS_PAY_FROM, threadTeam } from './verdict-thread.js';

export interface JudgingStep<Item> extends Pick<Progress, 'step' | 'total'> {
  readonly verdicts: Verdicts;
  /** The tokens, with their counts, on which the work on an item is likely to want verdicts. */
  tokensOf(item: Item): Tokens;
  /** A team that outlives the step. Without one, the step finds its own. */
  readonly team?: Team;
}

interface Batch<Item> {
  readonly items: readonly Item[];
  tokens?: Tokens;
  /** Set while the team has it. */
  answer?: Promise<void>;
  /** With neither, the verdicts are worked out when they are asked for. */
  packed?: PackedVerdicts;
  verdicts?: Verdict[];
}

const OWN_BATCH_ITEMS = 64;

/** The items in batches, in order, each with whatever verdicts are ready for it. */
class Batches<Item> {
  private readonly rest: Iterator<Item>;
  private readonly pending: Batch<Item>[] = [];
  /** Items that a team gave up on, the last first. */
  private returned: Item[] = [];
  private team?: Team;
  private readonly isTeamOurs: boolean;
  private hasLooked: boolean;

  constructor(
    items: Iterable<Item>,
    private readonly step: JudgingStep<Item>,
    private readonly options: JudgingOptions,
  ) {
    this.rest = items[Symbol.iterator]();
    this.team = step.team ?? options.headStart?.team;
    this.isTeamOurs = !this.team;
    this.hasLooked = !this.isTeamOurs;
  }

  /** Threads start first, to take their own samples meanwhile. Workers must be told the result of this one. */
  async start(): Promise<void> {
    const { options, step } = this;
    if (options.headStart) await unlessAborted(options.headStart.collect(), options.signal);
    if (!options.remoteTeam) await this.findTeam(0);
    if (step.total) await step.verdicts.examiner.takeSample(options);
  }

  /** `done` is how many items came before it. */
  async next(done: number): Promise<Batch<Item> | undefined> {
    const { options, pending } = this;
    for (;;) {
      await setImmediate();
      options.signal?.throwIfAborted();
      await this.findTeam(done);
      const { team } = this;
      if (team) this.handOut(team);
      const first = pending[0] ?? this.take(OWN_BATCH_ITEMS);
      if (!first?.answer) return pending.shift();
      const later = team?.wantsHelp && this.isWithinReach(team) && this.take(team.batchItems);
      if (later)
        later.verdicts = this.tokensIn(later).map(([token, count]) => this.step.verdicts.of(token, count));
      else await unlessAborted(first.answer, options.signal);
    }
  }

  async close(): Promise<void> {
    this.rest.return?.();
    if (this.isTeamOurs) await this.team?.stop();
  }

  private async findTeam(done: number): Promise<void> {
    const { options, step } = this;
    const left = (step.total ?? 0) - done;
    if (this.team?.hasGivenUp) {
      await this.team.stop();
      this.returned = this.pending
        .splice(0)
        .flatMap(({ items }) => items)
        .reverse();
      this.team = threadTeam(step.verdicts, left, budgetFor(options));
    }
    // A job that wants only the top rows may be over long before its total.
    if (this.hasLooked || (options.top !== undefined && done < THREADS_PAY_FROM / 4)) return;
    this.hasLooked = true;
    if (left > 0) this.team = await options.remoteTeam?.(step.verdicts, left);
    this.team ??= threadTeam(step.verdicts, left, budgetFor(options));
  }

  /** Batches whose verdicts were all kept do not count, or the team would idle while the job goes through them. */
  private isWithinReach(team: Team): boolean {
    return this.pending.filter(({ tokens }) => tokens?.length !== 0).length < team.mostPending;
  }

  private handOut(team: Team): void {
    while (team.hasRoom && this.isWithinReach(team)) {
      const batch = this.take(team.batchItems);
      if (!batch) return;
      const tokens = this.tokensIn(batch);
      if (tokens.length === 0) continue;
      batch.answer = team.ask(tokens).then((packed) => {
        batch.packed = packed;
        batch.answer = undefined;
      });
    }
  }

  private take(size: number): Batch<Item> | undefined {
    const items = this.returned.splice(-size).reverse();
    for (let next; items.length < size && !(next = this.rest.next()).done;) items.push(next.value);
    if (items.length === 0) return undefined;
    this.pending.push({
      items,
      tokens: undefined,
      answer: undefined,
      packed: undefined,
      verdicts: undefined,
    });
    return this.pending.at(-1);
  }

  private tokensIn(batch: Batch<Item>): Tokens {
    const tokens: Tokens[number][] = [];
    const kept = this.options.headStart?.kept;
    for (const item of batch.items)
      for (const token of this.step.tokensOf(item)) if (!kept?.has(token[0])) tokens.push(token);
    return (batch.tokens = tokens);
  }
}

function readyIn(
  { tokens = [], packed, verdicts }: Batch<unknown>,
  kept?: Map<string, Verdict>,
): Map<string, Verdict> {
  if (kept && kept.size > 2 * MOST_KEPT) kept.clear();
  const ready = kept ?? new Map<string, Verdict>();
  (packed ? unpackVerdicts(packed) : verdicts)?.forEach((verdict, at) => ready.set(tokens[at][0], verdict));
  return ready;
}

/**
 * The items a batch at a time, as one step that reports progress and can be stopped. While a batch is out,
 * `verdicts.of` has its tokens' verdicts ready. They are the same whoever gave them.
 */
export async function* judgedBatches<Item>(
  items: Iterable<Item>,
  judging: JudgingStep<Item>,
  options: JudgingOptions,
): AsyncIterable<readonly Item[]> {
  const { step, total = 0, verdicts } = judging;
  const { headStart } = options;
  const batches = new Batches(items, judging, options);
  let done = 0;
  try {
    await batches.start();
    options.onProgress?.({ step, done, total, unit: 'words' });
    for (let batch; (batch = await batches.next(done));) {
      verdicts.ready = readyIn(batch, headStart?.kept);
      done += batch.items.length;
      yield batch.items;
      options.onProgress?.({ step, done: Math.min(done, total), total, unit: 'words' });
    }
  } finally {
    verdicts.ready = headStart?.kept;
    await batches.close();
    options.onProgress?.({ step, done: Math.min(done, total), total, unit: 'words', isLast: true });
  }
}

/** As `forEachWord`, for work that calls `verdicts.of`. */
export async function forEachJudged<Item>(
  items: Iterable<Item>,
  judging: JudgingStep<Item>,
  options: JudgingOptions,
  work: (item: Item) => boolean | void,
): Promise<void> {
  for await (const batch of judgedBatches(items, judging, options))
    if (batch.some((item) => work(item) === false)) return;
}
