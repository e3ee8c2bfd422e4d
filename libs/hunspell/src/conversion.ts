import type { Replacement } from './settings.js';

/** Rows by the first code unit of their pattern, in their order. */
export function byFirstCode<Row extends { from: string }>(rows: readonly Row[]): Map<number, Row[]> {
  const index = new Map<number, Row[]>();
  for (const row of rows) {
    const code = row.from.charCodeAt(0);
    if (!index.get(code)?.push(row)) index.set(code, [row]);
  }
  return index;
}

export function appliesAt(row: Replacement, word: string, at: number): boolean {
  return (
    word.startsWith(row.from, at) &&
    (!row.atStart || at === 0) &&
    (!row.atEnd || at + row.from.length === word.length)
  );
}

/** A code unit that every match has: the highest, which is likely the rarest. */
export const tellingCode = ({ from }: Replacement): number =>
  Math.max(...from.split('').map((unit) => unit.charCodeAt(0)));

const anchoring = (row: Replacement): number => (row.atEnd ? 2 : 0) + (row.atStart ? 1 : 0);

/** ICONV or OCONV: one pass from the left, in which the longest pattern wins, then the most anchored. */
export function converter(table: readonly Replacement[]): (word: string) => string {
  if (table.length === 0) return (word) => word;
  const rows = [...table]
    .reverse()
    .sort((a, b) => b.from.length - a.from.length || anchoring(b) - anchoring(a));
  const index = byFirstCode(rows);
  const startsPattern = new Uint8Array(0x10000);
  for (const code of index.keys()) startsPattern[code] = 1;
  // The accent is rarer than the e before it, so most words are passed over at a glance.
  const isTelling = new Uint8Array(0x10000);
  for (const row of rows) isTelling[tellingCode(row)] = 1;
  return (word) => {
    let first = 0;
    while (first < word.length && !isTelling[word.charCodeAt(first)]) first++;
    if (first === word.length) return word;
    let converted = '';
    let done = 0;
    for (let at = 0; at < word.length; at++) {
      if (!startsPattern[word.charCodeAt(at)]) continue;
      const row = rowAt(index.get(word.charCodeAt(at))!, word, at);
      if (!row) continue;
      converted += word.slice(done, at) + row.to;
      done = at + row.from.length;
      at = done - 1;
    }
    return done === 0 ? word : converted + word.slice(done);
  };
}

/** Where the longest pattern is anchored elsewhere, Hunspell does not fall back on a shorter one. */
function rowAt(rows: readonly Replacement[], word: string, at: number): Replacement | undefined {
  const longest = rows.find((row) => word.startsWith(row.from, at))?.from;
  return rows.find((row) => row.from === longest && appliesAt(row, word, at));
}
