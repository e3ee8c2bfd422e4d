import type { WordCounts } from '@lexmill/corpus';
import type { Batch } from '@lexmill/corpus/counting/batch';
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
  readonly ranked: Iterable<Batch>;
  /** These three ignore the cuts. */
  readonly distinct: number;
  readonly distinctUnknown: number;
  readonly occurrencesUnknown: number;
}

type Total = Exclude<keyof UnknownWords, 'ranked'>;

export function addCutOptions(command: Command): Command {
  return command
    .option('--top <n>', 'only the first n rows', wholeNumber)
    .option('--min-count <n>', 'only words that occur at least n times', wholeNumber);
}

function addUp(totals: Record<Total, number>, counts: Float64Array, isKnown: Uint8Array): void {
  totals.distinct += counts.length;
  for (let index = 0; index < counts.length; index++) {
    totals.distinctUnknown += 1 - isKnown[index];
    totals.occurrencesUnknown += (1 - isKnown[index]) * counts[index];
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
    addUp(totals, batch.counts, isKnown);
    const isLeftOut =
      minCount > 1 ? isKnown.map((known, at) => known || Number(batch.counts[at] < minCount)) : isKnown;
    ranking.add(batch, isLeftOut);
  }
  return { ...totals, ranked: ranking.drain(options.top) };
}

export function coverageSummary({ total }: WordCounts, unknown: UnknownWords, spec: string): string[] {
  const share = total === 0 ? 1 : 1 - unknown.occurrencesUnknown / total;
  return [
    `${grouped(total)} words, ${grouped(unknown.distinct)} distinct; ${spec} recognises ${percent(share)} of the text.`,
    `Unrecognised: ${grouped(unknown.occurrencesUnknown)} words, ${grouped(unknown.distinctUnknown)} distinct.`,
  ];
}
