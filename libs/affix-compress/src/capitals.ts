// So that OPENOFFICE is found, Hunspell adds a hidden "Openoffice" beside "OpenOffice", with the same flags.
// That copy can make false words with a prefix, and can hide a true word that is spelt like one of its forms.
import { NONE } from '@lexmill/automaton';
import type { Dfa } from '@lexmill/automaton/internal';
import type { Line, Plan } from './plan.js';
import { type Usage, walk } from './language.js';
import { type Entry, NEED_AFFIX } from './layout.js';

/** Both ways to pair the letter i, since the files may be used under any LANG. */
function hiddenCopies(stem: string): string[] {
  const [first, ...others] = stem;
  const rest = others.join('');
  const isUpper = stem !== stem.toLowerCase() && stem === stem.toUpperCase();
  if (rest === rest.toLowerCase() && !(isUpper && first === first.toLowerCase())) return [];
  const capital = (locale: string): string => (first.toLocaleUpperCase(locale).length === first.length ? first.toLocaleUpperCase(locale) : first);
  return ['en', 'tr'].map((locale) => capital(locale) + rest.replaceAll('İ', 'i').toLocaleLowerCase(locale));
}

/** Entries that make no word, but take the place of the harmful copies. `languages` hold the true words. */
export function capitalGuards({ stems, classes }: Plan, usages: readonly Usage[], languages: readonly Dfa[]): Entry[] {
  const takesPrefix = ({ usage, classes: following }: Line): boolean =>
    (usage !== NONE && usages[usage].prefixes.length > 0) || following.some((next) => classTakesPrefix[next]);
  const classTakesPrefix: boolean[] = [];
  for (const lines of classes) classTakesPrefix.push(lines.some(takesPrefix));
  const meets = (dfa: Dfa, state: number, { classes: following }: Line): boolean =>
    state !== NONE &&
    following.some((next) =>
      classes[next].some((line) => {
        const after = walk(dfa, state, line.text);
        return after !== NONE && ((line.usage !== NONE && dfa.values[after] !== NONE) || meets(dfa, after, line));
      }),
    );

  const guarded = new Set<string>();
  for (const stem of stems) {
    for (const copy of hiddenCopies(stem.text)) {
      if (takesPrefix(stem) || languages.some((dfa) => meets(dfa, walk(dfa, dfa.root, copy), stem))) guarded.add(copy);
    }
  }
  for (const { text } of stems) guarded.delete(text);
  const flags = [NEED_AFFIX];
  return Array.from(guarded, (word) => ({ word, flags }));
}
