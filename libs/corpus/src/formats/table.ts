import { isBlank, parserOptions } from '@lexmill/io/tables';
import { Parser } from 'csv-parse';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import { blocksOf, countLines } from '../sources/blocks.js';
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';
import { mapLines } from './stretches.js';
import { layoutOf, type TableLayout } from './table-layout.js';

type RowReader = (cells: string[], line: number) => Passage | undefined;

const UNCLOSED_QUOTE = 'a quoted cell is never closed';

function rowReader(
  source: Source,
  { headings, width, columns, countColumn, delimiter }: TableLayout,
): RowReader {
  let seen = 0;
  const needed = Math.max(...columns, countColumn ?? 0) + 1;
  return (cells, line) => {
    if (isBlank(cells) || seen++ < headings) return undefined;
    // In a table of one column, a separator can only be part of the text.
    if (width === 1) return { text: cells.join(delimiter), line };
    if (cells.length < needed || (cells.length > width && !isBlank(cells.slice(width)))) {
      source.reject(`expected ${width} cells, found ${cells.length}`, line);
      return undefined;
    }
    const text = columns.length === 1 ? cells[columns[0]] : columns.map((column) => cells[column]).join('\n');
    if (countColumn === undefined) return { text, line };
    const count = cells[countColumn].trim().replace(/[,\s](?=\d{3}\b)/g, '');
    if (/^\d{1,15}$/.test(count)) return { text, line, count: Number(count) };
    source.reject('the count is not a whole number', line);
    return undefined;
  };
}

/** A spreadsheet quotes a cell that holds a quote, even where nothing else in the file is quoted. */
function unquoted(cell: string): string {
  return cell.startsWith('"') && cell.endsWith('"') && cell.includes('""')
    ? cell.slice(1, -1).replaceAll('""', '"')
    : cell;
}

async function* readQuoted(source: Source, layout: TableLayout, read: RowReader): Passages {
  const passages: Passage[] = [];
  const problems: [reason: string, line: number][] = [];
  let line = 1;
  let linesFed = 0;
  const parser = new Parser({ ...parserOptions(layout), max_record_size: LONGEST_RECORD });
  const drain = (): void => {
    for (let cells: string[] | null; (cells = parser.read()) !== null;) {
      const long = cells.filter((cell) => cell.includes('\n'));
      // The parser keeps the opening quote of a cell whose quoting is wrong.
      const swallowsRows = long.some((cell) => /^"[^"]*\n[^"]*"[^\s.,;:!?)]/.test(cell));
      if (swallowsRows) source.reject(UNCLOSED_QUOTE, line);
      const passage = swallowsRows ? undefined : read(cells, line);
      if (passage) passages.push(passage);
      line += long.reduce((lines, cell) => lines + cell.split('\n').length - 1, 1);
    }
  };
  parser.on('error', () => {});
  const step = async (act: (done: (error?: Error | null) => void) => void): Promise<void> => {
    const outcome = new Promise<Error | null | undefined>(act);
    drain();
    const error = await outcome;
    drain();
    if (error) problems.push([/max/i.test(error.message) ? RECORD_TOO_LONG : UNCLOSED_QUOTE, line]);
  };
  const blocks = blocksOf(source.chunks, 'line', (reason, lines) =>
    source.reject(reason, linesFed + lines + 1),
  );
  for await (const block of blocks) {
    await step((done) => parser.write(Buffer.from(block), done));
    linesFed += countLines(block);
    yield passages.splice(0);
    if (problems.length > 0) break;
  }
  if (problems.length === 0) await step((done) => parser.end(done));
  // Every line after an unclosed quote is lost with it.
  for (const [reason, from] of problems)
    for (let lost = from; lost <= linesFed; lost++) source.reject(reason, from);
  yield passages;
}

export async function* readTable(source: Source): Passages {
  const layout = layoutOf(source);
  if (!layout) return;
  const read = rowReader(source, layout);
  if (layout.quotes) yield* readQuoted(source, layout, read);
  else yield* mapLines(source, (text, line) => read(text.split(layout.delimiter).map(unquoted), line));
}
