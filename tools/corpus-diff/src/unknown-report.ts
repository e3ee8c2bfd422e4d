import type { Cell, Report } from '@lexmill/report';
import { type Coverage, coverageSummary, type UnknownWords } from '@lexmill/survey';
import { UnknownRows } from './unknown-rows.js';

/** The curve's axis is logarithmic, so its points may thin out. */
const CURVE_STEP = 1.02;

export function unknownReport(coverage: Coverage, unknown: UnknownWords): Report {
  const table = new UnknownRows(coverage.words, coverage.words - coverage.unknownWords);
  const points: [number, number][] = [[0, table.coverage]];
  function* rows(): Iterable<Cell[]> {
    for (const row of table.cells(unknown.ranked)) {
      if (table.rank > points[points.length - 1][0] * CURVE_STEP) points.push([table.rank, table.coverage]);
      yield row;
    }
    points.push([table.rank, table.coverage]);
  }
  return {
    title: `Words missing from the dictionary "${coverage.dictionary}"`,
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
    summary: coverageSummary(coverage),
  };
}
