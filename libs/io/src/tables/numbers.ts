// Counts and weights as spreadsheets in any locale write them.

export type DecimalMark = '.' | ',';

const GROUPED = /^[1-9]\d{0,2}([ ,.'’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])(\d+))?$/;
/** India groups by two above the thousands: 12,34,567. */
const GROUPED_BY_TWO = /^[1-9]\d?(?:,\d\d)+,\d{3}$/;
const PLAIN = /^\+?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const LONGEST_NUMBER = 64;

/** Whether a cell such as `1.900` is one number in Berlin and another in Boston. */
export function isAmbiguousNumber(cell: string): boolean {
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(cell);
}

/** The decimal mark of a column, if some cell of it can be read in only one way. */
export function decimalMarkOf(cells: readonly string[]): DecimalMark | undefined {
  for (const cell of cells) {
    if (cell.length > LONGEST_NUMBER || isAmbiguousNumber(cell)) continue;
    const grouped = GROUPED.exec(cell);
    const mark = grouped
      ? (grouped[2] ?? { '.': ',', ',': '.' }[grouped[1]])
      : PLAIN.test(cell) && /[.,]/.exec(cell)?.[0];
    if (mark) return mark as DecimalMark;
  }
  return undefined;
}

/** A number of 0 or more. Three digits after a point or comma are thousands, unless that is `decimalMark`. */
export function numberIn(cell: string, decimalMark?: DecimalMark): number | undefined {
  if (cell.length > LONGEST_NUMBER) return undefined;
  if (/^\d+$/.test(cell)) return Number(cell);
  if (GROUPED_BY_TWO.test(cell)) return Number(cell.replaceAll(',', ''));
  const grouped = GROUPED.exec(cell);
  if (grouped && !(grouped[1] === decimalMark && isAmbiguousNumber(cell))) {
    return Number(cell.replace(/\D/g, '')) / 10 ** (grouped[3]?.length ?? 0);
  }
  const value = PLAIN.test(cell) ? Number(cell.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}
