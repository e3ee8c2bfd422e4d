// Works out from a table's first rows where its header is and which cells to read.
import { InputError } from '@lexmill/io';
import { type Dialect, dialectOf, sampleRows, usualWidth } from '@lexmill/io/tables';
import type { Source, TableLayout } from '../sources/source.js';
import {
  absentField,
  addToSurvey,
  comparable,
  guessField,
  isTextName,
  type Survey,
  wordsOfProse,
} from './fields.js';
import { isWordName } from './frequency-layout.js';

type Row = readonly string[];

const MOST_HEADINGS = 8;

const gaps = (row: Row): number => row.filter((cell) => cell.trim() === '').length;
const isNumber = (cell = ''): boolean => /^[\s$€£₪+-]*\d[\d\s.,:/%-]*$/.test(cell);

/** A header's cells are short distinct labels, and something sets them apart from the cells below. */
function isHeader(row: Row, below: readonly Row[], asked: readonly string[]): boolean {
  const labels = row.map(comparable).filter(Boolean);
  if (asked.some((name) => labels.includes(name))) return true;
  const areLabels = labels.every((label) => !isNumber(label) && label.split(' ').length <= 4);
  if (!areLabels || new Set(labels).size < labels.length || labels.length < Math.min(2, row.length))
    return false;
  if (labels.some((label) => isTextName(label) || isWordName(label))) return true;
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

export function dialectIn({ sample, format }: Source): Dialect {
  return dialectOf(sample, { promised: format === 'tsv' ? '\t' : ',' })!;
}

/** Undefined for a table with no rows. */
export function layoutOf(source: Source): TableLayout | undefined {
  if (source.sample.trim() === '') return undefined;
  const dialect = dialectIn(source);
  const sampled = sampleRows(source.sample, dialect);
  const rows = sampled.map(({ cells }) => cells);
  const asked = (source.fields ?? []).filter((field) => !/^\d+$/.test(field)).map(comparable);
  const usual = usualWidth(sampled).width;
  const header = headerIndex(rows, usual, asked);
  const headings = header + 1;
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
  const table = { dialect, headings, width };
  if (source.fields) return { ...table, columns: source.fields.map(columnOf) };
  const data = rows.slice(headings);
  const survey: Survey = new Map();
  const keys = Array.from({ length: width }, (_, column) => `${column}.${names[column] ?? ''}`);
  for (const row of data) keys.forEach((key, column) => addToSurvey(survey, key, row[column] ?? ''));
  const column = parseInt(guessField(survey) ?? '0');
  const label = header >= 0 ? ` ("${rows[header][column].trim()}")` : '';
  if (width > 1) source.note(`reading column ${column + 1}${label}; --field chooses another`);
  return { ...table, columns: [column] };
}
