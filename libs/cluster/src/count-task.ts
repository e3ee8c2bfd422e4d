import { countJob, type CountTask, INPUT_FORMATS, isTokenRules, type Layout } from '@lexmill/corpus/internal';
import { InputError } from '@lexmill/io';
import { statSync } from 'node:fs';
import { WARNING, NotHere, type Workplace } from './workplace.js';

const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0;

function areSettings(settings?: { format?: string; encoding?: unknown; fields?: unknown }): boolean {
  const { format = 'text', encoding = '', fields = [] } = settings ?? { format: '' };
  const areFields = Array.isArray(fields) && fields.every((field) => typeof field === 'string');
  return INPUT_FORMATS.some((known) => known === format) && typeof encoding === 'string' && areFields;
}

function isLayout(layout: Layout): boolean {
  if (!areSettings(layout)) return false;
  if (!layout.table) return true;
  const { dialect, headings, width, columns } = layout.table;
  if (dialect?.delimiter !== '\t' || dialect.quotes) return false;
  const isColumn = (column: number): boolean => isCount(column) && column < width;
  return isCount(headings) && isCount(width) && Array.isArray(columns) && columns.every(isColumn);
}

function isCountTask(value: unknown): value is CountTask {
  const { parts, fileSizes, rules, settings } = (value ?? {}) as Partial<CountTask>;
  const isPart = (part: CountTask['parts'][number]): boolean =>
    !!part &&
    (!part.range || (isCount(part.range.start) && isCount(part.range.end) && isLayout(part.layout)));
  return (
    Array.isArray(parts) &&
    parts.every(isPart) &&
    Array.isArray(fileSizes) &&
    isTokenRules(rules) &&
    areSettings(settings)
  );
}

/** Counts some parts of a corpus into the bytes of a counts file. */
export async function* countTask(
  task: unknown,
  { confine, budget, onNote }: Workplace,
): AsyncIterable<Uint8Array> {
  if (!isCountTask(task)) throw new InputError('the job is malformed');
  task.parts.forEach(({ file }, index) => {
    const stats = statSync(confine(file));
    if (!stats.isFile() || stats.size !== task.fileSizes[index]) {
      throw new NotHere('is not the same file on this worker; all machines must share the storage', {
        file,
      });
    }
  });
  yield* countJob(task, { budget, onNote, onWarning: (message) => onNote(WARNING + message) });
}
