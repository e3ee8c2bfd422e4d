import type { Cell, Report } from '@lexmill/command-kit/report';
import { coverageSummary, type UnknownWords } from '@lexmill/command-kit/unknown-words';
import type { WordCounts } from '@lexmill/corpus';

const MILLION = 1e6;
const SHARE_DIGITS = 4;
/** The curve's axis is logarithmic, so its points may thin out. */
const CURVE_STEP = 1.02;

/** `coverage` is the share of the text that would be recognised with this row and all above it added. */
export function unknownReport(counts: WordCounts, unknown: UnknownWords, spec: string): Report {
  const share = (occurrences: number): number => Math.round((occurrences / counts.total) * MILLION) / MILLION;
  let covered = counts.total - unknown.occurrencesUnknown;
  const points: [number, number][] = [[0, counts.total === 0 ? 1 : share(covered)]];
  function* rows(): Iterable<Cell[]> {
    let rank = 0;
    let last = { count: 0, share: 0 };
    for (const [word, count] of unknown.ranked) {
      const coverage = share((covered += count));
      if (++rank > points[points.length - 1][0] * CURVE_STEP) points.push([rank, coverage]);
      if (count !== last.count)
        last = { count, share: Number((count / counts.total).toPrecision(SHARE_DIGITS)) };
      yield [word, count, rank, last.share, coverage];
    }
    points.push([rank, share(covered) || points[0][1]]);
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
    chart: () => ({
      type: 'curve',
      title: 'Coverage as the unknown words are added',
      xLabel: 'words added, most frequent first',
      yLabel: 'text recognised',
      logarithmic: true,
      series: [{ name: 'coverage', points }],
    }),
    summary: coverageSummary(counts, unknown, spec),
  };
}
