// Reads decisions back from a triage report that was filled in with a spreadsheet.
import type { Dictionary } from '@lexmill/dictionaries';
import { decodeText, InputError, type Place } from '@lexmill/io';
import { settleEncoding } from '@lexmill/io/internal';
import { readBytes, withoutGuard } from '@lexmill/io/node';
import { dialectOf, type Row, rowsOf } from '@lexmill/io/tables';
import { isWorkbook, readWorkbook } from '@lexmill/report';
import { dictionaryHints } from '@lexmill/survey';
import { type Choice, splitComment } from '@lexmill/survey/decisions';
import { statSync } from 'node:fs';
import { correctionsOf } from './corrections.js';
import { acceptance, currentSpelling, joinNotes, misspelling, readTyped } from './decisions/choices.js';
import type { Morphology } from './morphology.js';
import { refuseLostLetters, refuseOtherLanguage, refuseOtherScript } from './sheet-checks.js';

export interface SheetDecisions {
  /** Those of each decided row. */
  readonly choices: Choice[][];
  readonly undecided: number;
}

const DECISIONS = new Map<string, 'accept' | 'misspelling' | 'ignore' | 'later'>([
  ...['accept', 'accepted', 'a', 'yes', 'y'].map((typed) => [typed, 'accept'] as const),
  ...['misspelling', 'misspelt', 'misspelled', 'm'].map((typed) => [typed, 'misspelling'] as const),
  ...['ignore', 'ignored', 'i', 'no', 'n'].map((typed) => [typed, 'ignore'] as const),
  ...['later', 'l'].map((typed) => [typed, 'later'] as const),
]);

/** Without a spreadsheet's padding, and without the apostrophe that kept a cell from running as a formula. */
const cellText = (cell = ''): string =>
  cell
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g, '')
    .normalize('NFC')
    .trim()
    .replace(/^'(?=[=+\-@])/, '');

const namesIn = (cells: readonly string[]): string[] => cells.map((cell) => cellText(cell).toLowerCase());
type HeaderTest = (cells: readonly string[]) => boolean;
/** Knows a header by `decision` and one of these other columns. */
const headerWith =
  (...others: string[]): HeaderTest =>
  (cells) =>
    namesIn(cells).includes('decision') && namesIn(cells).some((name) => others.includes(name));

interface SheetRecord {
  /** Names the sheet too, if the workbook has several. */
  readonly place: Place;
  cell(name: string): string;
}

/** Each record below the header, by column name. Undefined if there is no header. */
function recordsIn(rows: readonly Row[], isHeader: HeaderTest, file: string): SheetRecord[] | undefined {
  const at = rows.findIndex(({ cells }) => isHeader(cells));
  if (at < 0) return undefined;
  const names = namesIn(rows[at].cells);
  const twice = ['lemma', 'decision', 'entries'].find(
    (name) => names.indexOf(name) !== names.lastIndexOf(name),
  );
  if (twice)
    throw new InputError(`two columns are named "${twice}"; remove one`, { file, line: rows[at].line });
  return rows.slice(at + 1).map(({ cells, line }) => ({
    place: { file, line },
    cell: (name) => cellText(cells[names.indexOf(name)]),
  }));
}

/** Of a delimited table, or of every sheet of a workbook that has the header. */
async function readRecords(
  bytes: Uint8Array,
  isHeader: HeaderTest,
  file: string,
  dictionary?: Dictionary,
): Promise<SheetRecord[] | undefined> {
  if (!isWorkbook(bytes)) {
    const { orthography, knows } = dictionaryHints(dictionary ? [dictionary] : []);
    const encoding =
      dictionary && (await settleEncoding(bytes, { file, dictionary: { ...orthography!, knows } }));
    const text = decodeText(bytes, { file, encoding });
    const dialect = dialectOf(text, { isHeader });
    return dialect && recordsIn(rowsOf(text, dialect, file), isHeader, file);
  }
  const sheets = await readWorkbook(bytes, file);
  const found = sheets.map(({ name, rows }) =>
    recordsIn(rows, isHeader, sheets.length > 1 ? `${file}[${name}]` : file),
  );
  return found.some(Boolean) ? found.flatMap((records) => records ?? []) : undefined;
}

/** Refuses to let a new report take the place of a sheet in which someone has written decisions. */
export async function refuseFilledSheet(file: string): Promise<void> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return;
  const bytes = withoutGuard(() => readBytes(file));
  const records = await readRecords(bytes, headerWith('lemma', 'entries', 'forms', 'kind'), file).catch(
    (error) => {
      if (!(error instanceof InputError)) throw error;
      // A sheet too damaged to read may hold decisions all the same.
      if (!isWorkbook(bytes) && !/decision/i.test(Buffer.from(bytes).toString().replaceAll('\0', '')))
        return [];
      throw new InputError(`may hold decisions, but cannot be read (${error.reason}); name another file`, {
        file,
      });
    },
  );
  const filled = records?.filter(({ cell }) => !/^(decision)?$/i.test(cell('decision'))).length;
  if (!filled) return;
  const cure = 'name another file, or --apply this one and then remove it';
  throw new InputError(`has ${filled} filled-in decision${filled === 1 ? '' : 's'}; ${cure}`, { file });
}

const list = (cell: string): string[] => cell.split(/\s*(?:;\s|\n)\s*/).filter(Boolean);

/** Those of the `corrections` column hold while `correction` agrees with it. Otherwise they follow `correction`. */
function correctionsIn(
  cell: SheetRecord['cell'],
  forms: readonly string[],
  dictionary?: Dictionary,
): string[] {
  const listed = new Map(list(cell('corrections')).map((pair) => pair.split(/\s*->\s*/) as [string, string]));
  const right = cell('correction');
  if (listed.get(forms[0]) === right) return forms.map((form) => listed.get(form) ?? '');
  return correctionsOf(forms, right, { isKnown: (word) => dictionary?.speller?.check(word) ?? false });
}

function choicesIn(
  cell: SheetRecord['cell'],
  morphology: Pick<Morphology, 'read'>,
  dictionary?: Dictionary,
): Choice[] {
  const [lemma, note, typed] = [cell('lemma'), cell('note'), cell('decision').toLowerCase()];
  const number = /^\d+([.,]0+)?$/.test(typed) ? parseInt(typed) : undefined;
  const verdict = number === undefined ? DECISIONS.get(typed) : 'accept';
  if (!verdict)
    throw new InputError(
      `unknown decision "${typed}"; write accept, an entry's number, misspelling, ignore or later`,
    );
  const forms = list(cell('forms') || lemma);
  if (verdict === 'accept') {
    const line = list(cell('entries'))[(number ?? 1) - 1];
    if (!line && cell('kind') === 'newer spelling' && forms.length > 0)
      return currentSpelling(lemma, forms, note);
    if (!line) throw new InputError(`the entries column has no entry ${number ?? 'to accept'}`);
    refuseLostLetters([splitComment(line)[0]]);
    if (dictionary) refuseOtherScript(splitComment(line)[0], dictionary);
    const { entry, note: comment } = readTyped(line, morphology);
    const given = forms.filter((form) => entry.formsOf(form).length > 0);
    return acceptance(lemma, entry, given, joinNotes(comment, note));
  }
  if (!/^\S+$/.test(lemma)) throw new InputError('the lemma column needs one word');
  refuseLostLetters([lemma, verdict === 'misspelling' ? cell('correction') : '', ...forms]);
  if (verdict === 'misspelling')
    return misspelling(lemma, forms, correctionsIn(cell, forms, dictionary), note);
  return [{ verdict, lemma, text: '', forms, note }];
}

/** Throws one error with a line for each faulty row, so that a sheet is applied whole or not at all. */
export async function readSheet(
  file: string,
  morphology: Pick<Morphology, 'read'>,
  dictionary?: Dictionary,
): Promise<SheetDecisions> {
  const records = await readRecords(readBytes(file), headerWith('lemma'), file, dictionary);
  if (!records)
    throw new InputError('has no "lemma" and "decision" columns; start from "triage -o sheet.xlsx"', {
      file,
    });
  const choices: Choice[][] = [];
  const faults: string[] = [];
  let undecided = 0;
  for (const { place, cell } of records) {
    const lemma = cell('lemma');
    const typed = cell('decision').toLowerCase();
    if (typed === '' || typed === 'decision') {
      undecided += Number(typed === '' && lemma !== '');
      continue;
    }
    try {
      choices.push(choicesIn(cell, morphology, dictionary));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(...error.message.split('\n').map((reason) => new InputError(reason, place).message));
    }
  }
  if (faults.length > 0) throw new InputError(faults.join('\n'));
  if (dictionary) {
    const listed = new Set(records.flatMap(({ cell }) => list(cell('forms'))));
    refuseOtherLanguage(
      file,
      records.flatMap(({ cell }) => list(cell('contexts'))),
      listed,
      dictionary,
    );
  }
  return { choices, undecided };
}
