// The one reader of frequency lists, whether their rows come from text, a table, JSON or Parquet.
import { InputError } from '@lexmill/io';
import {
  type Dialect,
  dialectOf,
  isAmbiguousNumber,
  numberIn,
  type Row,
  sampleRows,
  SPACES,
  tidied,
} from '@lexmill/io/tables';
import type { Source } from '../sources/source.js';
import { type FrequencyLayout, frequencyLayout, type LayoutHints } from './frequency-layout.js';
import type { Passage, Passages } from './passage.js';
import { tableRows } from './table-rows.js';

/** Columns between spaces are taken for a list only if they are few, since prose has spaces too. */
const MOST_SPACED_COLUMNS = 6;
const TOTAL =
  /^(?:(?:grand )?totals?|totale|sum|summe|all|gesamt|insgesamt|totaal|suma|razem|итого|всего|סה["״]כ|סך הכו?ל|cyfanswm|guztira|toplam)$/i;

export type ListSettings = Partial<Pick<Source, 'format' | 'fields'>>;

/** Undefined when several fields are asked for, which no list has. */
export function layoutHints({ format, fields }: ListSettings): LayoutHints | undefined {
  return fields && fields.length > 1 ? undefined : { isKnown: format === 'frequencies', field: fields?.[0] };
}

/** Between spaces, the cells that a row has too many are the rest of a phrase such as `New York`. */
function withPhraseJoined(cells: readonly string[], { width, word }: FrequencyLayout): readonly string[] {
  const end = word + 1 + cells.length - width;
  return cells.length > width
    ? [...cells.slice(0, word), cells.slice(word, end).join(' '), ...cells.slice(end)]
    : cells;
}

/** Whether the first or last row sums up the others. "total" is a word too, so a label alone does not tell. */
function isTotal(
  { text, count = 0 }: Passage,
  others: { sum: number; rows: number; rises: boolean },
): boolean {
  const isLabel = text === '' || /\S:$/.test(text) || TOTAL.test(text);
  if (others.rows < 2) return false;
  if (isLabel)
    return count === others.sum || (count > others.sum && !others.rises && !/^\p{Ll}+$/u.test(text));
  return count === others.sum && !others.rises && others.rows > 2 && count >= 100;
}

/** Turns rows into words with counts. The first and the last are held back, as either may be a total. */
export async function* countedWords(
  source: Source,
  batches: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>,
  layout: FrequencyLayout,
  isSpaced = false,
): Passages {
  const { headings, width, word, count: countAt, decimalMark, header } = layout;
  const named = (column: number): string =>
    header?.[column] ? `"${header[column]}"` : `column ${column + 1}`;
  const columns = width > 2 ? ` (${named(word)} by ${named(countAt)})` : '';
  if (!source.takesWeights)
    source.note(`read as a list of words with counts${columns}; --input-format text reads it as prose`);
  let isDoubtSaid = decimalMark !== undefined;

  function entryOf(row: Row): Passage | undefined {
    const { line } = row;
    const cells = isSpaced ? withPhraseJoined(row.cells, layout) : row.cells;
    const cell = cells[countAt]?.trim() ?? '';
    const count = numberIn(cell, decimalMark);
    const isTooWide = cells.slice(Math.max(width, header?.length ?? 0)).some((extra) => /^\d/.test(extra));
    if (count === undefined || (isTooWide && countAt === width - 1 && !header?.[width])) {
      const isAside = cells[0].startsWith('#') || tidied(row).cells.join() === header?.join();
      if (!isAside) source.reject(`"${row.cells.join(' ').slice(0, 60)}" is not a word with its count`, line);
      return undefined;
    }
    if (!isDoubtSaid && (isDoubtSaid = isAmbiguousNumber(cell))) source.note(`read ${cell} as ${count}`);
    if (source.takesWeights || Number.isSafeInteger(count))
      return { text: cells[word]?.trim() ?? '', line, count };
    source.reject(`the count ${cell} is not a whole number`, line);
    return undefined;
  }

  const others = { sum: 0, rows: 0, rises: true };
  let seen = 0;
  let first: Passage | undefined;
  let last: Passage | undefined;
  for await (const rows of batches) {
    const passages: Passage[] = [];
    for (const row of rows) {
      const entry = seen++ < headings ? undefined : entryOf(row);
      if (!entry) continue;
      if (!first && !last && (TOTAL.test(entry.text) || entry.text.endsWith(':'))) {
        first = entry;
        continue;
      }
      if (last) {
        passages.push(last);
        others.rises &&= others.rows === 0 || last.count! * others.rows >= others.sum;
        others.sum += last.count!;
        others.rows++;
      }
      last = entry;
    }
    yield passages;
  }
  function unlessTotal(entry: Passage | undefined, rest: typeof others): Passage[] {
    if (!entry || !isTotal(entry, rest)) return entry ? [entry] : [];
    source.note(`left out the row "${entry.text}", which is the total of the others`);
    return [];
  }
  const kept = unlessTotal(last, { ...others, sum: others.sum + (first?.count ?? 0) });
  const rest = { sum: others.sum + (kept[0]?.count ?? 0), rows: others.rows + kept.length, rises: false };
  yield [...unlessTotal(first, rest), ...kept];
}

function layoutIn(sample: string, dialect: Dialect, hints: LayoutHints): FrequencyLayout | undefined {
  const layout = frequencyLayout(sampleRows(sample, dialect).map(tidied), hints);
  if (!layout || dialect !== SPACES || hints.isKnown) return layout;
  const rows = sampleRows(sample, dialect).slice(layout.headings);
  const plain = rows.filter(({ cells }) => cells.length === layout.width);
  // Any other column must be a number or a tag, such as a part of speech.
  const isAnnotation = (column: number): boolean =>
    column === layout.word ||
    plain.filter(({ cells }) => /^-?[\d.]/.test(cells[column])).length > plain.length * 0.7 ||
    (plain.length > 3 && new Set(plain.map(({ cells }) => cells[column])).size * 2 <= plain.length);
  const isTable = layout.width <= MOST_SPACED_COLUMNS && plain.length >= rows.length * 0.7;
  return isTable && plain[0].cells.every((_, column) => isAnnotation(column)) ? layout : undefined;
}

export interface TextList {
  readonly dialect: Dialect;
  readonly layout: FrequencyLayout;
}

/** How a text or a table is laid out, if it is a frequency list. */
export function findList(sample: string, settings: ListSettings): TextList | undefined {
  const hints = layoutHints(settings);
  const found = dialectOf(sample, { promised: settings.format === 'tsv' ? '\t' : undefined });
  // A list may have quotation marks for words, and no word spans lines.
  const delimited = found?.delimiter === '\t' ? { ...found, quotes: false } : found;
  // In `the 1,900` the comma is no delimiter.
  const isSpaced = delimited?.delimiter === ',' && !/[^\d\s],/.test(sample);
  const isTable = settings.format === 'csv' || settings.format === 'tsv';
  const dialects = isSpaced ? [SPACES, delimited] : [delimited, ...(isTable && delimited ? [] : [SPACES])];
  for (const isKnown of hints?.isKnown ? [false, true] : [false]) {
    for (const dialect of dialects) {
      const layout = hints && dialect && layoutIn(sample, dialect, { ...hints, isKnown });
      if (layout) return { dialect, layout };
    }
  }
  return undefined;
}

export async function* readFrequencies(source: Source, list = findList(source.sample, source)): Passages {
  if (list)
    yield* countedWords(source, tableRows(source, list.dialect), list.layout, list.dialect === SPACES);
  else if (source.sample.trim() !== '') {
    throw new InputError('is not a frequency list; give a word and its count on each line', {
      file: source.name,
    });
  }
}
