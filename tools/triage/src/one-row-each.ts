// An unknown word is one row, whatever elision or ending it has, though no one entry may explain them all:
// Turkish has a flag for each ending of Trump'a, Trump'la and Trump'ın.
import { byCount, type Group, type WordCount } from './row.js';

/** Has `group` group the tokens, and then moves each to the group of its bare word. */
export async function oneRowEach(
  tokens: readonly WordCount[],
  bareWord: (token: string) => string,
  group: (tokens: readonly WordCount[]) => Group[] | Promise<Group[]>,
): Promise<Group[]> {
  const bareOf = new Map(tokens.map(({ word }) => [word, bareWord(word)]));
  // A word that never stands bare is lent to the guessers, so that it has a group to move to.
  const lent = new Map<string, number>();
  for (const { word, count } of tokens) {
    const bare = bareOf.get(word)!;
    if (!bareOf.has(bare)) lent.set(bare, (lent.get(bare) ?? 0) + count);
  }
  const all = [...tokens, ...Array.from(lent, ([word, count]) => ({ word, count }))];
  const groups = await group(lent.size > 0 ? all.sort(byCount) : tokens);
  const homes = new Map(
    groups.flatMap(({ forms }, index) => forms.map(({ word }) => [word, index] as const)),
  );
  const moved = groups.map((): WordCount[] => []);
  groups.forEach(({ forms }, index) => {
    for (const form of forms)
      if (!lent.has(form.word)) moved[homes.get(bareOf.get(form.word)!) ?? index].push(form);
  });
  return groups.flatMap((each, index) => {
    const forms = moved[index];
    const isAsItWas =
      forms.length === each.forms.length && forms.every((form, at) => form === each.forms[at]);
    return isAsItWas ? each : forms.length > 0 ? { ...each, forms: forms.sort(byCount) } : [];
  });
}
