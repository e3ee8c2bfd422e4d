// Sorts pairs by the plain edits between their two words. No error model is involved, so that the
// breakdown favours no checker.

export const EDIT_TYPES = [
  'missing letter',
  'extra letter',
  'wrong letter',
  'swapped letters',
  'letter case',
  'spacing',
  'two edits',
  'three or more edits',
] as const;

export type EditType = (typeof EDIT_TYPES)[number];

/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance(from: readonly string[], to: readonly string[]): number {
  let [older, previous]: number[][] = [[], Array.from({ length: to.length + 1 }, (_, length) => length)];
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + Number(from[i - 1] !== to[j - 1]));
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      if (isSwap) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[to.length];
}

function typeOf(wrong: string, right: string): EditType {
  const [typed, meant] = [wrong, right].map((word) => [...word.toLowerCase()]);
  const squeezed = (letters: string[]): string => letters.join('').replace(/[ -]/g, '');
  const distance = editDistance(typed, meant);
  if (distance === 0) return 'letter case';
  if (squeezed(typed) === squeezed(meant)) return 'spacing';
  if (distance > 1) return distance === 2 ? 'two edits' : 'three or more edits';
  if (typed.length !== meant.length) return typed.length < meant.length ? 'missing letter' : 'extra letter';
  return typed.filter((letter, at) => letter !== meant[at]).length === 1 ? 'wrong letter' : 'swapped letters';
}

/** Of several right answers, the nearest decides. */
export function editType(wrong: string, answers: readonly string[]): EditType {
  return EDIT_TYPES[Math.min(...answers.map((right) => EDIT_TYPES.indexOf(typeOf(wrong, right))))];
}
