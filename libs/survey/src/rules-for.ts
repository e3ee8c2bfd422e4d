import { type TokenRules, tokenRules } from '@lexmill/corpus';
import type { Dictionary } from '@lexmill/dictionaries';

/** How to cut text into words for these dictionaries. */
export function rulesFor(
  dictionaries: readonly Dictionary[],
  { language }: { readonly language?: string } = {},
): TokenRules {
  const rules = tokenRules(
    language
      ? { languages: [language] }
      : {
          languages: dictionaries.flatMap((dictionary) => dictionary.languages),
          alphabet: dictionaries.map((dictionary) => dictionary.alphabet).join(''),
          writings: (listsHyphens) =>
            dictionaries.flatMap((dictionary) => dictionary.writings?.(listsHyphens) ?? []),
        },
  );
  // Only `recogniserOf` can read points, so `tokenRules` does not keep them for its other callers.
  return rules.hebrew ? { ...rules, keepsPoints: true } : rules;
}
