// The record: who decided what, when and why. Each person has a file, and lines are only ever added to it, so
// git has nothing to reconcile. An `undo` line names the decisions that it takes back, so clocks need not agree.
import { InputError } from '@lexmill/io';
import { basename, dirname, extname, join } from 'node:path';
import { cellOf, type Decision, type Ruling, RULINGS } from './decision.js';

const VERSION = 1;
const COLUMNS = ['date', 'author', 'decision', 'lemma', 'text', 'forms', 'note', 'list', 'id'];
export const RECORD_HEAD = [`# lexmill triage record, version ${VERSION}`, COLUMNS.join('\t')];

export const REJECTED_FILE = 'triage-rejected.tsv';
const RECORD_FOLDER = 'triage-record';

/** The `text` of an undo is the ids that it takes back. */
export type RecordLine = Omit<Decision, 'verdict'> & { readonly verdict: Ruling | 'undo' };

/** The record lies beside the rejections, so that one path names both. */
export function recordFolderOf(rejected: string): string {
  const name = basename(rejected);
  return join(
    dirname(rejected),
    name === REJECTED_FILE ? RECORD_FOLDER : `${basename(name, extname(name))}-record`,
  );
}

export function rejectedFileOf(folder: string): string {
  const name = basename(folder);
  return join(
    dirname(folder),
    name === RECORD_FOLDER ? REJECTED_FILE : `${name.replace(/-record$/, '')}.tsv`,
  );
}

export const isRecord = (lines: readonly string[]): boolean =>
  /^# lexmill triage record/.test(lines[0] ?? '');

export function recordLine(line: Omit<RecordLine, 'place'>): string {
  const { date, author, verdict, lemma, text, forms, note, list, id } = line;
  return [date, author, verdict, lemma, text, forms.join(' '), note, list, id].map(cellOf).join('\t');
}

export function parseRecord(lines: readonly string[], file: string): RecordLine[] {
  return lines.flatMap((line, index): RecordLine[] => {
    const version = Number(/^# lexmill triage record, version (\d+)/.exec(line)?.[1]);
    if (version > VERSION)
      throw new InputError(`has version ${version}, which needs a newer lexmill`, { file });
    const [date, author, decision, lemma, text, forms, note, list, id] = line.split('\t').map(cellOf);
    if (line.trim() === '' || date.startsWith('#') || date === COLUMNS[0]) return [];
    const place = { file, line: index + 1 };
    if (!id) throw new InputError(`expected ${COLUMNS.length} cells: ${COLUMNS.join(', ')}`, place);
    const verdict = [...RULINGS, 'undo' as const].find((known) => known === decision.toLowerCase());
    if (!verdict)
      throw new InputError(`unknown decision "${decision}"; expected ${RULINGS.join(', ')} or undo`, place);
    if (!/^\d{4}-\d\d-\d\d/.test(date))
      throw new InputError(`"${date}" is not a date like 2025-03-31`, place);
    return [
      { date, author, verdict, lemma, text, forms: forms ? forms.split(' ') : [], note, list, id, place },
    ];
  });
}
