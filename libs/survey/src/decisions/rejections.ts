// triage-rejected.tsv: the misspellings and ignored words that stand, a line each.
import { InputError } from '@lexmill/io';
import { rowsOf } from '@lexmill/io/tables';
import { cellOf, type Choice, type Decision } from './decision.js';

const VERSION = 1;
const COLUMNS = ['lemma', 'decision', 'correction', 'forms'];
export const REJECTIONS_HEAD = [`# lexmill triage rejections, version ${VERSION}`, COLUMNS.join('\t')];

/** A spreadsheet may put any cell in quotes, and does so if it has a gershayim. */
const unquoted = (cell: string): string =>
  /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"').trim() : cell;
const cellsOf = (line: string): string[] => line.split('\t').map(cellOf).map(unquoted);
const isHeader = (cells: readonly string[]): boolean =>
  COLUMNS.slice(0, 3).every((name) => cells.includes(name));

/** Whether these first lines are those of rejections or of a record. */
export function isDecisionFile(lines: readonly string[]): boolean {
  return lines
    .slice(0, 3)
    .some((line) => /^"?# lexmill triage (rejections|record)/.test(line) || isHeader(cellsOf(line)));
}

export function rejectionLine({ lemma, verdict, text, forms }: Choice): string {
  return [lemma || forms[0], verdict, text, forms.join(' ')].map(cellOf).join('\t');
}

/** A spreadsheet may save the file with one of these, and triage then adds lines with tabs. */
const OTHER_DELIMITERS = [';', ','];
const TITLE_LINES = 10;

const delimitedCells = (line: string, delimiter: string | undefined, file: string): string[] =>
  delimiter === undefined || line.includes('\t')
    ? cellsOf(line)
    : (rowsOf(line, { delimiter, quotes: true }, file)[0]?.cells.map(cellOf) ?? ['']);

/** Columns are found by name. A line with nothing but a word ignores that word. */
export function parseRejections(lines: readonly string[], file: string): Decision[] {
  const isHeaderWith = (line: string, delimiter: string): boolean =>
    isHeader(line.toLowerCase().split(delimiter).map(cellOf).map(unquoted));
  const top = lines.slice(0, TITLE_LINES);
  const delimiter = OTHER_DELIMITERS.find((each) => top.some((line) => isHeaderWith(line, each)));
  const headerAt = top.findIndex((line) => isHeaderWith(line, delimiter ?? '\t'));
  let header = COLUMNS;
  return lines.flatMap((line, index): Decision[] => {
    const version = Number(/^"?# lexmill triage rejections, version (\d+)/.exec(line)?.[1]);
    if (version > VERSION)
      throw new InputError(`has version ${version}, which needs a newer lexmill`, { file });
    const cells = delimitedCells(line, delimiter, file);
    const names = cells.map((cell) => cell.toLowerCase());
    if (isHeader(names)) header = names;
    const [lemma, decision, text, forms] = COLUMNS.map((name) => cells[header.indexOf(name)] ?? '');
    const verdict = decision.toLowerCase() || 'ignore';
    if (!(lemma || decision || text || forms) || cells[0].startsWith('#') || verdict === 'decision')
      return [];
    const place = { file, line: index + 1 };
    const isRuling = verdict === 'misspelling' || verdict === 'ignore';
    // Above the header, what is no decision is a title.
    if (index < headerAt && (!isRuling || lemma.includes(' '))) return [];
    if (!lemma && !forms)
      throw new InputError('this decision names no word; fill in its lemma or its forms', place);
    if (!isRuling || lemma.includes(' '))
      throw new InputError(
        `expected a word, a tab, and "misspelling" or "ignore", not "${isRuling ? lemma : decision}"`,
        place,
      );
    const unsigned = { id: '', author: '', date: '', note: '', list: '', place };
    return [{ ...unsigned, lemma, verdict, text, forms: (forms || lemma).split(' ') }];
  });
}
