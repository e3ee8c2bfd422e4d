// Reads the start of a corpus as the text at hand. That and its model take a second, which a thread of its own
// spends while the main one looks words up.
import { type ReadOptions, tokenize, type TokenRules } from '@lexmill/corpus';
import { TextAtHand } from '@lexmill/correct';
import { type PackedText, readTextAtHand, runningText } from '@lexmill/correct/node';
import { builtPath } from '@lexmill/datasets';
import type { Dictionary } from '@lexmill/dictionaries';
import { unlessAborted } from '@lexmill/io/internal';
import { Worker } from 'node:worker_threads';
import { budgetFor, type CorpusOptions } from '../count-corpus.js';
import { HelperThread } from '../helper-thread.js';
import type { OwnText } from './own-text.js';

export interface TextReading {
  /** Waits for the thread, or reads the text now if there is none. */
  finish(): Promise<OwnText>;
  stop(): void;
}

type TextThread = HelperThread<string | null, boolean | PackedText>;

/** In running words. */
const THREAD_PAYS_FROM = 200_000;
/** The main thread is often too busy to pass the next piece, so about all that are needed are sent at once. */
const PIECES_AHEAD = 24;

async function feed(thread: TextThread, pieces: AsyncIterable<string>): Promise<PackedText | undefined> {
  const answers: Promise<unknown>[] = [];
  for await (const piece of pieces) {
    if (answers.push(thread.ask(piece)) < PIECES_AHEAD) continue;
    // The thread makes its model as soon as it is full, whether or not this one is listening.
    if ((await answers.at(-1)) !== true) break;
    answers.length = 0;
  }
  return (await thread.ask(null)) as PackedText | undefined;
}

export function startOwnText(
  files: readonly string[],
  { speller, languages }: Dictionary,
  { rules, total }: { readonly rules: TokenRules; readonly total: number },
  read: ReadOptions,
  options: CorpusOptions,
): TextReading {
  const readHere = async (): Promise<OwnText> => ({ atHand: await readTextAtHand(files, rules, read) });
  if (total < THREAD_PAYS_FROM || budgetFor(options).threads === 1) return { finish: readHere, stop() {} };
  const workerData = { rules, language: speller?.language ?? languages[0] };
  const thread: TextThread = new HelperThread(
    new Worker(builtPath('text.worker.cjs'), { workerData, execArgv: [] }),
  );
  // Whatever went wrong is met again, and reported, when the text is read here.
  const fed = feed(thread, runningText(files, read))
    .catch(() => undefined)
    .finally(() => thread.stop());
  return {
    async finish() {
      const packed = await unlessAborted(fed, options.signal);
      return packed
        ? { atHand: TextAtHand.unpack(packed, (stretch) => tokenize(stretch, rules)) }
        : readHere();
    },
    stop: () => thread.stop(),
  };
}
