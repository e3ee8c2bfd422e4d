import type { DictionaryView } from '@lexmill/hunspell/internal';

/** A word takes at most three affixes, so a rule further from the stem than this cannot apply. */
const DEEPEST = 3;

/**
 * Gives a function from an entry's flags to the .aff file without the rules that they cannot reach. The
 * workbench compiles an entry at every keystroke, and Basque's whole file would take seconds.
 */
export function affTrimmer(aff: Uint8Array, view: DictionaryView): (flags: readonly number[]) => Uint8Array {
  // Latin-1 keeps the bytes whatever they mean, so only flags spelt in ASCII are recognised and dropped.
  const lines = Buffer.from(aff).toString('latin1').split('\n');
  const flagNamed = new Map<string, number>();
  const continuations = new Map<number, Set<number>>();
  for (const { flag, continuation } of [...view.prefixes, ...view.suffixes]) {
    if (!continuations.has(flag)) flagNamed.set(view.formatFlags([flag]), flag);
    const next = continuations.get(flag) ?? continuations.set(flag, new Set()).get(flag)!;
    for (const other of continuation) next.add(other);
  }
  const flagOfLine = lines.map((line) => flagNamed.get(/^[PS]FX[ \t]+([!-~]+)[ \t]/.exec(line)?.[1] ?? ''));
  return (flags) => {
    const reached = new Set(flags);
    for (let depth = 1; depth < DEEPEST; depth++) {
      for (const flag of [...reached]) for (const next of continuations.get(flag) ?? []) reached.add(next);
    }
    const kept = lines.filter((_, at) => flagOfLine[at] === undefined || reached.has(flagOfLine[at]));
    return Buffer.from(kept.join('\n'), 'latin1');
  };
}
