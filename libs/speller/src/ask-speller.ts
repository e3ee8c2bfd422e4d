// Asks any speller for a capability, and makes do where it has none.
import type { Hunspell, WordCount } from '@lexmill/hunspell';
import type { ListOptions, SearchSpace } from './capabilities.js';
import type { Speller } from './speller.js';

/** The verdict on a word of running text, for every command that checks a writer's spelling. */
export function checkInText(speller: Speller, word: string): boolean {
  return speller.check(word) || (speller.acceptsInText?.(word) ?? false);
}

export function searchSpacesOf(speller: Speller): readonly SearchSpace[] {
  return (
    speller.searchSpaces?.() ?? [
      {
        words: { shape: 'any string', alphabet: speller.alphabet },
        maySuggest: (word) => speller.check(word),
      },
    ]
  );
}

/** For a speller that has `listWords`. */
export function countListed(speller: Speller, options?: ListOptions): WordCount {
  return speller.countListed?.(options) ?? { count: lengthOf(speller.listWords!(options)), isExact: true };
}

export function lengthOf(words: Iterable<string>): number {
  let count = 0;
  for (const each = words[Symbol.iterator](); !each.next().done;) count++;
  return count;
}

/** The spellers that it is a union of, at any depth; or itself. */
export function partsOf(speller: Speller): readonly Speller[] {
  const form = speller.storedForm?.();
  return form?.shape === 'union' ? form.parts.flatMap(partsOf) : [speller];
}

/** The one Hunspell dictionary that gives all of its verdicts, if there is one. */
export function soleHunspell(speller: Speller | undefined): Hunspell | undefined {
  const form = speller?.storedForm?.();
  return form?.shape === 'affixes' ? form.dictionary : undefined;
}
