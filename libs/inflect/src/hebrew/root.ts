export function rootFaults(word: string, hints: ReadonlyMap<string, string>): string[] {
  return word.length < 3 && !hints.has('נסתר') ? ['a root has at least three letters'] : [];
}
