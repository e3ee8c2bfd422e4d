// Reads decisions back from a triage report that was filled in with a spreadsheet.
import { InputError } from '@lexmill/io';
import { readText, withoutGuard } from '@lexmill/io/node';
import { parse } from 'csv-parse/sync';
import { readFileSync, statSync } from 'node:fs';
import type { Rejection } from './decisions.js';
import type { Morphology } from './morphology.js';

export interface SheetDecisions {
  readonly entries: string[];
  readonly rejections: Rejection[];
  readonly undecided: number;
}

const DECISIONS = new Map<string, 'accept' | Rejection['verdict']>([
  ...['accept', 'accepted', 'a', 'yes', 'y'].map((typed) => [typed, 'accept'] as const),
  ...['misspelling', 'misspelt', 'misspelled', 'm'].map((typed) => [typed, 'misspelling'] as const),
  ...['ignore', 'ignored', 'i', 'no', 'n'].map((typed) => [typed, 'ignore'] as const),
]);
const SEPARATORS = ['\t', ',', ';', '|'];
const HEADER_WITHIN_LINES = 50;

/** Without a spreadsheet's padding, and without the apostrophe that kept a cell from running as a formula. */
const cellText = (cell = ''): string =>
  cell
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, '')
    .normalize('NFC')
    .trim()
    .replace(/^'(?=[=+\-@])/, '');

function findHeader(
  lines: readonly string[],
  file: string,
): { at: number; delimiter: string; names: string[] } {
  for (const [at, line] of lines.slice(0, HEADER_WITHIN_LINES).entries()) {
    for (const delimiter of SEPARATORS) {
      const names = line.split(delimiter).map((name) => cellText(name.replaceAll('"', '')).toLowerCase());
      if (!names.includes('lemma') || !names.includes('decision')) continue;
      const twice = ['lemma', 'decision', 'entries'].find(
        (name) => names.indexOf(name) !== names.lastIndexOf(name),
      );
      if (twice) throw new InputError(`two columns are named "${twice}"; remove one`, { file, line: at + 1 });
      return { at, delimiter, names };
    }
  }
  throw new InputError(
    'has no "lemma" and "decision" columns; start from "triage -o sheet.csv" and save it as CSV',
    { file },
  );
}

/** Each record below the header, by column name, with the line on which it ends. */
function readRecords(file: string): { line: number; cell: (name: string) => string }[] {
  const lines = readText(file).split(/\r\n?|\n/);
  const { at, delimiter, names } = findHeader(lines, file);
  const body = lines.slice(at + 1);
  const byName = (cells: readonly string[]) => (name: string) => cellText(cells[names.indexOf(name)]);
  if (delimiter === '\t') {
    // lexmill's own TSV quotes nothing, and a context may open with a quotation mark. A spreadsheet's does.
    const unquoted = (cell: string): string =>
      /^"([^"]|"")*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
    return body.map((text, index) => ({
      line: at + index + 2,
      cell: byName(text.split('\t').map(unquoted)),
    }));
  }
  try {
    const options = {
      delimiter,
      record_delimiter: '\n',
      info: true,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
    };
    const records = parse(body.join('\n'), options) as unknown as {
      record: string[];
      info: { lines: number };
    }[];
    return records.map(({ record, info }) => ({ line: at + 1 + info.lines, cell: byName(record) }));
  } catch (error) {
    const line = at + 1 + ((error as { lines?: number }).lines ?? 1);
    throw new InputError('a quotation mark is not closed; save the sheet again as CSV', { file, line });
  }
}

/** Refuses to let a new report take the place of a sheet in which someone has written decisions. */
export function refuseFilledSheet(file: string): void {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return;
  const cure = 'name another file, or --apply this one and then remove it';
  let filled: number;
  try {
    const records = withoutGuard(() => readRecords(file));
    filled = records.filter(({ cell }) => !/^(decision)?$/i.test(cell('decision'))).length;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A sheet too damaged to read may hold decisions all the same.
    if (!/decision/i.test(readFileSync(file, 'latin1').replaceAll('\0', ''))) return;
    if (error.reason.includes('has no "lemma"')) return;
    throw new InputError(`may hold decisions, but cannot be read (${error.reason}); name another file`, {
      file,
    });
  }
  if (filled === 0) return;
  throw new InputError(`has ${filled} filled-in decision${filled === 1 ? '' : 's'}; ${cure}`, { file });
}

/** Throws one error with a line for each faulty row, so that a sheet is applied whole or not at all. */
export function readSheet(file: string, morphology: Pick<Morphology, 'read'>): SheetDecisions {
  const entries: string[] = [];
  const rejections: Rejection[] = [];
  const faults: string[] = [];
  let undecided = 0;
  const list = (cell: string): string[] => cell.split(/\s*(?:;\s|\n)\s*/).filter(Boolean);
  for (const { line, cell } of readRecords(file)) {
    const lemma = cell('lemma');
    const typed = cell('decision').toLowerCase();
    if (typed === '' || typed === 'decision') {
      undecided += Number(typed === '' && lemma !== '');
      continue;
    }
    const choice = /^\d+([.,]0+)?$/.test(typed) ? parseInt(typed) : undefined;
    const decision = choice === undefined ? DECISIONS.get(typed) : 'accept';
    try {
      if (!decision)
        throw new InputError(
          `unknown decision "${typed}"; write accept, an entry's number, misspelling or ignore`,
        );
      if (decision === 'accept') {
        const entry = list(cell('entries'))[(choice ?? 1) - 1];
        if (!entry) throw new InputError(`the entries column has no entry ${choice ?? 'to accept'}`);
        entries.push(morphology.read(entry).line);
      } else {
        if (!/^\S+$/.test(lemma)) throw new InputError('the lemma column needs one word');
        const correction = decision === 'misspelling' ? cell('correction') : '';
        rejections.push({ lemma, verdict: decision, correction, forms: list(cell('forms') || lemma) });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(
        ...error.message.split('\n').map((reason) => new InputError(reason, { file, line }).message),
      );
    }
  }
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  return { entries, rejections, undecided };
}
