import type { WordBlock, WordCounts } from '@lexmill/corpus';
import { Ranking } from '@lexmill/corpus/counting/word-counts';
import { recogniseAll, recognises } from '@lexmill/corpus/tokens/recognise';
import type { Dictionary } from '@lexmill/speller/node';
import type { Command } from 'commander';
import { budgetFor, type CorpusOptions } from './corpus-options.js';
import { wholeNumber } from './option-values.js';
import { grouped, percent } from './output.js';

export interface CutOptions {
  readonly top?: number;
  readonly minCount?: number;
}

export interface UnknownWords {
  /** Most frequent first, ties by code point; cut by `--top` and `--min-count`. Read once. */
  readonly ranked: Iterable<[word: string, count: number]>;
  /** These three ignore the cuts. */
  readonly distinct: number;
  readonly distinctUnknown: number;
  readonly occurrencesUnknown: number;
}

export function addCutOptions(command: Command): Command {
  return command
    .option('--top <n>', 'only the first n rows', wholeNumber)
    .option('--min-count <n>', 'only words that occur at least n times', wholeNumber);
}

export function* firstRows<Row>(rows: Iterable<Row>, top = Infinity): Iterable<Row> {
  for (const row of rows) {
    if (top-- === 0) return;
    yield row;
  }
}

/** Another program is started for each block and may take seconds to load, so it gets few large ones. */
const WORDS_PER_PROCESS = 500_000;

export function* blocksFor(counts: WordCounts, dictionaries: readonly Dictionary[]): Iterable<WordBlock> {
  if (dictionaries.every(({ speller }) => speller)) return yield* counts.blocks();
  const held: WordBlock[] = [];
  const release = (blocks: WordBlock[]): WordBlock => ({
    words: blocks.flatMap((block) => block.words),
    counts: Float64Array.from(blocks.flatMap((block) => [...block.counts])),
  });
  for (const block of counts.blocks()) {
    held.push(block);
    if (held.reduce((sum, { words }) => sum + words.length, 0) >= WORDS_PER_PROCESS)
      yield release(held.splice(0));
  }
  if (held.length > 0) yield release(held);
}

/** The dictionary's verdicts on words of running text. */
export async function verdictsOn(
  words: readonly string[],
  { rules }: WordCounts,
  dictionary: Dictionary,
): Promise<boolean[]> {
  const { speller } = dictionary;
  if (!speller) return recogniseAll(words, rules, dictionary.checkAll);
  const check = (word: string): boolean => speller.check(word);
  return words.map((word) => recognises(word, rules, check));
}

/** Looks each distinct word up once, and ranks those that the dictionary lacks. */
export async function findUnknown(
  counts: WordCounts,
  dictionary: Dictionary,
  options: CutOptions & CorpusOptions = {},
): Promise<UnknownWords> {
  const { minCount = 0 } = options;
  const ranking = new Ranking(budgetFor(options));
  const totals = { distinct: 0, distinctUnknown: 0, occurrencesUnknown: 0 };
  for (const block of blocksFor(counts, [dictionary])) {
    const verdicts = await verdictsOn(block.words, counts, dictionary);
    const words: string[] = [];
    const wordCounts: number[] = [];
    verdicts.forEach((isKnown, index) => {
      if (isKnown) return;
      const count = block.counts[index];
      totals.distinctUnknown++;
      totals.occurrencesUnknown += count;
      if (count < minCount) return;
      words.push(block.words[index]);
      wordCounts.push(count);
    });
    totals.distinct += verdicts.length;
    ranking.add(words, wordCounts);
  }
  return { ...totals, ranked: firstRows(ranking, options.top) };
}

export function coverageSummary({ total }: WordCounts, unknown: UnknownWords, spec: string): string[] {
  const share = total === 0 ? 1 : 1 - unknown.occurrencesUnknown / total;
  return [
    `${grouped(total)} words, ${grouped(unknown.distinct)} distinct; ${spec} recognises ${percent(share)} of the text.`,
    `Unrecognised: ${grouped(unknown.occurrencesUnknown)} words, ${grouped(unknown.distinctUnknown)} distinct.`,
  ];
}
