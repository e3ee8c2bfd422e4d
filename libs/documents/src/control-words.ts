const LONGEST_CONTROL_WORD = 48;

/**
 * Whether `source` has, just before `at`, a LaTeX or RTF control word that no space ends. Text written
 * there would become a part of its name.
 */
export function followsControlWord(source: string, at: number): boolean {
  const before = source.slice(Math.max(0, at - LONGEST_CONTROL_WORD), at);
  return /(?<!\\)(?:\\\\)*\\[a-z]+(?:-?\d+)?$/i.test(before);
}
