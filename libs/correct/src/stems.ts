// What a word may shed and still be the same word, so that a rare form can borrow from its stem.
import type { ErrorModel } from './error-model.js';
import { groupBy } from './grouping.js';

export type Affixes = Pick<ErrorModel, 'prefixes' | 'suffixes'>;

/** Is given each guess at a word's stem, the word itself included. */
type OnStem = (stem: string, prefixLength: number, hasSuffix: boolean) => void;

export function stemGuesser(affixes: Affixes): (word: string, onStem: OnStem) => void {
  const prefixes = new Set(affixes.prefixes);
  const longestPrefix = Math.max(0, ...affixes.prefixes.map((prefix) => prefix.length));
  const suffixesByLastLetter = groupBy(affixes.suffixes, ([suffix]) => suffix.at(-1));
  return (word, onStem) => {
    const suffixes = suffixesByLastLetter.get(word.at(-1)) ?? [];
    for (let cut = 0; cut <= longestPrefix && cut + 2 <= word.length; cut++) {
      if (cut > 0 && !prefixes.has(word.slice(0, cut))) continue;
      const form = word.slice(cut);
      onStem(form, cut, false);
      for (const [suffix, ending] of suffixes) {
        if (!word.endsWith(suffix)) continue;
        const stem = form.slice(0, -suffix.length) + ending;
        if (stem.length > 2) onStem(stem, cut, true);
      }
    }
  };
}
