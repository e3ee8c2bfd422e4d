// The words of any dictionary that has a list of them.
import { LexiconSpeller } from '@lexmill/hebrew';
import type { WordCount } from '@lexmill/hunspell';
import { InputError } from '@lexmill/io';
import { HunspellSpeller, type Speller, UnionSpeller, WordListSpeller } from '@lexmill/speller';

/** `depth` is the most affixes that a word may have; a Hebrew lexicon's prefixes together count as one. */
export function listWords(speller: Speller, spec: string, depth?: number): Iterable<string> {
  if (speller instanceof HunspellSpeller) return speller.dictionary.words({ depth });
  if (speller instanceof WordListSpeller) return speller.words;
  if (speller instanceof LexiconSpeller) return lexiconWords(speller, depth !== 0);
  if (speller instanceof UnionSpeller) {
    return unionWords(
      speller.parts,
      speller.parts.map((part) => listWords(part, spec, depth)),
    );
  }
  throw new InputError(`"${spec}" cannot list its words; give Hunspell files, a lexicon or a word list`);
}

export function countWords(speller: Speller, spec: string, depth?: number): WordCount {
  if (speller instanceof HunspellSpeller) return speller.dictionary.countWords({ depth });
  const [first, ...others] = speller instanceof UnionSpeller ? speller.parts : [];
  // The first part of a union is usually the large one, and may be counted faster than it is listed.
  const opening = first ? countWords(first, spec, depth) : { count: 0, isExact: true };
  const rest = first
    ? unionWords([first, ...others], [[], ...others.map((part) => listWords(part, spec, depth))])
    : listWords(speller, spec, depth);
  let { count } = opening;
  for (const words = rest[Symbol.iterator](); !words.next().done;) count++;
  return { count, isExact: opening.isExact };
}

function* lexiconWords({ automaton, prefixes }: LexiconSpeller, withPrefixes: boolean): Generator<string> {
  const usable = prefixes.prefixes.filter(({ text }) => withPrefixes || text === '');
  for (const [form, needs] of automaton.entries()) {
    for (const prefix of usable) {
      if (!(prefix.provides & needs)) continue;
      const word = prefixes.attach(prefix.text, form);
      // A word is listed with the first of its legal splits, and so only once.
      const first = prefixes
        .splits(word)
        .find((split) => automaton.has(split.form) && automaton.get(split.form) & split.provides);
      if (first?.prefix === prefix.text && first.form === form) yield word;
    }
  }
}

/** The words of each part that no earlier part accepts. */
function* unionWords(parts: readonly Speller[], lists: readonly Iterable<string>[]): Generator<string> {
  for (const [index, list] of lists.entries()) {
    const earlier = parts.slice(0, index);
    for (const word of list) if (!earlier.some((part) => part.check(word))) yield word;
  }
}
