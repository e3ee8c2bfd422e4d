import type { Row } from '@lexmill/io/tables';
import type { Source, TableLayout } from '../sources/source.js';
import { findList, readFrequencies } from './frequencies.js';
import type { Passage, Passages } from './passage.js';
import { dialectIn, layoutOf } from './table-layout.js';
import { tableRows } from './table-rows.js';

/** Takes the text out of a table's rows, which it must be given from the first on. */
export class TableText {
  readonly fewestCells: number;
  private seen = 0;

  constructor(
    private readonly source: Source,
    private readonly layout: TableLayout,
  ) {
    this.fewestCells = Math.max(...layout.columns) + 1;
  }

  get isPastHeadings(): boolean {
    return this.seen >= this.layout.headings;
  }

  passagesOf(rows: readonly Row[]): Passage[] {
    return rows.flatMap((row) => this.read(row) ?? []);
  }

  private read({ cells, line }: Row): Passage | undefined {
    const { headings, width, columns, dialect } = this.layout;
    if (this.seen++ < headings) return undefined;
    // In a table of one column, a separator can only be part of the text.
    if (width === 1) return { text: cells.join(dialect.delimiter), line };
    const hasMore = cells.length > width && cells.slice(width).some((cell) => cell.trim());
    if (cells.length < this.fewestCells || hasMore) {
      this.source.reject(`expected ${width} cells, found ${cells.length}`, line);
      return undefined;
    }
    return {
      text: columns.length === 1 ? cells[columns[0]] : columns.map((at) => cells[at]).join('\n'),
      line,
    };
  }
}

/** Undefined for a frequency list, and for a table with no rows. */
export function proseLayoutOf(source: Source): TableLayout | undefined {
  const { table, stretch } = source;
  if (!table) return findList(source.sample, source) ? undefined : layoutOf(source);
  return stretch?.start ? { ...table, headings: 0 } : table;
}

/** What each stretch has to know, if the table can be cut. Where a quoted cell may span lines, cuts are guesses. */
export function splittableTable(source: Source, mayGuess: boolean): TableLayout | undefined {
  if (!mayGuess && !source.sample.includes('\t')) return undefined;
  const { delimiter, quotes } = dialectIn(source);
  const isFit = quotes ? mayGuess && /^[\t,;|]$/.test(delimiter) : delimiter === '\t';
  return isFit ? proseLayoutOf(source) : undefined;
}

export async function* readTable(source: Source): Passages {
  const layout = proseLayoutOf(source);
  if (!layout) return yield* readFrequencies(source);
  const text = new TableText(source, layout);
  for await (const rows of tableRows(source, layout.dialect)) yield text.passagesOf(rows);
}
