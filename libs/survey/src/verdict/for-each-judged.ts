// Works out verdicts on every thread, a little ahead of the job that asks for them one by one.
import { MEBIBYTE } from '@lexmill/corpus/internal';
import { setImmediate } from 'node:timers/promises';
import { budgetFor, type CorpusOptions } from '../count-corpus.js';
import type { Progress } from '../job.js';
import type { Verdict, Verdicts } from './verdict.js';
import { packCounts, startVerdictThread, type VerdictRequest, type VerdictThread } from './verdict-thread.js';

type Tokens = VerdictRequest['tokens'];

export interface JudgingStep<Item> extends Pick<Progress, 'step' | 'total'> {
  readonly verdicts: Verdicts;
  /** The tokens, with their counts, on which the work on an item is likely to want verdicts. */
  tokensOf(item: Item): Tokens;
}

interface Batch<Item> {
  readonly items: readonly Item[];
  readonly tokens: Tokens;
  verdicts?: Verdict[];
  answer?: Promise<unknown>;
}

/** A thread takes about as long to start as this many verdicts take. */
const THREADS_PAY_FROM = 10_000;
/** Each has its own counts, corrector and model of the text. */
const THREAD_BYTES = 350 * MEBIBYTE;
const BATCH_ITEMS = 64;
const PENDING_PER_THREAD = 16;

function startThreads(
  { parts: { evidence, recipe } }: Verdicts,
  most: number,
  options: CorpusOptions,
): VerdictThread[] {
  const { threads, memory } = budgetFor(options);
  const length = Math.min(threads, Math.floor(memory / THREAD_BYTES), most + 1) - 1;
  const sent = length > 0 ? recipe?.() : undefined;
  if (!sent) return [];
  const { rules, total, counts, unknown } = evidence;
  const setup = { ...sent, rules, total, counts: packCounts(counts), unknown: packCounts(unknown) };
  return Array.from({ length }, () => startVerdictThread(setup));
}

function requestFor(tokens: Tokens, verdicts: Verdicts): VerdictRequest {
  const { sightings, bareWord } = verdicts.parts.evidence;
  const sighted = tokens.map(([token]) => bareWord(token)).filter((word) => sightings?.has(word));
  return { odds: verdicts.odds, tokens, sightings: sighted.map((word) => [word, sightings!.get(word)!]) };
}

/** As `forEachWord`, for work that calls `verdicts.of`. The verdicts are the same whichever thread gives them. */
export async function forEachJudged<Item>(
  items: Iterable<Item>,
  { step, total = 0, verdicts, tokensOf }: JudgingStep<Item>,
  options: CorpusOptions & { readonly top?: number },
  work: (item: Item) => boolean | void,
): Promise<void> {
  const rest = items[Symbol.iterator]();
  const pending: Batch<Item>[] = [];
  let threads: VerdictThread[] | undefined;
  let done = 0;

  function takeBatch(): Batch<Item> | undefined {
    const taken: Item[] = [];
    for (let next; taken.length < BATCH_ITEMS && !(next = rest.next()).done;) taken.push(next.value);
    if (taken.length === 0) return undefined;
    pending.push({ items: taken, tokens: taken.flatMap(tokensOf) });
    return pending.at(-1);
  }

  function handOut(): void {
    // A job that wants only the top rows may be over long before its total.
    if (options.top === undefined || done >= THREADS_PAY_FROM / 4)
      threads ??= startThreads(verdicts, Math.floor((total - done) / THREADS_PAY_FROM), options);
    for (const thread of threads ?? []) {
      while (thread.hasRoom && pending.length < PENDING_PER_THREAD * threads!.length) {
        const batch = takeBatch();
        if (!batch) return;
        batch.answer = thread.ask(requestFor(batch.tokens, verdicts)).then((given) => {
          // If the thread has failed, the verdicts are worked out here when they are asked for.
          batch.verdicts = given ?? [];
        });
      }
    }
  }

  try {
    for (options.onProgress?.({ step, done, total, unit: 'words' }); ;) {
      await setImmediate();
      options.signal?.throwIfAborted();
      handOut();
      const first = pending[0] ?? takeBatch();
      if (!first) return;
      if (first.answer && !first.verdicts) {
        const later = pending.length < PENDING_PER_THREAD * threads!.length ? takeBatch() : undefined;
        if (later) later.verdicts = later.tokens.map(([token, count]) => verdicts.of(token, count));
        else await first.answer;
        continue;
      }
      pending.shift();
      verdicts.ready = new Map(first.verdicts?.map((verdict, at) => [first.tokens[at][0], verdict]));
      for (const item of first.items) {
        if (work(item) === false) return;
        done++;
      }
      options.onProgress?.({ step, done, total, unit: 'words' });
    }
  } finally {
    rest.return?.();
    verdicts.ready = undefined;
    for (const thread of threads ?? []) thread.stop();
    options.onProgress?.({ step, done, total, unit: 'words', isLast: true });
  }
}
