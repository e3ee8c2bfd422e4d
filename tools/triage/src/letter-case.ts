import { byCount, type Kind, type WordCount } from './row.js';

const inCapitals = (word: string): boolean =>
  word.length > 1 && word === word.toUpperCase() && word !== word.toLowerCase();

/** Files "Blog" and "BLOG" under "blog", if that occurs too. Each key is the spelling that an entry should have. */
export function foldCases(
  words: readonly WordCount[],
  bareWord: (token: string) => string,
): Map<string, WordCount[]> {
  const present = new Set(words.map(({ word }) => bareWord(word)));
  const folded = new Map<string, WordCount[]>();
  for (const form of words.toSorted(byCount)) {
    const bare = bareWord(form.word);
    const [first, ...rest] = bare;
    const tail = rest.join('');
    const plainer = inCapitals(bare)
      ? [bare.toLowerCase(), first + tail.toLowerCase()]
      : tail === tail.toLowerCase()
        ? [bare.toLowerCase()]
        : [];
    const spelling = plainer.find((word) => present.has(word)) ?? bare;
    folded.set(spelling, [...(folded.get(spelling) ?? []), form]);
  }
  return folded;
}

export function kindByCase(lemma: string): Kind {
  if (inCapitals(lemma)) return 'acronym';
  return lemma === lemma.toLowerCase() ? 'new word' : 'name';
}
