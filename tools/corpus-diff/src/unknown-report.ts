import type { Cell, Report } from '@lexmill/command-kit/report';
import { coverageSummary, type UnknownWords } from '@lexmill/command-kit/unknown-words';
import type { WordCounts } from '@lexmill/corpus';
import { UnknownRows } from './unknown-rows.js';

/** The curve's axis is logarithmic, so its points may thin out. */
const CURVE_STEP = 1.02;

export function unknownReport(counts: WordCounts, unknown: UnknownWords, spec: string): Report {
  const table = new UnknownRows(counts.total, counts.total - unknown.occurrencesUnknown);
  const points: [number, number][] = [[0, table.coverage]];
  function* rows(): Iterable<Cell[]> {
    for (const row of table.cells(unknown.ranked)) {
      if (table.rank > points[points.length - 1][0] * CURVE_STEP) points.push([table.rank, table.coverage]);
      yield row;
    }
    points.push([table.rank, table.coverage]);
  }
  return {
    title: `Words missing from the dictionary "${spec}"`,
    columns: [
      { name: 'word' },
      { name: 'count', kind: 'count' },
      { name: 'rank', kind: 'count' },
      { name: 'share', kind: 'share' },
      { name: 'coverage', kind: 'share' },
    ],
    rows: rows(),
    tsvRows: table.tsv(unknown.ranked),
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
