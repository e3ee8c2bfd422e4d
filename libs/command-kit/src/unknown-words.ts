import type { WordCounts } from '@lexmill/corpus';
import { selectFrom } from '@lexmill/corpus/counting/batch';
import { Ranking } from '@lexmill/corpus/counting/ranking';
import type { CountsTable } from '@lexmill/corpus/counting/counts-table';
import type { Dictionary } from '@lexmill/speller/node';
import type { Command } from 'commander';
import { budgetFor, type CorpusOptions } from './corpus-options.js';
import type { DictionaryOptions } from './dictionary-options.js';
import { judgeCorpus } from './lookup/judge-corpus.js';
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

/** Looks each distinct word up once, and ranks those that the dictionary lacks. */
export async function findUnknown(
  counts: CountsTable,
  dictionary: Dictionary,
  options: CutOptions & CorpusOptions & DictionaryOptions = {},
): Promise<UnknownWords> {
  const { minCount = 0 } = options;
  const ranking = new Ranking(budgetFor(options));
  const totals = { distinct: 0, distinctUnknown: 0, occurrencesUnknown: 0 };
  for await (const { batch, verdicts } of judgeCorpus(counts, [dictionary], options)) {
    const [isKnown] = verdicts;
    totals.distinct += isKnown.length;
    const unknown = selectFrom(batch, (index) => {
      if (isKnown[index]) return false;
      totals.distinctUnknown++;
      totals.occurrencesUnknown += batch.counts[index];
      return batch.counts[index] >= minCount;
    });
    ranking.add(unknown);
  }
  return { ...totals, ranked: options.top === undefined ? ranking : firstRows(ranking, options.top) };
}

export function coverageSummary({ total }: WordCounts, unknown: UnknownWords, spec: string): string[] {
  const share = total === 0 ? 1 : 1 - unknown.occurrencesUnknown / total;
  return [
    `${grouped(total)} words, ${grouped(unknown.distinct)} distinct; ${spec} recognises ${percent(share)} of the text.`,
    `Unrecognised: ${grouped(unknown.occurrencesUnknown)} words, ${grouped(unknown.distinctUnknown)} distinct.`,
  ];
}
