import { InputError } from '@lexmill/io';
import { type Dialect, type Row, rowReader } from '@lexmill/io/tables';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import type { Source } from '../sources/source.js';
import { stretchesOf } from './stretches.js';

/** The rows of a table of any size, in batches. */
export async function* tableRows(source: Source, dialect: Dialect): AsyncIterable<Row[]> {
  const reader = rowReader(dialect, source.reject);
  let lastLine = 0;
  for await (const { text } of stretchesOf(source, 'line')) {
    const rows = reader.write(text);
    lastLine = rows.at(-1)?.line ?? lastLine;
    yield rows;
    if (reader.held > LONGEST_RECORD) {
      throw new InputError(`${RECORD_TOO_LONG}; close its quoted cell`, {
        file: source.name,
        line: lastLine + 1,
      });
    }
  }
  yield reader.end();
}
