// Puts the pairs to each checker. Other programs run side by side; ours run alone, so their times are fair.
import { openCorrector, type RankingOptions } from '@lexmill/command-kit/corrector-options';
import { hunspellOf } from '@lexmill/command-kit/hunspell-order';
import { InputError } from '@lexmill/io';
import type { Dictionary } from '@lexmill/speller/node';
import pLimit from 'p-limit';
import type { Pair } from './pairs.js';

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

export interface AskOptions extends RankingOptions {
  readonly order: readonly Order[];
  /** How many other programs may run at once. */
  readonly jobs: number;
}

type SuggestAll = (words: readonly string[]) => Promise<string[][]> | string[][];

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
  const start = performance.now();
  const lists = await suggestAll(rejected);
  const milliseconds = performance.now() - start;
  return {
    checker,
    accepts,
    suggestions: new Map(rejected.map((word, at) => [word, lists[at]])),
    milliseconds,
  };
}

async function suggesterFor(
  dictionary: Dictionary,
  order: Order,
  options: RankingOptions,
): Promise<SuggestAll> {
  const suggester =
    order === 'hunspell'
      ? hunspellOf(dictionary)
      : await openCorrector(dictionary, order === 'ranked' ? options : { errorModel: options.errorModel });
  return (words) => words.map((word) => suggester.suggest(word));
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
    if (dictionary.suggestAll)
      answers[at].push(await ask(dictionary.spec, dictionary, dictionary.suggestAll, pairs));
  });
  return answers.flat();
}
