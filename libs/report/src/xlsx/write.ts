// A report as an Excel workbook. The rows stream, and every cell is a number, a truth value or plain text.
import { grouped } from '@lexmill/io/internal';
import { writeXlsxStream, XLSX_MAX_ROWS_PER_SHEET } from 'hucre/xlsx';
import { flatten } from '../flat-formats.js';
import { displayed, RIGHT_TO_LEFT } from '../report-formats.js';
import type { Cell, Column, Report } from '../report.js';
import { withSheetSettings } from './sheet-settings.js';

/** These set the columns' widths and the sheet's direction. */
const MEASURED_ROWS = 200;
const WIDTHS = { least: 10, most: 60 };
const MOST_CELL_CHARACTERS = 32_767;
const MOST_NAME_CHARACTERS = 31;
/** `@` is text, so that a cell stays text when it is edited, even if it starts with `=` or reads as a date. */
const NUMBER_FORMATS = { text: '@', count: '#,##0', share: '0.00%', number: undefined };

/** In this format `_x0041_` means A. The library writes control characters so, and leaves the rest to us. */
const escaped = (text: string): string =>
  text.replace(/_(?=x[\da-f]{4})|[\ufffe\uffff]/gi, (character) => {
    return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  });

const sheetName = (title: string): string =>
  title
    .replace(/[\\/?*[\]:'\p{C}]/gu, ' ')
    .slice(0, MOST_NAME_CHARACTERS)
    .trim() || 'Report';

function widthOf(column: Column, cells: readonly Cell[]): number {
  const texts = [
    column.name,
    ...(column.choices ?? []),
    ...cells.map((cell) => displayed(cell ?? null, column)),
  ];
  return Math.min(WIDTHS.most, Math.max(WIDTHS.least, ...texts.map(({ length }) => length + 2)));
}

export async function* xlsxBytes(
  { title, columns, rows }: Report,
  onWarning: (message: string) => void,
  rowsPerSheet = XLSX_MAX_ROWS_PER_SHEET,
): AsyncIterable<Uint8Array> {
  const source = rows[Symbol.iterator]();
  const first: (readonly Cell[])[] = [];
  for (let next; first.length < MEASURED_ROWS && !(next = source.next()).done;) first.push([...next.value]);
  const totals = { rows: 0, cut: 0 };

  function valueOf(cell: Cell = null): string | number | boolean | null {
    if (typeof cell === 'number' || typeof cell === 'boolean') return cell;
    const text = flatten(cell);
    if (text.length <= MOST_CELL_CHARACTERS) return escaped(text) || null;
    totals.cut++;
    return `${escaped(text.slice(0, MOST_CELL_CHARACTERS - 1))}…`;
  }
  function* values(): Iterable<ReturnType<typeof valueOf>[]> {
    for (const part of [first, { [Symbol.iterator]: () => source }]) {
      for (const row of part) {
        totals.rows++;
        yield row.map(valueOf);
      }
    }
  }

  const workbook = writeXlsxStream(values(), {
    name: sheetName(title),
    columns: columns.map((column, at) => ({
      header: escaped(column.name),
      width: widthOf(
        column,
        first.map((row) => row[at]),
      ),
      numFmt: NUMBER_FORMATS[column.kind ?? 'text'],
    })),
    freezePane: { rows: 1 },
    maxRowsPerSheet: rowsPerSheet,
    compress: false,
  });
  const rightToLeftRows = first.filter((row) => RIGHT_TO_LEFT.test(flatten(row))).length;
  yield* withSheetSettings(workbook, { columns, isRightToLeft: rightToLeftRows > first.length / 2 });

  const sheets = Math.ceil(totals.rows / (rowsPerSheet - 1));
  if (sheets > 1)
    onWarning(
      `a sheet holds ${grouped(rowsPerSheet)} rows, so these ${grouped(totals.rows)} are on ${sheets} sheets`,
    );
  if (totals.cut > 0)
    onWarning(
      `cells cut at Excel's limit of ${grouped(MOST_CELL_CHARACTERS)} characters: ${grouped(totals.cut)}`,
    );
}
