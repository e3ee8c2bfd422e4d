import { decodeText, InputError } from '@lexmill/io';
import { readBytes } from '@lexmill/io/node';
import { groupEntries, readMyThes, type ThesaurusEntry } from '../thesaurus.js';

const WORD_HEADER = /^(head)?word$|^lemma$|^(pen)?gair$/i;
const SYNONYM_HEADER = /^(synset|synonyms?|cyfystyr(on)?)\s*\d*$/i;
/** A title may stand above the header. */
const HEADER_WITHIN = 4;

/** With a header, a row gives a word and its synonyms. With none, each row is a group of synonyms. */
export async function readCsvThesaurus(text: string, file?: string): Promise<ThesaurusEntry[]> {
  const { dialectOf, rowsOf } = await import('@lexmill/io/tables');
  const isHeader = (row: readonly string[]): boolean =>
    row.some((cell) => WORD_HEADER.test(cell)) && row.some((cell) => SYNONYM_HEADER.test(cell));
  const table = text.replace(/^#.*/gm, '');
  const rows = rowsOf(table, dialectOf(table, { promised: ',', isHeader })!, file).map(({ cells }) => cells);
  const headerAt = rows.slice(0, HEADER_WITHIN).findIndex(isHeader);
  if (headerAt < 0) return rows.flatMap((row) => groupEntries(row.filter(Boolean)));
  const header = rows[headerAt];
  const wordAt = header.findIndex((cell) => WORD_HEADER.test(cell));
  const holdsSynonyms = (column: number): boolean =>
    SYNONYM_HEADER.test(header[Math.min(column, header.length - 1)]);
  return rows
    .slice(headerAt + 1)
    .filter((row) => row[wordAt])
    .map((row) => [
      row[wordAt],
      row.filter((_, column) => holdsSynonyms(column)).flatMap((cell) => cell.split(/[,;|]/)),
    ]);
}

/** Reads MyThes or CSV, whichever the content shows. */
export async function readThesaurusFile(file: string): Promise<ThesaurusEntry[]> {
  const bytes = readBytes(file);
  const declared = /^(ISO-?8859-\d+|KOI8-[RU])\s*\n/i.exec(
    String.fromCharCode(...bytes.subarray(0, 20)),
  )?.[1];
  const text = decodeText(bytes, { file, encoding: declared?.replace(/^ISO-?/i, 'iso-') });
  const isMyThes = /^[^|\n]*\|\s*\d+\s*$/m.test(text.slice(0, 500));
  const entries = isMyThes ? readMyThes(text, file) : await readCsvThesaurus(text, file);
  if (entries.some(([word, synonyms]) => synonyms.some((synonym) => synonym !== word))) return entries;
  throw new InputError('has no synonyms; give a MyThes .dat file, or CSV with synonyms on each row', {
    file,
  });
}
