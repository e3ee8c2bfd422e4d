// Works out from a table's first rows what separates its cells, where its header is and which cells to read.
import { InputError } from '@lexmill/io';
import { type Dialect, isBlank, parserOptions } from '@lexmill/io/tables';
import { parse } from 'csv-parse/sync';
import type { Source } from '../sources/source.js';
import {
  absentField,
  addToSurvey,
  comparable,
  guessField,
  isTextName,
  type Survey,
  wordsOfProse,
} from './fields.js';

export interface TableLayout extends Dialect {
  /** How many rows that are not empty stand above the data: titles and the header. */
  readonly headings: number;
  readonly width: number;
  readonly columns: readonly number[];
  /** In a table of words with their counts, the column of the counts. */
  readonly countColumn?: number;
}

type Row = readonly string[];

const DELIMITERS = [',', ';', '\t', '|'];
const WORD_NAMES = ['word', 'token', 'form', 'מילה', 'gair', 'hitza'];
const COUNT_NAMES = ['count', 'frequency', 'freq', 'occurrences'];
const MOST_HEADINGS = 8;

const gaps = (row: Row): number => row.filter((cell) => cell.trim() === '').length;
const isNumber = (cell = ''): boolean => /^[\s$€£₪+-]*\d[\d\s.,:/%-]*$/.test(cell);

function sampleRows(sample: string, dialect: Dialect, isStrict = false): Row[] {
  let isBroken = false;
  const rows: Row[] = parse(sample, {
    ...parserOptions(dialect),
    relax_quotes: !isStrict,
    skip_records_with_error: true,
    on_skip: (error) => void (isBroken ||= error?.code !== 'CSV_QUOTE_NOT_CLOSED'),
    to: 300,
  });
  return isStrict && isBroken ? [] : rows.filter((row) => !isBlank(row));
}

/** The commonest number of cells, and the share of the rows that have it. */
function usualWidth(rows: readonly Row[]): { width: number; share: number } {
  const tally = new Map<number, number>();
  for (const { length } of rows) tally.set(length, (tally.get(length) ?? 0) + 1);
  const ranked = [...tally].sort((a, b) => b[1] - a[1] || Number(a[0] === 1) - Number(b[0] === 1));
  const [width, count] = ranked[0] ?? [1, 0];
  return { width, share: count / Math.max(1, rows.length) };
}

function dialectOf({ sample, format }: Source): Dialect {
  const declared = /^"?sep=(.)"?\n/.exec(sample)?.[1];
  const steadiness = (delimiter: string): number => {
    const rows = sampleRows(sample, { delimiter, quotes: delimiter !== '\t' });
    const { width, share } = usualWidth(rows);
    // A comma with a space after it is prose.
    const spaced = rows.filter((row) => row.length > 1 && row.slice(1).every((cell) => /^ \S/.test(cell)));
    return width > 1 && share >= 0.5 ? share - spaced.length / rows.length / 4 : 0;
  };
  const usual = format === 'tsv' ? '\t' : ',';
  const candidates = [usual, ...DELIMITERS.filter((delimiter) => delimiter !== usual)];
  const scores = candidates.map(steadiness);
  const best = format === 'tsv' && Math.max(...scores) < 0.9 ? 0 : scores.indexOf(Math.max(...scores));
  const delimiter = declared ?? candidates[best];
  if (delimiter !== '\t') return { delimiter, quotes: true };
  // Only a spreadsheet's TSV has cells that span lines, and it quotes without fault.
  const rows = sampleRows(sample, { delimiter, quotes: true }, true);
  const spansLines = rows.some((row) => row.some((cell) => /[\t\n]/.test(cell)));
  return { delimiter, quotes: spansLines && usualWidth(rows).share >= 0.75 };
}

/** A header's cells are short distinct labels, and something sets them apart from the cells below. */
function isHeader(row: Row, below: readonly Row[], asked: readonly string[]): boolean {
  const labels = row.map(comparable).filter(Boolean);
  if (asked.some((name) => labels.includes(name))) return true;
  const areLabels = labels.every((label) => !isNumber(label) && label.split(' ').length <= 4);
  if (!areLabels || new Set(labels).size < labels.length || labels.length < Math.min(2, row.length))
    return false;
  if (labels.some((label) => isTextName(label) || WORD_NAMES.includes(label))) return true;
  const mostly = (test: (row: Row) => boolean): boolean => below.filter(test).length > below.length * 0.7;
  return row.some((label, column) => {
    if (mostly((data) => isNumber(data[column]))) return label.trim() !== '';
    const repeats = row.some((cell, at) => below.some((data) => data[at] === cell));
    return row.length > 1 && !repeats && mostly((data) => wordsOfProse(data[column] ?? '') > 4);
  });
}

function headerIndex(rows: readonly Row[], width: number, asked: readonly string[]): number {
  for (let index = 0; index < Math.min(rows.length, MOST_HEADINGS); index++) {
    const row = rows[index];
    const isFull = row.length >= width || asked.length > 0;
    // A row that names groups of columns leaves gaps, and the header proper is below it.
    const below = rows[index + 1];
    const namesGroups =
      gaps(row) > 0 && below && gaps(below) < gaps(row) && isHeader(below, rows.slice(index + 2), asked);
    if (namesGroups && !asked.some((name) => row.map(comparable).includes(name))) continue;
    if (isFull && isHeader(row, rows.slice(index + 1), asked)) return index;
    const isTitle = row.length < width || row.filter((cell) => cell.trim()).length === 1;
    if (!isTitle || (width === 1 && asked.length === 0)) break;
  }
  return -1;
}

/** Undefined for a table with no rows. */
export function layoutOf(source: Source): TableLayout | undefined {
  if (source.sample.trim() === '') return undefined;
  const dialect = dialectOf(source);
  const rows = sampleRows(source.sample, dialect);
  const asked = (source.fields ?? []).filter((field) => !/^\d+$/.test(field)).map(comparable);
  const usual = usualWidth(rows).width;
  const header = headerIndex(rows, usual, asked);
  const headings = header >= 0 ? header + 1 : Number(/^"?sep=.\b/.test(source.sample));
  const names = header >= 0 ? rows[header].map(comparable) : [];
  const width = header >= 0 ? names.length : usual;
  const columnOf = (field: string): number => {
    const column = /^\d+$/.test(field) ? Number(field) - 1 : names.indexOf(comparable(field));
    if (column >= 0 && column < width) {
      if (names.lastIndexOf(comparable(field)) <= column) return column;
      throw new InputError(`two columns are named "${field}"; give --field a number`, { file: source.name });
    }
    throw absentField(
      field,
      rows[header] ?? Array.from({ length: width }, (_, at) => `${at + 1}`),
      source.name,
    );
  };
  const table = { ...dialect, headings, width };
  const wordColumn = names.findIndex((name) => WORD_NAMES.includes(name));
  const countColumn = names.findIndex((name) => COUNT_NAMES.includes(name));
  const columns = source.fields?.map(columnOf);
  if (wordColumn >= 0 && countColumn >= 0 && (columns ?? [wordColumn]).join() === `${wordColumn}`) {
    return { ...table, columns: [wordColumn], countColumn };
  }
  if (columns) return { ...table, columns };
  const data = rows.slice(headings);
  const isCounted = (row: Row): boolean =>
    /^\S+$/.test(row[0]) && !isNumber(row[0]) && /^[1-9]\d*$/.test(row[1]);
  if (header < 0 && width === 2 && data.length > 1 && data.every(isCounted)) {
    source.note('read as words with counts; --field 1 ignores the counts');
    return { ...table, columns: [0], countColumn: 1 };
  }
  const survey: Survey = new Map();
  const keys = Array.from({ length: width }, (_, column) => `${column}.${names[column] ?? ''}`);
  for (const row of data) keys.forEach((key, column) => addToSurvey(survey, key, row[column] ?? ''));
  const column = parseInt(guessField(survey) ?? '0');
  const label = header >= 0 ? ` ("${rows[header][column].trim()}")` : '';
  if (width > 1) source.note(`reading column ${column + 1}${label}; --field chooses another`);
  return { ...table, columns: [column] };
}
