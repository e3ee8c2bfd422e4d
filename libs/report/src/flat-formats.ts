// The formats in which each row is written by itself, so that a report of any length streams.
import type { Cell, Column, Report } from './report.js';

type Rows = readonly (readonly Cell[])[];

export interface FlatFormat {
  readonly head: string;
  lines(rows: Rows): string;
  readonly tail?: string;
}

const TSV_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const TSV_SPACE = /[\t\n\r]/;
const ROWS_AT_ONCE = 256;

/** A cell as one string: lists are joined with semicolons, and objects read `key=value`. */
export function flatten(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  if (cell === null) return '';
  if (typeof cell !== 'object') return String(cell);
  if (Array.isArray(cell)) return cell.map(flatten).join('; ');
  return Object.entries(cell)
    .map(([key, value]) => `${key}=${flatten(value)}`)
    .join(' ');
}

function tsvField(cell: Cell): string {
  const text = flatten(cell);
  if (typeof cell === 'number' || text === '' || !TSV_SPACE.test(text)) return text;
  return text.replace(/[\t\n\r]/g, (space) => TSV_ESCAPES[space]);
}

function tsv(columns: readonly Column[]): FlatFormat {
  function lines(rows: Rows): string {
    let text = '';
    for (const row of rows) text += `${row.map(tsvField).join('\t')}\n`;
    return text;
  }
  return { head: lines([columns.map(({ name }) => name)]), lines };
}

/** With the byte-order mark and line ends that spreadsheets expect, and no cell that runs as a formula. */
async function csv(columns: readonly Column[]): Promise<FlatFormat> {
  const { stringify } = await import('csv-stringify/sync');
  const field = (cell: Cell): string | number =>
    typeof cell === 'number' ? cell : flatten(cell).replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'");
  const options = { record_delimiter: 'windows', quoted_match: /[;\t\n\r]/ };
  const lines = (rows: Rows): string =>
    stringify(
      rows.map((row) => row.map(field)),
      options,
    );
  return { head: `\ufeff${lines([columns.map(({ name }) => name)])}`, lines };
}

/** Gives the function that names a row's cells. */
export function rowObjects(columns: readonly Column[]): (row: readonly Cell[]) => Record<string, Cell> {
  // Copying an object is several times quicker than building one.
  const blank: Record<string, Cell> = Object.fromEntries(columns.map(({ name }) => [name, null]));
  return (row) => {
    const named = { ...blank };
    for (let at = 0; at < columns.length; at++) named[columns[at].name] = row[at];
    return named;
  };
}

function jsonl(columns: readonly Column[]): FlatFormat {
  const objectOf = rowObjects(columns);
  return { head: '', lines: (rows) => rows.map((row) => `${JSON.stringify(objectOf(row))}\n`).join('') };
}

function json(columns: readonly Column[]): FlatFormat {
  const objectOf = rowObjects(columns);
  let written = 0;
  const element = (row: readonly Cell[]): string =>
    `${written++ > 0 ? ',' : ''}\n  ${JSON.stringify(objectOf(row))}`;
  return { head: '[', lines: (rows) => rows.map(element).join(''), tail: '\n]\n' };
}

export const FLAT_FORMATS = { tsv, csv, json, jsonl };

export function* flatText({ head, lines, tail = '' }: FlatFormat, rows: Report['rows']): Iterable<string> {
  yield head;
  const held: (readonly Cell[])[] = [];
  for (const row of rows) if (held.push(row) === ROWS_AT_ONCE) yield lines(held.splice(0));
  yield lines(held) + tail;
}

/** The same for rows that are still being worked out. Nothing is written until the first are there. */
export async function* streamedText(
  { head, lines, tail = '' }: FlatFormat,
  batches: AsyncIterable<Rows>,
): AsyncIterable<string> {
  let text = head;
  for await (const rows of batches) {
    if (rows.length === 0) continue;
    yield text + lines(rows);
    text = '';
  }
  yield text + tail;
}

export function jsonLines({ columns, rows }: Report): Iterable<string> {
  return flatText(jsonl(columns), rows);
}
