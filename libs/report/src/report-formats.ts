import { grouped, percent, printable } from '@lexmill/io/internal';
import type { Pieces } from '@lexmill/io/node';
import type { Cell, Column, Report, Table } from './report.js';

const TSV_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const TSV_SPACE = /[\t\n\r]/;
export const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;
const LEFT_TO_RIGHT_MARK = '\u200e';

/** A cell as one string: lists are joined with semicolons, and objects read `key=value`. */
export function flatten(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell !== 'object') return String(cell);
  if (Array.isArray(cell)) return cell.map(flatten).join('; ');
  return Object.entries(cell)
    .map(([key, value]) => `${key}=${flatten(value)}`)
    .join(' ');
}

/** A cell as people read it. */
export function displayed(cell: Cell, { kind }: Column): string {
  if (typeof cell !== 'number') return flatten(cell);
  return kind === 'share' ? percent(cell) : kind === 'count' ? grouped(cell) : String(cell);
}

function tsvField(text: string): string {
  return TSV_SPACE.test(text) ? text.replace(/[\t\n\r]/g, (space) => TSV_ESCAPES[space]) : text;
}

export function* tsvLines({ columns, rows, tsvRows }: Report): Pieces {
  yield `${columns.map(({ name }) => tsvField(name)).join('\t')}\n`;
  if (tsvRows) return yield* tsvRows;
  for (const row of rows) yield `${row.map((cell) => tsvField(flatten(cell))).join('\t')}\n`;
}

/** With the byte-order mark and line ends that spreadsheets expect, and no cell that runs as a formula. */
export async function csvLines({ columns, rows }: Report): Promise<Iterable<string>> {
  const { stringify } = await import('csv-stringify/sync');
  const field = (cell: Cell): string | number =>
    typeof cell === 'number' ? cell : flatten(cell).replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'");
  return (function* () {
    yield '\ufeff';
    const options = { record_delimiter: 'windows', quoted_match: /[;\t\n\r]/ };
    yield stringify([columns.map(({ name }) => field(name))], options);
    for (const row of rows) yield stringify([row.map(field)], options);
  })();
}

export function rowObject(columns: readonly Column[], row: readonly Cell[]): Record<string, Cell> {
  return Object.fromEntries(columns.map(({ name }, index) => [name, row[index]]));
}

const jsonObject = (columns: readonly Column[], row: readonly Cell[]): string =>
  JSON.stringify(rowObject(columns, row));

export function* jsonLines({ columns, rows }: Report): Iterable<string> {
  for (const row of rows) yield `${jsonObject(columns, row)}\n`;
}

export function* jsonArray({ columns, rows }: Report): Iterable<string> {
  let separator = '';
  yield '[';
  for (const row of rows) {
    yield `${separator}\n  ${jsonObject(columns, row)}`;
    separator = ',';
  }
  yield '\n]\n';
}

export function* markdownLines(report: Report): Iterable<string> {
  const text = (cell: string): string => printable(cell).replace(/[\\`*_[\]<>|&~$]/g, '\\$&');
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  const tables = report.tables?.() ?? [report];
  for (const [index, { title, columns, rows }] of tables.entries()) {
    if (tables.length > 1) yield `${index > 0 ? '\n' : ''}## ${text(title)}\n\n`;
    yield line(columns.map(({ name }) => text(name)));
    yield line(columns.map(({ kind }) => (kind ? '--:' : '---')));
    for (const row of rows) yield line(columns.map((column, at) => text(displayed(row[at], column))));
  }
}

/** Columns are sized by this many rows, so that a table of any length streams. */
const MEASURED_ROWS = 1000;

export function* tableLines(report: Report): Iterable<string> {
  if (!report.tables) return yield* alignedLines(report);
  let gap = '';
  for (const table of report.tables()) {
    yield `${gap}${printable(table.title)}\n`;
    yield* alignedLines(table);
    gap = '\n';
  }
}

function* alignedLines({ columns, rows }: Table): Iterable<string> {
  const width = (text: string): number => [...text.replace(/[\p{Mn}\p{Cf}]/gu, '')].length;
  const held = [columns.map(({ name }) => printable(name))];
  let widths: number[] | undefined;
  function* release(): Iterable<string> {
    const sizes = (widths ??= columns.map((_, index) => Math.max(...held.map((row) => width(row[index])))));
    for (const row of held.splice(0)) {
      const cells = row.map((text, index) => {
        const padding = ' '.repeat(Math.max(0, sizes[index] - width(text)));
        // Without the mark, a terminal that knows bidi would swap this cell with the next.
        const cell = process.stdout.isTTY && RIGHT_TO_LEFT.test(text) ? text + LEFT_TO_RIGHT_MARK : text;
        return columns[index].kind ? padding + cell : cell + padding;
      });
      const line = cells.join('  ').trimEnd();
      yield `${line}\n`;
    }
  }
  for (const row of rows) {
    held.push(columns.map((column, index) => printable(displayed(row[index], column))));
    if (held.length > MEASURED_ROWS) yield* release();
  }
  yield* release();
}
