// So that OPENOFFICE is found, Hunspell adds a hidden "Openoffice" beside "OpenOffice", with the same flags.
// That copy can make false words with a prefix, and can hide a true word that is spelt like one of its forms.
import { NONE } from '@lexmill/automaton';
import type { Dfa } from '@lexmill/automaton/internal';
import { type Usage, walk } from './language.js';
import { type Entry, NEED_AFFIX } from './layout.js';
import type { Line, Plan } from './plan.js';

/** Hunspell changes case one code unit for one, so ß and letters beyond the BMP stay as they are. */
export function recased(text: string, change: (unit: string) => string): string {
  return text.replace(/[^]/g, (unit) => (change(unit).length === 1 ? change(unit) : unit));
}

/** With both ways to pair the letter i, since that depends on LANG. */
export function hiddenCopies(stem: string): string[] {
  if (stem.slice(1) === stem.slice(1).toLowerCase()) return [];
  return ['en', 'tr'].map((locale) => {
    const rest = recased(stem.slice(1).replaceAll('İ', 'i'), (unit) => unit.toLocaleLowerCase(locale));
    return recased(stem[0], (unit) => unit.toLocaleUpperCase(locale)) + rest;
  });
}

/**
 * Entries that make no word, but take the place of the harmful copies. `languages` hold the true words.
 * A copy that the source makes too is one of `inherited`, and what it lets through is no change.
 */
export function capitalGuards(
  { stems, classes }: Plan,
  usages: readonly Usage[],
  languages: readonly Dfa[],
  inherited: ReadonlySet<string>,
): Entry[] {
  const takesPrefix = ({ usage, classes: following }: Line): boolean =>
    (usage !== NONE && usages[usage].prefixes.length > 0) || following.some((next) => classTakesPrefix[next]);
  const classTakesPrefix: boolean[] = [];
  for (const lines of classes) classTakesPrefix.push(lines.some(takesPrefix));
  const meets = (dfa: Dfa, state: number, { classes: following }: Line): boolean =>
    state !== NONE &&
    following.some((next) =>
      classes[next].some((line) => {
        const after = walk(dfa, state, line.text);
        return (
          after !== NONE && ((line.usage !== NONE && dfa.values[after] !== NONE) || meets(dfa, after, line))
        );
      }),
    );

  const guarded = new Set<string>();
  // No flag can follow a backslash.
  for (const stem of stems.filter(({ text }) => !text.endsWith('\\'))) {
    for (const copy of hiddenCopies(stem.text)) {
      // Hunspell passes over its copies only in a word that begins with a capital.
      const isExposed = !inherited.has(copy) && (copy[0] === copy[0].toLowerCase() || takesPrefix(stem));
      if (isExposed || languages.some((dfa) => meets(dfa, walk(dfa, dfa.root, copy), stem)))
        guarded.add(copy);
    }
  }
  for (const { text } of stems) guarded.delete(text);
  const flags = [NEED_AFFIX];
  return Array.from(guarded, (word) => ({ word, flags }));
}
