import type { Corrector, Neighbours } from '@lexmill/correct';
import { openCorrector, type RankingOptions } from '@lexmill/correct/node';
import { hunspellOf, openDictionary, type OpenOptions } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { confineSpec } from './paths.js';
import { NotHere, type Workplace } from './workplace.js';

export interface SuggestTask extends RankingOptions {
  /** With absolute paths. */
  readonly spec: string;
  readonly fingerprint: string;
  readonly options: Pick<OpenOptions, 'interrogative' | 'objectSuffixes' | 'grammar' | 'side'>;
  readonly inHunspellOrder: boolean;
  readonly words: readonly string[];
  /** For each word that has them. */
  readonly neighbours?: readonly (Neighbours | undefined)[];
}

export interface Suggested {
  readonly lists: string[][];
  /** Spent on suggesting. */
  readonly milliseconds: number;
}

function isSuggestTask(value: unknown): value is SuggestTask {
  const { spec, words, options } = (value ?? {}) as Partial<SuggestTask>;
  return (
    typeof spec === 'string' &&
    !!options &&
    Array.isArray(words) &&
    words.every((word) => typeof word === 'string')
  );
}

/** Corrects some words; the result is a `Suggested` as JSON. */
export async function* suggestTask(task: unknown, { confine }: Workplace): AsyncIterable<Uint8Array> {
  if (!isSuggestTask(task)) throw new InputError('the job is malformed');
  const { spec, frequencies, errorModel, model } = task;
  const { interrogative, objectSuffixes, grammar, side } = task.options;
  confineSpec(spec, confine);
  for (const file of [frequencies, errorModel, model, grammar]) if (file !== undefined) confine(file);
  const dictionary = await openDictionary(spec, { interrogative, objectSuffixes, grammar, side });
  if (dictionary.fingerprint !== task.fingerprint)
    throw new NotHere(`${spec} is another dictionary on this worker`);
  const suggester: Pick<Corrector, 'suggest'> = task.inHunspellOrder
    ? hunspellOf(dictionary)
    : await openCorrector(dictionary, { frequencies, errorModel, model });
  const lists: string[][] = [];
  let milliseconds = 0;
  for (const [at, word] of task.words.entries()) {
    const start = performance.now();
    lists.push(suggester.suggest(word, undefined, task.neighbours?.[at]));
    milliseconds += performance.now() - start;
  }
  yield Buffer.from(JSON.stringify({ lists, milliseconds } satisfies Suggested));
}
