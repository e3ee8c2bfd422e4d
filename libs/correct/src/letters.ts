function lowered(text: string): string {
  const lower = text.toLowerCase();
  if (lower.length === text.length && !lower.includes('ς')) return lower;
  return text.replace(/[^]/g, (unit) => unit.toLowerCase()[0]);
}

const foldedUnits = new Uint16Array(1 << 16);

export function foldUnit(unit: number): number {
  return (foldedUnits[unit] ||= lowered(String.fromCharCode(unit)).charCodeAt(0));
}

const FIRST_SURROGATE = 0xd800;

/** Lower case, one UTF-16 unit for one. */
export function foldCase(text: string): string {
  // Most words have no capital, and outside Latin-1 the engine takes ten times as long to find that out.
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= FIRST_SURROGATE || foldUnit(unit) !== unit) return lowered(text);
  }
  return text;
}

/** From 0 to 31. The letters of any one alphabet mostly differ in their low five bits. */
export const letterSlot = (unit: number): number => unit & 31;

/** A set of letters is an integer, with the bit of each one's slot. */
export const letterBit = (unit: number): number => 1 << letterSlot(unit);

/** The first slot in a set of letters. */
export const lowestSlot = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** How many slots of a set come before this bit's. */
export function slotsBefore(bits: number, bit: number): number {
  // Adds the bits up in pairs, in fours, and in bytes.
  let sums = bits & (bit - 1);
  sums -= (sums >>> 1) & 0x55555555;
  sums = (sums & 0x33333333) + ((sums >>> 2) & 0x33333333);
  return Math.imul((sums + (sums >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Letters with a stroke, or without their dot, which Unicode does not take apart. */
const STROKED: Readonly<Record<string, string>> = { ł: 'l', ø: 'o', đ: 'd', ħ: 'h', ı: 'i', ґ: 'г' };

/** "búza" gives "buza". */
export function withoutAccents(text: string): string {
  return text.replace(/[^ -~]/g, (letter) => {
    const parts = letter.normalize('NFD');
    return STROKED[letter] ?? (/^.\p{M}+$/u.test(parts) ? parts[0] : letter);
  });
}

export const ANY_LETTERS = -1;

export function letterBitsOf(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= letterBit(foldUnit(text.charCodeAt(at)));
  return bits;
}
