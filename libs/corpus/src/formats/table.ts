import type { Row } from '@lexmill/io/tables';
import type { Source } from '../sources/source.js';
import { findList, readFrequencies } from './frequencies.js';
import type { Passage, Passages } from './passage.js';
import { layoutOf } from './table-layout.js';
import { tableRows } from './table-rows.js';

export async function* readTable(source: Source): Passages {
  const list = findList(source.sample, source);
  if (list) return yield* readFrequencies(source, list);
  const layout = layoutOf(source);
  if (!layout) return;
  const { headings, width, columns, dialect } = layout;
  const needed = Math.max(...columns) + 1;
  let seen = 0;
  function read({ cells, line }: Row): Passage | undefined {
    if (seen++ < headings) return undefined;
    // In a table of one column, a separator can only be part of the text.
    if (width === 1) return { text: cells.join(dialect.delimiter), line };
    if (cells.length < needed || (cells.length > width && cells.slice(width).some((cell) => cell.trim()))) {
      source.reject(`expected ${width} cells, found ${cells.length}`, line);
      return undefined;
    }
    return {
      text: columns.length === 1 ? cells[columns[0]] : columns.map((at) => cells[at]).join('\n'),
      line,
    };
  }
  for await (const rows of tableRows(source, dialect)) yield rows.flatMap((row) => read(row) ?? []);
}
