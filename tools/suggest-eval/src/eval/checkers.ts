// Puts the pairs to each checker. Other programs run side by side; ours run alone, so their times are fair.
import { openCorrector, type RankingOptions } from '@lexmill/correct/node';
import { type Dictionary, type DictionaryOptions, hunspellOf } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { forEachWord, type JobOptions } from '@lexmill/survey';
import pLimit from 'p-limit';
import type { Pair } from './pair.js';

/** `uncounted` is the ranked order without `--frequencies`. */
export const ORDERS = ['ranked', 'uncounted', 'hunspell'] as const;
export type Order = (typeof ORDERS)[number];

export interface Answers {
  readonly checker: string;
  /** For a misspelling or a right answer. A phrase is accepted when all its words are. */
  readonly accepts: (text: string) => boolean;
  /** For each misspelling that the checker rejects. */
  readonly suggestions: ReadonlyMap<string, readonly string[]>;
  /** Spent on suggesting. */
  readonly milliseconds: number;
}

export interface AskOptions extends DictionaryOptions, JobOptions, RankingOptions {
  /** The Redis server through which workers make our own suggestions. */
  readonly queue?: string;
  readonly order: readonly Order[];
  /** How many other programs may run at once. */
  readonly jobs: number;
}

type SuggestAll = (words: readonly string[]) => Promise<{ lists: readonly string[][]; milliseconds: number }>;

function timed(suggestAll: (words: readonly string[]) => Promise<string[][]> | string[][]): SuggestAll {
  return async (words) => {
    const start = performance.now();
    const lists = await suggestAll(words);
    return { lists, milliseconds: performance.now() - start };
  };
}

async function ask(
  checker: string,
  dictionary: Dictionary,
  suggestAll: SuggestAll,
  pairs: readonly Pair[],
): Promise<Answers> {
  const words = [
    ...new Set(pairs.flatMap(({ wrong, right }) => [wrong, ...right].flatMap((text) => text.split(' ')))),
  ];
  const verdicts = await dictionary.checkAll(words);
  const accepted = new Set(words.filter((_, at) => verdicts[at]));
  const accepts = (text: string): boolean => text.split(' ').every((word) => accepted.has(word));
  const rejected = [...new Set(pairs.map(({ wrong }) => wrong))].filter((wrong) => !accepts(wrong));
  const { lists, milliseconds } = await suggestAll(rejected);
  return {
    checker,
    accepts,
    suggestions: new Map(rejected.map((word, at) => [word, lists[at]])),
    milliseconds,
  };
}

async function suggesterFor(dictionary: Dictionary, order: Order, options: AskOptions): Promise<SuggestAll> {
  const { queue } = options;
  const settings = { ...options, frequencies: order === 'ranked' ? options.frequencies : undefined };
  // Opened even for a queue, so that bad input fails here and not on every worker.
  const suggester = order === 'hunspell' ? hunspellOf(dictionary) : await openCorrector(dictionary, settings);
  if (queue === undefined) {
    return timed(async (words) => {
      const lists: string[][] = [];
      const step = { step: 'correcting', total: words.length };
      await forEachWord(words, step, options, (word) => void lists.push(suggester.suggest(word)));
      return lists;
    });
  }
  const { suggestOnQueue } = await import('@lexmill/cluster/suggest-on-queue');
  return (words) =>
    suggestOnQueue(queue, dictionary, words, { ...settings, inHunspellOrder: order === 'hunspell' });
}

/** One set of answers for each other program, and for each of our dictionaries one in each order. */
export async function askAll(
  dictionaries: readonly Dictionary[],
  pairs: readonly Pair[],
  options: AskOptions,
): Promise<Answers[]> {
  const answers: Answers[][] = dictionaries.map(() => []);
  for (const [at, dictionary] of dictionaries.entries()) {
    if (dictionary.suggestAll) continue;
    if (!dictionary.speller) {
      throw new InputError(
        `"${dictionary.spec}" joins another program to a dictionary; score each by itself`,
      );
    }
    for (const order of options.order) {
      const name = order === 'ranked' ? dictionary.spec : `${dictionary.spec} (${order})`;
      answers[at].push(await ask(name, dictionary, await suggesterFor(dictionary, order, options), pairs));
    }
  }
  await pLimit(options.jobs).map(dictionaries, async (dictionary, at) => {
    options.signal?.throwIfAborted();
    if (dictionary.suggestAll)
      answers[at].push(await ask(dictionary.spec, dictionary, timed(dictionary.suggestAll), pairs));
  });
  return answers.flat();
}
