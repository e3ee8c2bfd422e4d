// Parquet, a row group at a time, and only the columns that are wanted.
import { InputError } from '@lexmill/io';
import { looksBinary } from '@lexmill/io/internal';
import type { Row } from '@lexmill/io/tables';
import {
  parquetMetadataAsync,
  parquetReadObjects,
  parquetSchema,
  type RowGroup,
  type SchemaTree,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { isUtf8 } from 'node:buffer';
import { checkGrowth } from '../limits.js';
import { randomAccess } from '../sources/random-access.js';
import type { Source } from '../sources/source.js';
import { decodeUtf8 } from '../utf8.js';
import { absentField, addToSurvey, choosePaths, isWanted, type Survey } from './fields.js';
import { countedWords, layoutHints } from './frequencies.js';
import { frequencyLayout } from './frequency-layout.js';
import { walk } from './json-lines.js';
import { checkPages } from './parquet-pages.js';
import type { Passages } from './passage.js';

const SURVEYED_ROWS = 200;

type ParquetRow = Record<string, unknown>;

const leavesOf = (tree: SchemaTree): SchemaTree[] =>
  tree.children.length > 0 ? tree.children.flatMap(leavesOf) : [tree];
const holdsBytes = ({ element }: SchemaTree): boolean => element.type === 'BYTE_ARRAY';
const isString = ({ element }: SchemaTree): boolean =>
  element.converted_type === 'UTF8' || element.logical_type?.type === 'STRING';

/** Old writers do not mark their strings, so bytes count as text if that is plainly what they are. */
function textIn(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return value instanceof Uint8Array && isUtf8(value) && !looksBinary(value) ? decodeUtf8(value) : undefined;
}

/** Columns with unmarked bytes, such as sound, are left out unless there is no other text. */
function columnsToSurvey(columns: readonly SchemaTree[], fields: readonly string[] | undefined): string[] {
  const plain = columns.filter((column) =>
    leavesOf(column).every((leaf) => isString(leaf) || !holdsBytes(leaf)),
  );
  const isEnough =
    !fields &&
    plain.some(
      (column) => leavesOf(column).some(isString) && !/(?:^|_)(?:id|path|url)$/i.test(column.element.name),
    );
  return (isEnough ? plain : columns).map(({ element }) => element.name);
}

function surveyOf(rows: readonly ParquetRow[]): Survey {
  const survey: Survey = new Map();
  const binary = new Set<string>();
  for (const row of rows) {
    walk(row, (path, value) => {
      const text = textIn(value);
      if (text !== undefined) addToSurvey(survey, path, text);
      else if (value instanceof Uint8Array) binary.add(path);
    });
  }
  for (const path of binary) survey.delete(path);
  return survey;
}

/** A place in the file that is the group's own, by which a stretch knows its groups. */
function placeOf({ columns: [first] }: RowGroup, size: number): number {
  return Math.max(0, Math.min(size - 1, Number(first?.meta_data?.data_page_offset) || 0));
}

/** `batches` gives the rows of the source's stretch, if it is one. */
async function openParquet(source: Source) {
  const access = await randomAccess(source);
  const slice = (start: number, end = access.size): ArrayBuffer =>
    new Uint8Array(access.read(start, end - start)).buffer;
  const file = { byteLength: access.size, slice };
  const metadata = await parquetMetadataAsync(file);
  const { children } = parquetSchema(metadata);
  const names = children.map(({ element }) => element.name);
  const unpacked = metadata.row_groups.reduce((sum, group) => sum + Number(group.total_byte_size), 0);
  checkGrowth(file.byteLength, unpacked, { file: source.name, maxRatio: source.maxRatio });
  const read = (rowStart: number, rowEnd: number, columns: string[]): Promise<ParquetRow[]> =>
    parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd, columns, utf8: false });

  /** A row's `line` is its number, from 1. */
  async function* batches<Item>(
    columns: string[],
    itemOf: (row: ParquetRow, line: number) => Item,
  ): AsyncIterable<Item[]> {
    let start = 0;
    for (const group of metadata.row_groups) {
      const first = start + 1;
      start += Number(group.num_rows);
      const place = placeOf(group, access.size);
      if (source.stretch && (place < source.stretch.start || place >= source.stretch.end)) continue;
      await checkPages(file, group, columns);
      const rows = await read(first - 1, start, columns);
      yield rows.map((row, at) => itemOf(row, first + at));
    }
  }

  return { file, metadata, children, names, read, batches };
}

type Parquet = Awaited<ReturnType<typeof openParquet>>;

/** The paths of the text, or the passages of a frequency list. */
async function contentOf(
  source: Source,
  parquet: Parquet,
): Promise<{ paths: readonly string[] } | { list: Passages }> {
  const { file, metadata, children, names, read, batches } = parquet;
  const areNamed = source.fields?.every((field) => names.includes(field));
  const surveyed = columnsToSurvey(children, areNamed ? undefined : source.fields);
  if (metadata.row_groups.length > 0) await checkPages(file, metadata.row_groups[0], surveyed);
  const sample = await read(0, Math.min(SURVEYED_ROWS, Number(metadata.num_rows)), surveyed);
  const cellOf = (value: unknown): string =>
    textIn(value) ?? (typeof value === 'object' ? '' : `${value ?? ''}`);
  const tableRow = (row: ParquetRow, line: number): Row => ({
    cells: surveyed.map((name) => cellOf(row[name])),
    line,
  });
  const hints = layoutHints({ ...source, format: source.takesWeights ? 'frequencies' : 'parquet' });
  const layout = hints && frequencyLayout([{ cells: surveyed, line: 0 }, ...sample.map(tableRow)], hints);
  if (layout) return { list: countedWords(source, batches(surveyed, tableRow), { ...layout, headings: 0 }) };

  const survey = areNamed ? new Map(names.map((name) => [name, 0])) : surveyOf(sample);
  if (survey.size === 0 && sample.length > 0 && !source.fields) {
    throw new InputError(`has no column of text among: ${names.join(', ')}`, { file: source.name });
  }
  return { paths: choosePaths(source, survey) };
}

async function* readRowGroups(source: Source): Passages {
  const parquet = await openParquet(source);
  const content = source.stretch ? { paths: source.fields! } : await contentOf(source, parquet);
  if ('list' in content) return yield* content.list;
  const { paths } = content;
  const { names, batches } = parquet;
  const columnsOf = (path: string): string[] => names.filter((name) => isWanted(path, [name]));
  const absent = paths.find((path) => path !== '' && columnsOf(path).length === 0);
  if (absent !== undefined) throw absentField(absent, names, source.name);
  yield* batches([...new Set(paths.flatMap(columnsOf))], (row, line) => {
    const texts: string[] = [];
    walk(row, (path, value) => {
      const text = isWanted(path, paths) ? textIn(value) : undefined;
      if (text !== undefined) texts.push(text);
      else if (value instanceof Uint8Array && paths.includes(path))
        source.reject(`"${path}" holds binary data, not text`, line);
    });
    return { text: texts.join('\n'), line };
  });
}

function asInputError(error: unknown, { name }: Source): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`the Parquet data is truncated or damaged (${(error as Error).message})`, {
    file: name,
  });
}

export async function* readParquet(source: Source): Passages {
  try {
    yield* readRowGroups(source);
  } catch (error) {
    throw asInputError(error, source);
  }
}

/** Where a file of text in several row groups can be cut, in order, and the fields to read. */
export async function parquetCuts(
  source: Source,
): Promise<{ cuts: number[]; fields: readonly string[] } | undefined> {
  try {
    const parquet = await openParquet(source);
    const cuts = parquet.metadata.row_groups.map((group) => placeOf(group, parquet.file.byteLength));
    const content = cuts.length > 1 ? await contentOf(source, parquet) : undefined;
    return content && 'paths' in content
      ? { cuts: cuts.sort((a, b) => a - b), fields: content.paths }
      : undefined;
  } catch (error) {
    throw asInputError(error, source);
  }
}
