// Parquet, a row group at a time, and only the columns that are wanted.
import { InputError } from '@lexmill/io';
import { asyncBufferFromFile, parquetMetadataAsync, parquetReadObjects, parquetSchema } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { STANDARD_INPUT } from '../inputs.js';
import { HIGHEST_RATIO, RATIO_APPLIES_FROM } from '../limits.js';
import type { Source } from '../sources/source.js';
import { absentField, choosePaths, isWanted, type Survey } from './fields.js';
import { surveyRecord, textAt } from './json-lines.js';
import type { Passages } from './passage.js';

const SURVEYED_ROWS = 200;

async function* readRowGroups(source: Source): Passages {
  const file = await asyncBufferFromFile(source.file);
  const metadata = await parquetMetadataAsync(file);
  const names = parquetSchema(metadata).children.map(({ element }) => element.name);
  const unpacked = metadata.row_groups.reduce((sum, group) => sum + Number(group.total_byte_size), 0);
  const ratio = source.maxRatio ?? HIGHEST_RATIO;
  if (unpacked > RATIO_APPLIES_FROM && unpacked > file.byteLength * ratio) {
    throw new InputError(`unpacks to over ${ratio} times its size; if that is right, raise --max-ratio`, {
      file: source.name,
    });
  }
  const read = (rowStart: number, rowEnd: number, columns?: string[]): Promise<unknown[]> =>
    parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd, columns });
  const survey: Survey = new Map();
  if (source.fields?.every((field) => names.includes(field))) for (const name of names) survey.set(name, 0);
  else
    for (const row of await read(0, Math.min(SURVEYED_ROWS, Number(metadata.num_rows))))
      surveyRecord(survey, row);
  const paths = choosePaths(source, survey);
  const columnsOf = (path: string): string[] => names.filter((name) => isWanted(path, [name]));
  const absent = paths.find((path) => path !== '' && columnsOf(path).length === 0);
  if (absent !== undefined) throw absentField(absent, names, source.name);
  let start = 0;
  for (const group of metadata.row_groups) {
    const rows = await read(start, (start += Number(group.num_rows)), [...new Set(paths.flatMap(columnsOf))]);
    yield rows.map((row) => ({ text: textAt(row, paths) ?? '' }));
  }
}

export async function* readParquet(source: Source): Passages {
  if (source.file === STANDARD_INPUT || !source.isSeekable) {
    throw new InputError('Parquet is read from its end, so give it as a plain file', { file: source.name });
  }
  try {
    yield* readRowGroups(source);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`the Parquet data is truncated or damaged (${(error as Error).message})`, {
      file: source.name,
    });
  }
}
