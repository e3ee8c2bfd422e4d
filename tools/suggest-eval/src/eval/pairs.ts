// Reads misspelling pairs. The content tells the format: recorded decisions, JSON, Mitton's, arrows, or else a table.
import { InputError, type Place } from '@lexmill/io';
import {
  type DecimalMark,
  decimalMarkOf,
  dialectOf,
  linesOf,
  numberIn,
  type Row,
  rowsOf,
} from '@lexmill/io/tables';
import { createHash } from 'node:crypto';
import { isDecisionFile } from '@lexmill/survey/decisions';
import { pairsInDecisionLines } from './decision-pairs.js';
import { jsonPairs } from './json-pairs.js';
import { answersIn, type ColumnChoice, type Pair, pairOf, roleOf } from './pair.js';

export type { ColumnChoice, Pair };

const ARROW = /\s*(?:-+>|→|=>)\s*/;
const MOST_HEADINGS = 8;

const isComment = (line: string): boolean => /^\s*(#|\/\/)/.test(line);

function weightIn(cell: string | undefined, place: Place, decimalMark?: DecimalMark): number {
  const weight = cell ? numberIn(cell, decimalMark) : 1;
  if (weight === undefined) throw new InputError(`the weight "${cell}" is not a number of 0 or more`, place);
  return weight;
}

/** `$right`, then a misspelling a line, perhaps with its count. An underscore is a space. */
function mittonPairs(lines: readonly Row[], file: string): Pair[] {
  let right: string | undefined;
  return lines.flatMap(({ cells: [text], line }) => {
    if (text.startsWith('$')) right = text.slice(1).trim().replaceAll('_', ' ');
    // The Holbrook file marks with ? a word whose target is not known.
    if (text.startsWith('$') || right === undefined || right === '?') return [];
    const [, wrong, count] = /^(.*?)(?:\s+(\d+))?$/s.exec(text)!;
    return pairOf(wrong.replaceAll('_', ' '), [right], weightIn(count, { file, line }), { file, line });
  });
}

/** `wrong->right, other`, below any title. */
function arrowPairs(lines: readonly Row[], file: string): Pair[] {
  const first = lines.findIndex(({ cells }) => ARROW.test(cells[0]));
  return lines.slice(first).map(({ cells: [text], line }) => {
    const [wrong, right, extra] = text.split(ARROW);
    if (right === undefined || extra !== undefined)
      throw new InputError('expected one wrong->right', { file, line });
    return pairOf(wrong, answersIn(right), 1, { file, line });
  });
}

function tablePairs(rows: readonly Row[], file: string, choice: ColumnChoice): Pair[] {
  const roles = ({ cells }: Row): (string | undefined)[] => cells.map((cell) => roleOf(cell, choice));
  const isHeader = (row: Row): boolean => roles(row).includes('wrong') && roles(row).includes('right');
  const headerAt = rows.slice(0, MOST_HEADINGS).findIndex(isHeader);
  const isNamed = [choice.wrong, choice.right, choice.weight].some(
    (name) => name !== undefined && !/^\d+$/.test(name),
  );
  const firstFull = Math.max(
    0,
    rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1),
  );
  if (headerAt < 0 && isNamed) {
    throw new InputError(
      `has no header with those columns; its first row is: ${rows[firstFull].cells.join(', ')}`,
      { file },
    );
  }
  const header = headerAt < 0 ? [] : roles(rows[headerAt]);
  // A header that names just one of its columns in a known way is still no pair.
  const isLabels =
    headerAt < 0 &&
    roles(rows[firstFull]).some(Boolean) &&
    rows[firstFull].cells.some((cell) => /[ _]/.test(cell));
  const data = rows
    .slice(headerAt >= 0 ? headerAt + 1 : firstFull + Number(isLabels))
    .filter((row) => headerAt < 0 || row.cells.join() !== rows[headerAt].cells.join());
  const columns = (role: keyof ColumnChoice): number[] =>
    /^\d+$/.test(choice[role] ?? '')
      ? [Number(choice[role]) - 1]
      : header.flatMap((each, at) => (each === role ? at : []));
  if (choice.weight !== undefined && columns('weight').length === 0)
    throw new InputError(`has no column "${choice.weight}"`, { file });
  const margin = data.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const [wrongAt = margin] = columns('wrong');
  const decimalMark = decimalMarkOf(
    data.flatMap(({ cells }) => (columns('weight').length > 0 ? (cells[columns('weight')[0]] ?? []) : cells)),
  );
  return data.map(({ cells, line }) => {
    // Without a header, every other cell is a right answer or, if it is a number, the weight.
    const others = header.length > 0 ? [] : cells.filter((cell, at) => at !== wrongAt && cell !== '');
    const isNumber = (cell: string): boolean => /^[-+\d][\d\s.,e+-]*$/i.test(cell);
    const right =
      columns('right').length > 0
        ? columns('right').map((at) => cells[at] ?? '')
        : others.filter((cell) => !isNumber(cell));
    const weight = columns('weight').length > 0 ? cells[columns('weight')[0]] : others.findLast(isNumber);
    return pairOf(
      cells[wrongAt] ?? '',
      right.flatMap(answersIn),
      weightIn(weight, { file, line }, decimalMark),
      {
        file,
        line,
      },
    );
  });
}

function textPairs(text: string, file: string, choice: ColumnChoice): Pair[] {
  if (isDecisionFile(linesOf(text))) return pairsInDecisionLines(linesOf(text), file);
  const lines = linesOf(text)
    .map((line, at) => ({ cells: [line.trim()], line: at + 1 }))
    .filter(({ cells: [line] }) => line !== '' && !isComment(line));
  if (lines.length === 0) return [];
  if (/^(\{|\[\s*($|[[{\]"]))/.test(lines[0].cells[0]))
    return jsonPairs(
      linesOf(text)
        .map((line) => (isComment(line) ? '' : line))
        .join('\n'),
      file,
      choice,
    );
  if (lines.slice(0, 3).some(({ cells }) => /^\$\S/.test(cells[0]) && !/[\t,;]/.test(cells[0])))
    return mittonPairs(lines, file);
  if (lines.filter(({ cells }) => ARROW.test(cells[0])).length >= lines.length / 2)
    return arrowPairs(lines, file);
  const dialect = dialectOf(text);
  if (dialect)
    return tablePairs(
      rowsOf(text, dialect, file).filter(({ cells }) => !isComment(cells[0])),
      file,
      choice,
    );
  return tablePairs(
    lines.map(({ cells, line }) => ({ cells: cells[0].split(/:?\s+/), line })),
    file,
    choice,
  );
}

export function parsePairs(text: string, file: string, choice: ColumnChoice = {}): Pair[] {
  const pairs = textPairs(text.normalize('NFC'), file, choice);
  if (!pairs.some(({ weight }) => weight > 0))
    throw new InputError('has no pairs of a misspelling and its correction', { file });
  return pairs;
}

export const HALVES = ['tuning', 'held-out'] as const;

/** A fixed split that depends on nothing but the misspelling, so adding pairs moves none. */
export function halfOf({ wrong }: Pair): (typeof HALVES)[number] {
  return HALVES[createHash('sha1').update(wrong).digest()[0] & 1];
}
