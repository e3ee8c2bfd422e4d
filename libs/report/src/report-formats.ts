// The formats that people read as text.
import { grouped, percent, printable } from '@lexmill/io/internal';
import { flatten } from './flat-formats.js';
import type { Cell, Column, Report, Table } from './report.js';

export const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;
const LEFT_TO_RIGHT_MARK = '\u200e';

/** A cell as people read it. */
export function displayed(cell: Cell, { kind }: Column): string {
  if (typeof cell !== 'number') return flatten(cell);
  return kind === 'share' ? percent(cell) : kind === 'count' ? grouped(cell) : String(cell);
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
