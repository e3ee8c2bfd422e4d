// Knows a frequency list by its shape: a column of single words, a column of counts, and no prose.
// A header's names only break ties, so a list reads the same in any language and with none.
import { type DecimalMark, decimalMarkOf, numberIn, type Row, usualWidth } from '@lexmill/io/tables';
import { comparable, isTextName } from './fields.js';

export interface FrequencyLayout {
  /** How many rows stand above the list: titles and headers. */
  readonly headings: number;
  readonly width: number;
  readonly word: number;
  readonly count: number;
  readonly decimalMark?: DecimalMark;
  /** The nearest row above the list that has a cell for each column. */
  readonly header?: readonly string[];
}

const MOST_HEADINGS = 12;
const WORD_NAME =
  /^(?:word ?(?:form)?|token|form|term|type|item|spelling|מילה|gair|hitza|wort|mot|palabra|слово)$/;
const COUNT_NAME =
  /^(?:(?:abs(?:olute)?\.? |raw |word |token )?(?:count|fr[eé][qck]\S*)(?: count)?|occurrences|hits|n|f|cnt|anzahl|häufigkeit|частота|שכיחות|amlder|maiztasuna)$/;
const RATE_NAME = /rel|per |million|pm$|%|log|zipf|rank|class|band/;
const NO_VALUE = /^(?:nan|n\/a|null|-?inf(?:inity)?|#[a-z/0]+[!?]|#n\/a)$/i;
const OTHER_NUMBER =
  /^(?:(?:.* )?id|rank|rang|index|no\.?|#|year|age|len(?:gth)?|label|class|score|rating|stars|price|page|line|level|syllables)$/;

export const isWordName = (name = ''): boolean => WORD_NAME.test(comparable(name));
const isCountName = (name = ''): boolean =>
  COUNT_NAME.test(comparable(name)) && !RATE_NAME.test(comparable(name));
const isNumber = (cell = ''): boolean =>
  !/[.,]$/.test(cell) && numberIn(cell.replace(/^-|\s*%$/g, '')) !== undefined;

function share<Item>(items: readonly Item[], test: (item: Item, at: number) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

/** How much a column of numbers looks like counts; 0 or less if it is something else, such as ranks. */
function countScore(cells: readonly string[], name: string | undefined): number {
  const mark = decimalMarkOf(cells);
  const values = cells.flatMap((cell) => numberIn(cell, mark) ?? []);
  const areWhole = share(values, Number.isInteger) > 0.5;
  if (isCountName(name) && comparable(name!) !== 'n') return areWhole ? 40 : 20;
  const steps = values.slice(1).map((value, at) => value - values[at]);
  const rises = steps.length > 0 && steps.every((step) => step > 0);
  const falls = steps.every((step) => step <= 0) && steps.some((step) => step < 0);
  const areRanks =
    (rises && share(steps, (step) => step === 1) >= 0.5 && (steps.length > 1 || values[0] <= 1)) ||
    (values.length > 3 &&
      values.every((value, at) => value === at + 1 || value === values[at - 1]) &&
      values.at(-1)! > 2);
  const areYears = !falls && values.every((value) => value >= 1400 && value <= 2100);
  const areLabels = values.includes(0) && values.every((value) => value <= 5);
  if (!areWhole || areRanks || areYears || areLabels || OTHER_NUMBER.test(comparable(name ?? ''))) return 0;
  return 2 + (rises ? 0 : 4) + (falls ? 4 : 0) + (steps.some(Boolean) ? 2 : 0);
}

/** The rows that stand above the first of the list. */
function headingsOf(rows: readonly Row[], numeric: readonly number[], width: number): number {
  // A first row with a damaged number is still no heading.
  const isData = ({ cells }: Row): boolean =>
    numeric.filter((column) => isNumber(cells[column]) || NO_VALUE.test(cells[column] ?? '')).length * 2 >
      numeric.length - Number(cells.length >= width) && !/^(?:#\s|#\S+.*:|\/\/)/.test(cells.join(' '));
  const isHeader = ({ cells }: Row): boolean =>
    cells.some(isWordName) && numeric.some((column) => isCountName(cells[column]));
  const named = rows.slice(0, MOST_HEADINGS).findIndex(isHeader);
  if (named < 0) return rows.findIndex(isData);
  // Below a header that says what it is, only units or more names may follow: a fault is not a heading.
  const next = rows[named + 1]?.cells ?? [];
  const isSecond =
    !next.some((cell) => /\d/.test(cell)) &&
    next.some((cell, at) =>
      cell === ''
        ? !numeric.includes(at)
        : /[^\0-~]|[([\s]/.test(cell) || isWordName(cell) || isCountName(cell),
    );
  return named + (isSecond ? 2 : 1);
}

export interface LayoutHints {
  /** The user said that this is a list, so the likeliest columns are taken whatever they look like. */
  readonly isKnown?: boolean;
  /** The column of words, by name or by number from 1. */
  readonly field?: string;
}

/** `rows` are the first of a table, tidied. Undefined if it is no frequency list. */
export function frequencyLayout(rows: readonly Row[], hints: LayoutHints = {}): FrequencyLayout | undefined {
  const { isKnown, field } = hints;
  const counted = rows.filter(({ cells }) => cells.length > 1 && cells.some(isNumber));
  const { width } = usualWidth(counted);
  const columns = Array.from({ length: width }, (_, column) => column);
  const numeric = columns.filter((column) => share(counted, ({ cells }) => isNumber(cells[column])) > 0.5);
  if (numeric.length === width && width > 1 && isKnown) numeric.shift();
  if (numeric.length === 0 || numeric.length === width) return undefined;
  const headings = headingsOf(rows, numeric, width);
  const comments = rows.slice(0, headings).filter(({ cells }) => cells[0].startsWith('#')).length;
  if (headings < 0 || headings - comments > MOST_HEADINGS) return undefined;

  const headers = rows
    .slice(0, headings)
    .map(({ cells }) => cells)
    .filter((cells) => cells.length >= width)
    .reverse();
  const header = headers.find((cells) => cells.some(isCountName)) ?? headers[0];
  const body = rows.slice(headings);
  const cellsOf = (column: number): string[] => body.map(({ cells }) => cells[column] ?? '');
  const texts = columns.filter((column) => !numeric.includes(column));
  const singles = (column: number): number => share(cellsOf(column), (cell) => /^\S+$/.test(cell));
  const variety = (column: number): number => new Set(cellsOf(column)).size / Math.max(1, body.length);
  const wordScore = (column: number): number =>
    (isWordName(header?.[column]) && variety(column) >= 0.5 ? 4 : 0) +
    Math.round(variety(column) * singles(column) * 2) +
    share(cellsOf(column), (cell) => !/[\d/_@]/.test(cell));
  const best = (among: readonly number[], score: (column: number) => number): number =>
    among.reduce((first, column) => (score(column) > score(first) + 0.25 ? column : first));
  const asked = (column: number): boolean =>
    field === `${column + 1}` || comparable(field!) === comparable(header?.[column] ?? '');
  const word = field === undefined ? best(texts, wordScore) : texts.find(asked);
  if (word === undefined) return undefined;
  const scores = new Map(numeric.map((column) => [column, countScore(cellsOf(column), header?.[column])]));
  const count = best(numeric, (column) => scores.get(column)! + (column > word ? 0.5 : 0));
  const layout = { headings, width, word, count, header, decimalMark: decimalMarkOf(cellsOf(count)) };
  const isNamed = isCountName(header?.[count]) && scores.get(count)! > 0;
  if (isKnown || (isNamed && isWordName(header?.[word]))) return layout;

  // Unless a header names the counts, `--field` is the way to ignore them.
  if (!isNamed && (field !== undefined || isTextName(header?.[word] ?? ''))) return undefined;
  const hasProse = texts.some(
    (column) => share(cellsOf(column), (cell) => cell.split(' ').length > 4) > 0.25,
  );
  const fits = share(body, ({ cells }) => isNumber(cells[count]) && /^\S+$/.test(cells[word] ?? ''));
  const isLongEnough = body.length >= (isNamed ? 1 : Math.max(2, headings - comments));
  const areWords = variety(word) >= 0.5 && share(cellsOf(word), (cell) => /\p{L}/u.test(cell)) >= 0.25;
  return scores.get(count)! > 0 && fits >= 0.7 && isLongEnough && areWords && !hasProse ? layout : undefined;
}
