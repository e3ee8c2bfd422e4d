// Puts the pairs to each checker. Other programs run side by side; ours run alone, so their times are fair.
import { tokenize, type TokenRules } from '@lexmill/corpus';
import { type Neighbours, neighboursAround } from '@lexmill/correct';
import { checkRealWordOptions, openCorrector, type RankingOptions } from '@lexmill/correct/node';
import { type Dictionary, type DictionaryOptions, hunspellOf } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { forEachWord, type JobOptions, rulesFor } from '@lexmill/survey';
import pLimit from 'p-limit';
import type { Pair } from './pair.js';

/** `uncounted` is the ranked order without `--frequencies` and `--model`. */
export const ORDERS = ['ranked', 'uncounted', 'hunspell'] as const;
export type Order = (typeof ORDERS)[number];

export interface Answers {
  readonly checker: string;
  readonly dictionary: Dictionary;
  /** For a misspelling or a right answer. A phrase is accepted when all its words are. */
  readonly accepts: (text: string) => boolean;
  /** For each pair whose misspelling the checker objects to. */
  readonly suggestions: ReadonlyMap<Pair, readonly string[]>;
  readonly millisecondsPerWord: number;
  /** Set when it looks for real-word errors: what it would put for an accepted word. */
  readonly realWords?: (word: string, neighbours: Neighbours) => string[];
}

export interface AskOptions extends DictionaryOptions, JobOptions, RankingOptions {
  /** The Redis server through which workers make our own suggestions. */
  readonly queue?: string;
  readonly order: readonly Order[];
  /** How many other programs may run at once. */
  readonly jobs: number;
  readonly realWords?: boolean;
}

interface Suggester extends Pick<Answers, 'realWords'> {
  /** Without this, one answer serves every pair that has the same misspelling. */
  readonly readsSentences: boolean;
  suggestAll(pairs: readonly Pair[]): Promise<{ lists: readonly string[][]; milliseconds: number }>;
}

function timed(suggestAll: (pairs: readonly Pair[]) => Promise<string[][]>): Suggester['suggestAll'] {
  return async (pairs) => {
    const start = performance.now();
    const lists = await suggestAll(pairs);
    return { lists, milliseconds: performance.now() - start };
  };
}

function neighboursOf({ wrong, sentence }: Pair, rules: TokenRules): Neighbours | undefined {
  return (
    sentence && neighboursAround(sentence.before, wrong, sentence.after, (text) => tokenize(text, rules))
  );
}

async function ask(
  checker: string,
  dictionary: Dictionary,
  { readsSentences, suggestAll, realWords }: Suggester,
  pairs: readonly Pair[],
): Promise<Answers> {
  const words = [
    ...new Set(pairs.flatMap(({ wrong, right }) => [wrong, ...right].flatMap((text) => text.split(' ')))),
  ];
  const verdicts = await dictionary.checkAll(words);
  const accepted = new Set(words.filter((_, at) => verdicts[at]));
  const accepts = (text: string): boolean => text.split(' ').every((word) => accepted.has(word));
  const questionOf = (pair: Pair): Pair | string => (readsSentences && pair.sentence ? pair : pair.wrong);
  const rejected = pairs.filter(({ wrong }) => !accepts(wrong));
  const asked = [...new Map(rejected.map((pair) => [questionOf(pair), pair])).values()];
  const { lists, milliseconds } = await suggestAll(asked);
  const answers = new Map(asked.map((pair, at) => [questionOf(pair), lists[at]]));
  const suggestions = new Map(rejected.map((pair) => [pair, answers.get(questionOf(pair))!]));
  const rules = rulesFor([dictionary]);
  for (const pair of realWords ? pairs : []) {
    const list =
      pair.sentence && accepts(pair.wrong) ? realWords!(pair.wrong, neighboursOf(pair, rules)!) : [];
    if (list.length > 0) suggestions.set(pair, list);
  }
  const millisecondsPerWord = milliseconds / Math.max(1, asked.length);
  return { checker, dictionary, accepts, suggestions, millisecondsPerWord, realWords };
}

async function ourSuggester(dictionary: Dictionary, order: Order, options: AskOptions): Promise<Suggester> {
  const { queue } = options;
  const settings = order === 'ranked' ? options : { ...options, frequencies: undefined, model: undefined };
  // Opened even for a queue, so that bad input fails here and not on every worker.
  const corrector = order === 'hunspell' ? undefined : await openCorrector(dictionary, settings);
  const hunspell = corrector ? undefined : hunspellOf(dictionary);
  const readsSentences = settings.model !== undefined;
  const rules = rulesFor([dictionary]);
  const contextOf = (pair: Pair): Neighbours | undefined =>
    readsSentences ? neighboursOf(pair, rules) : undefined;
  const here = timed(async (pairs) => {
    const lists: string[][] = [];
    await forEachWord(pairs, { step: 'correcting', total: pairs.length }, options, (pair) => {
      lists.push(corrector?.suggest(pair.wrong, undefined, contextOf(pair)) ?? hunspell!.suggest(pair.wrong));
    });
    return lists;
  });
  const onQueue: Suggester['suggestAll'] = async (pairs) => {
    const { suggestOnQueue } = await import('@lexmill/cluster/suggest-on-queue');
    const words = pairs.map(({ wrong }) => wrong);
    const neighbours = pairs.map(contextOf);
    return suggestOnQueue(queue!, dictionary, words, {
      ...settings,
      neighbours,
      inHunspellOrder: !corrector,
    });
  };
  const realWords: Answers['realWords'] = (typed, neighbours) =>
    corrector!.correctRealWord(typed, neighbours).map(({ word }) => word);
  return {
    readsSentences,
    suggestAll: queue === undefined ? here : onQueue,
    realWords: options.realWords && readsSentences ? realWords : undefined,
  };
}

function otherSuggester({ suggestAll }: Dictionary): Suggester {
  return {
    readsSentences: true,
    suggestAll: timed((pairs) =>
      suggestAll!(
        pairs.map(({ wrong }) => wrong),
        pairs.map(({ sentence }) => sentence),
      ),
    ),
  };
}

/** One set of answers for each other program, and for each of our dictionaries one in each order. */
export async function askAll(
  dictionaries: readonly Dictionary[],
  pairs: readonly Pair[],
  options: AskOptions,
): Promise<Answers[]> {
  checkRealWordOptions(options);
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
      answers[at].push(await ask(name, dictionary, await ourSuggester(dictionary, order, options), pairs));
    }
  }
  await pLimit(options.jobs).map(dictionaries, async (dictionary, at) => {
    options.signal?.throwIfAborted();
    if (dictionary.suggestAll)
      answers[at].push(await ask(dictionary.spec, dictionary, otherSuggester(dictionary), pairs));
  });
  return answers.flat();
}
