import { decodeText, InputError } from '@lexmill/io';
import { readBytes } from '@lexmill/io/node';
import type { Row } from '@lexmill/io/tables';
import { gunzipSync } from 'node:zlib';
import { COUNTS_SIGNATURE } from './detect.js';

type Counts = [word: string, count: number][];

const COUNT_NAME = /^(count|freq|frequency|occurrences|n)$/i;
const WORD_NAME = /^(word|token|form|term)$/i;
/** Titles and a header may stand above the first count. */
const MOST_HEADINGS = 8;

/** The usual list, read without the machinery for the rest. Undefined if any line is otherwise. */
function plainCounts(text: string): Counts | undefined {
  const counts: Counts = [];
  const line = /([^\s",;|]+|[^\s",;|]+"[^\s",;|]+)[ \t](\d+)(?:\r?\n|$)/y;
  while (line.lastIndex < text.length) {
    const match = line.exec(text);
    if (!match || (counts.length === 0 && /^\d+$/.test(match[1]))) return undefined;
    counts.push([match[1], Number(match[2])]);
  }
  return counts;
}

async function tableCounts(text: string, file: string): Promise<Counts> {
  const { delimitedRows, delimiterOf, linesOf, numberIn } = await import('@lexmill/io/tables');
  const isSpaced =
    linesOf(text, 50).filter((line) => /^\s*[^\s,;|]+ +\d[\d.,]*\s*$/.test(line)).length > MOST_HEADINGS;
  const delimiter = isSpaced ? undefined : delimiterOf(text);
  const spaced = (line: string, at: number): Row => {
    const match = /^(\d+)\s+(.*\D.*)$|^(.*\S)\s+(\S+)$/.exec(line.trim());
    return { cells: match?.slice(1).filter(Boolean) ?? [line.trim()], line: at + 1 };
  };
  const all = delimiter ? delimitedRows(text, delimiter, file) : linesOf(text).map(spaced);
  const rows = all.filter(({ cells }) => cells[0] !== '' || cells.length > 1);
  const isNumber = (cell: string): boolean => numberIn(cell) !== undefined;
  const first = rows.findIndex(
    ({ cells }) => !cells[0].startsWith('#') && cells.length > 1 && cells.some(isNumber),
  );
  if (first < 0 || first > MOST_HEADINGS + rows.filter(({ cells }) => cells[0].startsWith('#')).length) {
    throw new InputError('is not a frequency list; give a word and its count on each line', { file });
  }
  // A named header settles where the data starts, so that a fault in its first row is not taken for a title.
  const headerAt = rows
    .slice(0, first)
    .findIndex(({ cells }) => [WORD_NAME, COUNT_NAME].every((name) => cells.some((cell) => name.test(cell))));
  const header = rows[headerAt]?.cells ?? [];
  const sample = rows.slice(first, first + 50);
  const isNumeric = rows[first].cells.map(
    (_, at) => sample.filter(({ cells }) => isNumber(cells[at] ?? '')).length > sample.length / 2,
  );
  const named = (name: RegExp, numeric: boolean): number =>
    header.findIndex((cell, at) => name.test(cell) && isNumeric[at] === numeric);
  const wordAt =
    named(WORD_NAME, false) >= 0 ? named(WORD_NAME, false) : Math.max(0, isNumeric.indexOf(false));
  // Without a header, a number before the word is its rank if another follows it.
  const countAt = [
    named(COUNT_NAME, true),
    isNumeric.indexOf(true, wordAt + 1),
    isNumeric.indexOf(true),
    1,
  ].find((at) => at >= 0)!;
  return rows.slice(headerAt < 0 ? first : headerAt + 1).flatMap(({ cells, line }): Counts => {
    const count = numberIn(cells[countAt] ?? '');
    if (count !== undefined) return cells[wordAt] ? [[cells[wordAt], count]] : [];
    if (cells[0].startsWith('#') || cells.join() === header.join()) return [];
    throw new InputError(`"${cells.join(' ').slice(0, 60)}" is not a word with its count`, { file, line });
  });
}

async function storedCounts(file: string): Promise<Counts> {
  const { openCountsFile } = await import('../counting/counts-file.js');
  const { wordsOf } = await import('../counting/batch.js');
  const counts: Counts = [];
  for (const batch of openCountsFile(file).batches())
    wordsOf(batch).forEach((word, at) => counts.push([word, batch.counts[at]]));
  return counts;
}

function unzipped(bytes: Uint8Array, file: string): Uint8Array {
  try {
    return bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes;
  } catch {
    throw new InputError('is damaged or cut short', { file });
  }
}

/** Reads a counts file, or words with counts in either order, between spaces or as CSV or TSV. */
export async function readFrequencies(file: string): Promise<Counts> {
  const bytes = readBytes(file);
  if (Buffer.from(bytes.subarray(0, COUNTS_SIGNATURE.length)).toString('latin1') === COUNTS_SIGNATURE)
    return storedCounts(file);
  const text = decodeText(unzipped(bytes, file), { file }).normalize('NFC');
  const counts = plainCounts(text) ?? (await tableCounts(text, file));
  if (counts.length === 0) throw new InputError('is empty; give a word and its count on each line', { file });
  return counts;
}
