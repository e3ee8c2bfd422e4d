// The library's streaming writer has no option for a sheet's direction or for drop-downs. So it writes an
// uncompressed archive, and those two settings go into each sheet on its way to being compressed.
import { Unzip, type UnzipFile, Zip, ZipDeflate } from 'fflate';
import { XLSX_MAX_ROWS_PER_SHEET } from 'hucre/xlsx';
import { escapeHtml } from '../html/escape.js';
import type { Column } from '../report.js';

export interface SheetSettings {
  readonly columns: readonly Column[];
  readonly isRightToLeft: boolean;
}

/** A fixed date makes the same report give the same bytes. */
const MODIFIED = new Date(2000, 0, 1);
const BATCH_CHARACTERS = 1 << 16;

/** A, B, … Z, AA, AB. */
const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** They only offer their choices: anything else may still be typed. */
function dropDowns(columns: readonly Column[]): string {
  const lists = columns.flatMap(({ choices }, index) => {
    if (!choices) return [];
    const cells = `${columnLetters(index)}2:${columnLetters(index)}${XLSX_MAX_ROWS_PER_SHEET}`;
    const formula = escapeHtml(`"${choices.join(',').replaceAll('"', '""')}"`);
    return `<dataValidation type="list" allowBlank="1" sqref="${cells}"><formula1>${formula}</formula1></dataValidation>`;
  });
  return lists.length === 0
    ? ''
    : `<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>`;
}

/** Cells cannot be mistaken for the tags that are looked for, since a `<` in them is escaped. */
function copyPart(part: UnzipFile, zip: Zip, { columns, isRightToLeft }: SheetSettings): void {
  const copy = new ZipDeflate(part.name, { level: 3 });
  copy.mtime = MODIFIED;
  zip.add(copy);
  const decoder = new TextDecoder();
  const ending = `</sheetData>${dropDowns(columns)}`;
  let held = '';
  part.ondata = (error, bytes, isLast) => {
    if (error) throw error;
    held += decoder.decode(bytes, { stream: !isLast });
    if (!isLast && held.length < BATCH_CHARACTERS) return;
    const end = isLast ? held.length : held.lastIndexOf('<');
    let xml = held.slice(0, end).replace('</sheetData>', () => ending);
    if (isRightToLeft) xml = xml.replace('<sheetView ', '<sheetView rightToLeft="1" ');
    held = held.slice(end);
    copy.push(Buffer.from(xml), isLast);
  };
  part.start();
}

export async function* withSheetSettings(
  workbook: ReadableStream<Uint8Array>,
  settings: SheetSettings,
): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  const unzip = new Unzip((part) => copyPart(part, zip, settings));
  const reader = workbook.getReader();
  for (let isDone = false; !isDone; yield* ready.splice(0)) {
    const { done, value = new Uint8Array() } = await reader.read();
    unzip.push(value, (isDone = done));
    if (done) zip.end();
  }
}
