// Small tables that people keep by hand or in a spreadsheet: misspelling pairs and frequency lists.
import { CsvError, type Options, parse } from 'csv-parse/sync';
import { InputError } from '../input-error.js';

export interface Row {
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: readonly string[];
  readonly line: number;
}

export interface Dialect {
  readonly delimiter: string;
  /** False for the usual TSV, where a quote is just a character. */
  readonly quotes: boolean;
}

export function parserOptions({ delimiter, quotes }: Dialect): Options {
  return {
    delimiter,
    quote: quotes ? '"' : false,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    // Hebrew acronyms put quotes inside cells that nobody quoted.
    relax_quotes: true,
  };
}

export const isBlank = (row: readonly string[]): boolean => row.every((cell) => cell.trim() === '');

const DELIMITERS = ['\t', ',', ';', '|'];
const SAMPLED_LINES = 200;

export const linesOf = (text: string, most?: number): string[] => text.split(/\r\n?|\n/, most);

/** The delimiter that most lines have outside quotes, if half of them have one. A tab wins a near tie. */
export function delimiterOf(text: string): string | undefined {
  const declared = /^"?sep=(.)"?[\r\n]/.exec(text)?.[1];
  if (declared) return declared;
  const lines = linesOf(text, SAMPLED_LINES)
    .filter((line) => line.trim() !== '' && !line.startsWith('#'))
    .map((line) => line.replace(/(?<=^|[\t,;|] ?)"(?:[^"]|"")*"(?=$|[\t,;|])/g, 'x'));
  const shares = DELIMITERS.map((mark) => lines.filter((line) => line.includes(mark)).length / lines.length);
  const best = Math.max(...shares);
  return best >= 0.5 ? DELIMITERS[shares[0] >= 0.5 ? 0 : shares.indexOf(best)] : undefined;
}

function withoutPadding(cells: string[]): string[] {
  const trimmed = cells.map((cell) => cell.trim());
  return trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
}

/** The rows that are not empty. */
export function delimitedRows(text: string, delimiter: string, file: string): Row[] {
  const rows: Row[] = [];
  const add = (cells: string[], line: number): void => {
    if (!isBlank(cells) && !(line === 1 && cells[0].startsWith('sep=')))
      rows.push({ cells: withoutPadding(cells), line });
  };
  if (delimiter === '\t' || !text.includes('"')) {
    // In a TSV a quote is a character, unless a spreadsheet has wrapped the whole cell in them.
    const unquoted = (cell: string): string =>
      /^"(?:[^"]|"")*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
    linesOf(text).forEach((line, at) => add(line.split(delimiter).map(unquoted), at + 1));
    return rows;
  }
  try {
    parse(text, {
      ...parserOptions({ delimiter, quotes: true }),
      ltrim: true,
      on_record: (cells: string[], { lines }) => void add(cells, lines),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError('a quoted cell is not closed as it should be', {
      file,
      line: (rows.at(-1)?.line ?? 0) + 1,
    });
  }
  return rows;
}

/** A count or a weight. Groups of three digits are thousands; any other point or comma is decimal. */
export function numberIn(cell: string): number | undefined {
  if (/^\d+$/.test(cell)) return Number(cell);
  if (/^[1-9]\d{0,2}([ ,.'’\u00a0\u202f])\d{3}(\1\d{3})*$/.test(cell)) return Number(cell.replace(/\D/g, ''));
  if (/^[1-9]\d{0,2}([ ,.'’\u00a0\u202f])\d{3}(\1\d{3})*(?!\1)[.,]\d+$/.test(cell)) {
    return Number(cell.replace(/\D(?=.*\D)/g, '').replace(',', '.'));
  }
  return /^\+?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(cell) ? Number(cell.replace(',', '.')) : undefined;
}
