import { InputError } from '@lexmill/io';
import type { Row } from '@lexmill/io/tables';

export interface Sheet {
  readonly name: string;
  /** Those that are not empty, with the numbers that the spreadsheet shows. */
  readonly rows: readonly Row[];
}

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, at) => bytes[at] === byte);
/** The container of .xls files, and of any workbook with a password. */
const isCompoundFile = (bytes: Uint8Array): boolean => startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);

/** Whether this is a spreadsheet's own format, as opposed to text. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, 0x50, 0x4b, 3, 4) || isCompoundFile(bytes);
}

/** The sheets of an .xlsx file, with each cell as text. A formula gives its last result. */
export async function readWorkbook(bytes: Uint8Array, file: string): Promise<Sheet[]> {
  const cure = 'save it again as .xlsx';
  if (isCompoundFile(bytes))
    throw new InputError(`is an .xls file, or has a password; ${cure} without one`, { file });
  if (Buffer.from(bytes.subarray(0, 100)).includes('opendocument'))
    throw new InputError(`is an OpenDocument file; ${cure}`, { file });
  const { readXlsx } = await import('hucre/xlsx');
  const { sheets } = await readXlsx(bytes).catch((error: Error) => {
    throw new InputError(`is not a whole .xlsx workbook (${error.message}); ${cure}`, { file });
  });
  const text = (cell: unknown): string =>
    (cell instanceof Date ? cell.toJSON()?.slice(0, 10) : String(cell ?? '')) ?? '';
  return sheets.map(({ name, rows }) => ({
    name,
    rows: rows
      .map((cells, at) => ({ cells: Array.from(cells, text), line: at + 1 }))
      .filter(({ cells }) => cells.some((cell) => cell.trim() !== '')),
  }));
}
