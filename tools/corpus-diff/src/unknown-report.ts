import type { Cell, Report } from '@lexmill/command-kit/report';
import { coverageSummary, type UnknownWords } from '@lexmill/command-kit/unknown-words';
import type { WordCounts } from '@lexmill/corpus';

const SHARE_PRECISION = 1e9;

/** `coverage` is the share of the text that would be recognised with this row and all above it added. */
export function unknownReport(counts: WordCounts, unknown: UnknownWords, spec: string): Report {
  const share = (occurrences: number): number =>
    Math.round((occurrences / counts.total) * SHARE_PRECISION) / SHARE_PRECISION;
  function* rows(): Iterable<Cell[]> {
    let rank = 0;
    let covered = counts.total - unknown.occurrencesUnknown;
    for (const [word, count] of unknown.ranked) yield [word, count, ++rank, share(count), share((covered += count))];
  }
  return {
    title: `Words that ${spec} does not recognise`,
    columns: [
      { name: 'word' },
      { name: 'count', kind: 'count' },
      { name: 'rank', kind: 'count' },
      { name: 'share', kind: 'share' },
      { name: 'coverage', kind: 'share' },
    ],
    rows: rows(),
    summary: coverageSummary(counts, unknown, spec),
  };
}
