import type { SkippedTokens } from '@lexmill/corpus';
import { skippedSummary } from '@lexmill/corpus/internal';
import type { Dictionary } from '@lexmill/dictionaries';
import { grouped, percent } from '@lexmill/io/internal';
import type { Cell, Report } from '@lexmill/report';
import { type Amount, type Comparison, disagree } from './compare.js';

/** What `--totals` writes. */
export interface DiffTotals {
  readonly version: 1;
  readonly corpus: Amount;
  readonly disagreements: Amount;
  readonly checkers: readonly { name: string; fingerprint: string; accepts: Amount }[];
  readonly directions: readonly ({ accepts: string; rejects: string } & Amount)[];
}

/** Column names must differ from each other, and a checker may be given twice. */
function namesOf(checkers: readonly Dictionary[]): string[] {
  const taken = ['word', 'count'];
  for (const [index, { spec }] of checkers.entries())
    taken.push(taken.includes(spec) ? `${spec} (${index + 1})` : spec);
  return taken.slice(2);
}

export function totalsOf(
  { amountWhere }: Pick<Comparison, 'amountWhere'>,
  checkers: readonly Dictionary[],
): DiffTotals {
  const names = namesOf(checkers);
  return {
    version: 1,
    corpus: amountWhere(() => true),
    disagreements: amountWhere(disagree),
    checkers: checkers.map(({ fingerprint }, index) => ({
      name: names[index],
      fingerprint,
      accepts: amountWhere((verdicts) => verdicts[index]),
    })),
    directions: names.flatMap((accepts, a) =>
      names.flatMap((rejects, b) =>
        a === b ? [] : { accepts, rejects, ...amountWhere((verdicts) => verdicts[a] && !verdicts[b]) },
      ),
    ),
  };
}

function summaryOf({ corpus, disagreements, checkers, directions }: DiffTotals): string[] {
  const part = (amount: Amount, measure: keyof Amount): string =>
    `${grouped(amount[measure])} (${percent(amount[measure] / (corpus[measure] || 1), 3)})`;
  const both = (amount: Amount): string =>
    `${part(amount, 'distinct')} distinct words, ${part(amount, 'occurrences')} occurrences`;
  return [
    `${grouped(corpus.occurrences)} words, ${grouped(corpus.distinct)} distinct.`,
    ...checkers.map(({ name, fingerprint, accepts }) => `${name} [${fingerprint}] accepts ${both(accepts)}.`),
    ...directions.map(
      (direction) => `${direction.accepts} accepts, ${direction.rejects} rejects: ${both(direction)}.`,
    ),
    `Disagreements: ${both(disagreements)}.`,
  ];
}

export function diffReport(comparison: Comparison, totals: DiffTotals, skipped?: SkippedTokens): Report {
  const names = totals.checkers.map(({ name }) => name);
  function* rows(): Iterable<Cell[]> {
    for (const { word, count, verdicts } of comparison.disagreements) {
      yield [word, count, ...verdicts.map((isAccepted) => (isAccepted ? 'accept' : 'reject'))];
    }
  }
  const agreement = (a: number, b: number): number =>
    1 -
    comparison.amountWhere((verdicts) => verdicts[a] !== verdicts[b]).distinct /
      (totals.corpus.distinct || 1);
  return {
    title: `Where ${names.join(' and ')} disagree`,
    columns: [{ name: 'word' }, { name: 'count', kind: 'count' }, ...names.map((name) => ({ name }))],
    rows: rows(),
    summary: [...summaryOf(totals), ...skippedSummary(skipped)],
    chart: () => ({
      type: 'matrix',
      title: 'Agreement on distinct words',
      labels: names,
      shares: names.map((_, a) => names.map((_, b) => agreement(a, b))),
    }),
  };
}
