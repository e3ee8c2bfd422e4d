// The one reader of delimited tables: corpora, frequency lists, misspelling pairs, sheets and thesauri.
import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../input-error.js';

export interface Row {
  readonly cells: readonly string[];
  /** The line that it starts on. */
  readonly line: number;
}

export interface Dialect {
  readonly delimiter: string;
  /** Whether a quoted cell may hold delimiters and line ends. In the usual TSV it may not. */
  readonly quotes: boolean;
  /** Whether spaces may stand before a quoted cell, as in `a, "b, c"`. */
  readonly isPadded?: boolean;
}

/** Columns with any white space between them, as `uniq -c` writes. */
export const SPACES: Dialect = { delimiter: ' ', quotes: false };

/** Excel's way to name the delimiter, on the first line. */
export const DECLARED_DELIMITER = /^"?sep=(.)"?[\t,;|]*(?:[\r\n]|$)/i;

const UNCLOSED_QUOTE = 'a quoted cell is never closed';

export const linesOf = (text: string, most?: number): string[] => text.split(/\r\n?|\n/, most);

/** With its cells trimmed, and without the empty ones at the end. */
export function tidied({ cells, line }: Row): Row {
  const trimmed = cells.map((cell) => cell.trim());
  return { cells: trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1), line };
}

/** A spreadsheet may wrap a cell in quotes even where a quote is otherwise just a character. */
function unwrapped(cell: string): string {
  if (cell.length < 2 || cell[0] !== '"' || !cell.endsWith('"')) return cell;
  const inside = cell.slice(1, -1);
  return inside.replaceAll('""', '').includes('"') ? cell : inside.replaceAll('""', '"');
}

export interface RowReader {
  /** Takes whole lines, and gives the rows that they complete, leaving out empty ones. */
  write(lines: string): Row[];
  /** The rows that are complete, of those that it has put off reading. */
  flush(): Row[];
  end(): Row[];
  /** Counts lines that were read some other way. No row may be open. */
  skip(lines: number): void;
  /** The line on which the open row starts, or else the next one. */
  readonly line: number;
  /** The length of the row that is still open. */
  readonly held: number;
}

/** `reject` is told of each line that is lost to bad quoting, with the line where the fault starts. */
export function rowReader(dialect: Dialect, reject: (reason: string, line: number) => void): RowReader {
  const { delimiter, quotes } = dialect;
  let rows: Row[] = [];
  let line = 1;
  let held = '';
  /** An open row is parsed again only once it has doubled, which keeps the whole linear. */
  let due = 0;

  function add(cells: string[]): void {
    const isDeclaration = line === 1 && DECLARED_DELIMITER.test(cells.join(delimiter));
    if (!isDeclaration && cells.some((cell) => cell.trim() !== '')) rows.push({ cells, line });
  }

  function split(text: string): void {
    const lines = linesOf(text);
    if (lines.at(-1) === '') lines.pop();
    for (const content of lines) {
      add(delimiter === ' ' ? content.trim().split(/[ \t]+/) : content.split(delimiter).map(unwrapped));
      line++;
    }
  }

  function addRecord(cells: string[]): undefined {
    const long = cells.filter((cell) => cell.includes('\n'));
    // The parser keeps the opening quote of a cell whose quoting is wrong.
    if (long.some((cell) => /^"[^"\n]*\n[^"]*"[^\s.,;:!?)]/.test(cell))) reject(UNCLOSED_QUOTE, line);
    else add(cells);
    line += long.reduce((lines, cell) => lines + cell.split('\n').length - 1, 1);
  }

  /** Returns the text of the last row, if a quote leaves it open. */
  function parseQuoted(text: string): string {
    const first = line;
    try {
      // Hebrew acronyms put quotes inside cells that nobody quoted.
      const lenient = { relax_column_count: true, relax_quotes: true, ltrim: dialect.isPadded };
      parse(text, { ...lenient, delimiter, record_delimiter: '\n', on_record: addRecord });
      return '';
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      let start = 0;
      for (let done = first; done < line; done++) start = text.indexOf('\n', start) + 1;
      return text.slice(start);
    }
  }

  function take(text: string, isLast: boolean): Row[] {
    rows = [];
    if (!quotes || (held === '' && !text.includes('"'))) split(text);
    else if ((held += text.replace(/\r\n?/g, '\n')).length >= due || isLast) {
      held = parseQuoted(held);
      due = held.length * 2;
    }
    if (isLast && held !== '') linesOf(held.trimEnd()).forEach(() => reject(UNCLOSED_QUOTE, line));
    return rows;
  }

  return {
    write: (lines) => take(lines, false),
    flush() {
      due = 0;
      return take('', false);
    },
    end: () => take('', true),
    skip: (lines) => void (line += lines),
    get line() {
      return line;
    },
    get held() {
      return held.length;
    },
  };
}

/** The rows of a whole table that are not empty, tidied. */
export function rowsOf(text: string, dialect: Dialect, file?: string): Row[] {
  const reader = rowReader(dialect, (reason, line) => {
    throw new InputError(`${reason}; mend it, or save the table again`, { file, line });
  });
  return reader.write(text).concat(reader.end()).map(tidied);
}
