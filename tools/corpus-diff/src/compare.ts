// Where checkers disagree on a corpus.
import { batchesOf, type CountsTable, entriesOf, Ranking, wordsOf } from '@lexmill/corpus/internal';
import type { Dictionary, DictionaryOptions } from '@lexmill/dictionaries';
import { budgetFor, type CorpusOptions, type CutOptions, judgeCorpus } from '@lexmill/survey';

export interface Amount {
  distinct: number;
  occurrences: number;
}

export interface Disagreement {
  readonly word: string;
  readonly count: number;
  readonly verdicts: readonly boolean[];
}

export interface Comparison {
  /** Most frequent first. Read once. */
  readonly disagreements: Iterable<Disagreement>;
  /** The amount of the words whose verdicts pass `test`, whatever `--top` and `--min-count` cut. */
  amountWhere(test: (verdicts: readonly boolean[]) => boolean): Amount;
}

export const disagree = (verdicts: readonly boolean[]): boolean => verdicts.includes(!verdicts[0]);

/** A pattern is a word's verdicts as a string of 1 and 0. */
export const verdictsIn = (pattern: string): boolean[] => Array.from(pattern, (digit) => digit === '1');

/** `amounts` are by pattern. */
export function sumWhere(
  amounts: ReadonlyMap<string, Amount>,
  test: (verdicts: readonly boolean[]) => boolean,
): Amount {
  const sum = { distinct: 0, occurrences: 0 };
  for (const [pattern, { distinct, occurrences }] of amounts) {
    if (!test(verdictsIn(pattern))) continue;
    sum.distinct += distinct;
    sum.occurrences += occurrences;
  }
  return sum;
}

export async function compare(
  counts: CountsTable,
  checkers: readonly Dictionary[],
  options: CorpusOptions & CutOptions & DictionaryOptions,
): Promise<Comparison> {
  const ranking = new Ranking(budgetFor(options));
  const amounts = new Map<string, Amount>();
  for await (const { batch, verdicts: columns } of judgeCorpus(counts, checkers, options)) {
    const rows: string[] = [];
    const rowCounts: number[] = [];
    wordsOf(batch).forEach((word, index) => {
      const count = batch.counts[index];
      const pattern = columns.reduce((digits, column) => digits + (column[index] ? '1' : '0'), '');
      let amount = amounts.get(pattern);
      if (!amount) amounts.set(pattern, (amount = { distinct: 0, occurrences: 0 }));
      amount.distinct++;
      amount.occurrences += count;
      if (!/01|10/.test(pattern) || count < (options.minCount ?? 0)) return;
      rows.push(`${word}\t${pattern}`);
      rowCounts.push(count);
    });
    for (const disagreements of batchesOf(rows, rowCounts)) ranking.add(disagreements);
  }
  function* disagreements(): Iterable<Disagreement> {
    for (const [row, count] of entriesOf(ranking.drain(options.top))) {
      const [word, pattern] = row.split('\t');
      yield { word, count, verdicts: verdictsIn(pattern) };
    }
  }
  return { disagreements: disagreements(), amountWhere: (test) => sumWhere(amounts, test) };
}
