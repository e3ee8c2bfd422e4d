/** Lower case, one UTF-16 unit for one. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (lower.length === text.length && !lower.includes('ς')) return lower;
  return text.replace(/[^]/g, (unit) => unit.toLowerCase()[0]);
}

const foldedUnits = new Uint16Array(1 << 16);

export function foldUnit(unit: number): number {
  return (foldedUnits[unit] ||= foldCase(String.fromCharCode(unit)).charCodeAt(0));
}

/** The letters of any one alphabet mostly differ in their low five bits, so a set of them fits an integer. */
export const letterBit = (unit: number): number => 1 << (unit & 31);

export const ANY_LETTERS = -1;

export function letterBitsOf(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= letterBit(foldUnit(text.charCodeAt(at)));
  return bits;
}
