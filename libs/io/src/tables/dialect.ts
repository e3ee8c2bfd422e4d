// Works out from the start of a table what separates its cells, and whether quotes mean anything.
import { parse } from 'csv-parse/sync';
import { DECLARED_DELIMITER, type Dialect, linesOf, type Row, rowReader } from './rows.js';

/** A tie goes to the earlier, since the later ones also occur inside numbers and prose. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLED_LINES = 300;
const HEADER_WITHIN_ROWS = 50;

export interface DialectHints {
  /** The delimiter that the file's name promises. Another must then fit nearly every row. */
  readonly promised?: string;
  /** Knows the header that the caller expects. The delimiter that gives it wins. */
  readonly isHeader?: (cells: readonly string[]) => boolean;
}

/** One sample is read again and again, for each guess at its dialect and its layout, and the parser is slow. */
let remembered: { start: string; rows: Map<string, readonly Row[]>; quotesTabs?: boolean } | undefined;

function knownOf(start: string): NonNullable<typeof remembered> {
  return remembered?.start === start ? remembered : (remembered = { start, rows: new Map() });
}

/** The first rows, passing over any whose quoting is broken or cut short. */
export function sampleRows(text: string, dialect: Dialect): readonly Row[] {
  const { start, rows } = knownOf(linesOf(text, SAMPLED_LINES).join('\n'));
  const key = JSON.stringify(dialect);
  if (!rows.has(key)) rows.set(key, rowReader(dialect, () => {}).write(start));
  return rows.get(key)!;
}

/** The commonest number of cells, and the share of the rows that have it. */
export function usualWidth(rows: readonly Row[]): { width: number; share: number } {
  const tally = new Map<number, number>();
  for (const { cells } of rows) tally.set(cells.length, (tally.get(cells.length) ?? 0) + 1);
  const ranked = [...tally].sort((a, b) => b[1] - a[1] || Number(a[0] === 1) - Number(b[0] === 1));
  const [width, count] = ranked[0] ?? [1, 0];
  return { width, share: count / Math.max(1, rows.length) };
}

/** Only a spreadsheet's TSV has cells that span lines, and it quotes without fault. */
function quotesTabs(start: string): boolean {
  if (!start.includes('"')) return false;
  let records: string[][];
  try {
    records = parse(start, {
      delimiter: '\t',
      record_delimiter: '\n',
      relax_column_count: true,
      skip_empty_lines: true,
      skip_records_with_error: true,
      on_skip(error) {
        // The sample may end inside a cell.
        if (error?.code !== 'CSV_QUOTE_NOT_CLOSED') throw error;
      },
    });
  } catch {
    return false;
  }
  const spansLines = records.some((cells) => cells.some((cell) => /[\t\n]/.test(cell)));
  return spansLines && usualWidth(records.map((cells) => ({ cells, line: 0 }))).share >= 0.75;
}

function withQuoting(start: string, delimiter: string): Dialect {
  if (delimiter === '\t') return { delimiter, quotes: (knownOf(start).quotesTabs ??= quotesTabs(start)) };
  return { delimiter, quotes: true, isPadded: start.includes(`${delimiter} "`) };
}

/** From 0, if these are not the table's cells, to 1 if every row has the same number. */
function fit(all: readonly Row[], delimiter: string): number {
  const data = all.filter(({ cells }) => !cells[0].startsWith('#'));
  const rows = data.length > 0 ? data : all;
  const share = (test: (cells: readonly string[]) => boolean): number =>
    rows.filter(({ cells }) => test(cells)).length / Math.max(1, rows.length);
  const divided = share((cells) => cells.length > 1);
  if (divided < 0.5) return 0;
  // Prose has no tabs, so rows of any length show a table.
  if (delimiter === '\t') return Math.max(divided, 0.9);
  // A comma with a space after it may be prose.
  const spaced = share((cells) => cells.length > 1 && cells.slice(1).every((cell) => /^ \S/.test(cell)));
  const usual = usualWidth(rows);
  const steady = usual.width > 1 ? usual.share : 0;
  if (steady < 0.5 && divided < 0.9 && spaced > divided / 2) return 0;
  return (divided + steady) / 2 - spaced / 4;
}

/** Undefined if no delimiter divides half of the rows and none is promised. */
export function dialectOf(text: string, { promised, isHeader }: DialectHints = {}): Dialect | undefined {
  const start = linesOf(text, SAMPLED_LINES).join('\n');
  const declared = DECLARED_DELIMITER.exec(start)?.[1];
  if (declared) return withQuoting(start, declared);
  let best = promised === undefined ? undefined : withQuoting(start, promised);
  let bestFit = 0;
  for (const delimiter of DELIMITERS.filter((mark) => start.includes(mark))) {
    const dialect = withQuoting(start, delimiter);
    const rows = sampleRows(start, dialect);
    if (isHeader && rows.slice(0, HEADER_WITHIN_ROWS).some(({ cells }) => isHeader(cells))) return dialect;
    const found = fit(rows, delimiter);
    const needed = promised === '\t' && delimiter !== '\t' ? 0.9 : 0;
    if (found > bestFit && found >= needed) [best, bestFit] = [dialect, found];
  }
  return best;
}
