// What a report says of all its rows, added up as they pass.
import { grouped, percent } from '@lexmill/io/internal';
import { VERDICT_KINDS, type VerdictKind } from '@lexmill/survey';
import { isError, type MisspellingRow } from './row.js';

interface Tally {
  words: number;
  distinct: number;
}

const worded = ({ words, distinct }: Tally): string =>
  `${grouped(words)} words, ${grouped(distinct)} distinct`;

export class Totals {
  private readonly errors: Tally = { words: 0, distinct: 0 };
  private readonly others: Tally = { words: 0, distinct: 0 };
  private readonly wordsByKind = new Map<string, number>();
  private readonly othersByVerdict = new Map<VerdictKind, number>();

  add(row: MisspellingRow): void {
    const { count, kind, verdict } = row;
    const tally = isError(row) ? this.errors : this.others;
    tally.words += count;
    tally.distinct++;
    if (isError(row)) this.wordsByKind.set(kind, (this.wordsByKind.get(kind) ?? 0) + count);
    else this.othersByVerdict.set(verdict, (this.othersByVerdict.get(verdict) ?? 0) + 1);
  }

  /** The occurrences of each kind of error, the commonest first. */
  get kinds(): { label: string; count: number }[] {
    return Array.from(this.wordsByKind, ([label, count]) => ({ label, count })).sort(
      (a, b) => b.count - a.count,
    );
  }

  get errorsLine(): string {
    return `Listed as misspellings: ${worded(this.errors)}.`;
  }

  get kindLines(): string[] {
    return this.kinds.map(
      ({ label, count }) => `  ${label}: ${grouped(count)} (${percent(count / this.errors.words, 1)})`,
    );
  }

  get othersLine(): string {
    const verdicts = VERDICT_KINDS.filter((kind) => this.othersByVerdict.has(kind)).map(
      (kind) => `${kind} ${grouped(this.othersByVerdict.get(kind)!)}`,
    );
    return `Set apart: ${worded(this.others)}${verdicts.length > 0 ? ` (${verdicts.join(', ')})` : ''}.`;
  }
}
