import { InputError } from '@lexmill/io';
import { type Dialect, type Row, rowReader } from '@lexmill/io/tables';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import type { Source } from '../sources/source.js';
import { stretchesOf } from './stretches.js';

/** Refuses a row that has stayed open for too long. */
export function checkOpenRow({ held, line }: ReturnType<typeof rowReader>, { name }: Source): void {
  if (held <= LONGEST_RECORD) return;
  throw new InputError(`${RECORD_TOO_LONG}; close its quoted cell`, { file: name, line });
}

/** The rows of a table of any size, in batches. */
export async function* tableRows(source: Source, dialect: Dialect): AsyncIterable<Row[]> {
  const reader = rowReader(dialect, source.reject);
  for await (const { text } of stretchesOf(source, 'line')) {
    yield reader.write(text);
    checkOpenRow(reader, source);
  }
  yield reader.end();
}
