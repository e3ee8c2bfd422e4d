// Where dictionaries disagree, on all their words. Each becomes a minimal automaton, and automata are
// subtracted state by state, so the cost does not depend on how many words they hold. Every word that is
// listed is also looked up, since a dictionary may accept a word that it lacks as a compound or with a capital.
import { EMPTY, InputWords, WordSets } from '@lexmill/affix-compress/internal';
import { type Dictionary, inputsOf } from '@lexmill/dictionaries';
import { viewOf } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { searchSpacesOf, type Speller } from '@lexmill/speller';
import { forEachWord, type JobOptions, stopIfAborted } from '@lexmill/survey';
import type { Amount } from '../compare.js';

export interface WordComparison {
  /** With their verdicts as a string of 1 and 0. */
  readonly listed: readonly { readonly word: string; readonly pattern: string }[];
  /** By such a pattern, for all words. */
  readonly amounts: ReadonlyMap<string, Amount>;
  /** How many words that are counted as disagreements were neither listed nor looked up. */
  readonly unlisted: number;
  /** How many words that a veto or letter case may set apart were too many to look up. */
  readonly unsettled: number;
}

const MOST_LOOKED_UP = 500_000;
const isMixed = (pattern: string): boolean => /01|10/.test(pattern);

/** Splits all the words by which dictionaries have them. */
function partition(sets: WordSets, words: readonly number[]): Map<string, number> {
  let parts: [string, number][] = [['', sets.unionOf(words)]];
  for (const own of words) {
    parts = parts
      .flatMap(([pattern, set]): [string, number][] => [
        [`${pattern}1`, sets.intersection(set, own)],
        [`${pattern}0`, sets.difference(set, own)],
      ])
      .filter(([, set]) => set !== EMPTY);
  }
  return new Map(parts);
}

/** A Hunspell dictionary may keep its words in another spelling than people write, as Korean ones do. */
function writerOf(spellers: readonly Speller[]): (word: string) => string {
  const views = spellers
    .flatMap(searchSpacesOf)
    .flatMap(({ words }) => (words.shape === 'affixes' ? viewOf(words.dictionary) : []))
    .filter(({ settings }) => settings.outputConversions.length > 0);
  return (word) =>
    views
      .map((view) => view.toExternal(word))
      .find((written, at) => views[at].toInternal(written) === word) ?? word;
}

export async function compareWords(
  checkers: readonly Dictionary[],
  maxWords: number,
  options: JobOptions,
): Promise<WordComparison> {
  const sets = new WordSets();
  const spellers = checkers.map(({ speller, spec }) => {
    if (speller) return speller;
    throw new InputError('is another program, which cannot list its words; give a corpus, not --exact', {
      file: spec,
    });
  });
  const readers = checkers.map(({ spec }) => new InputWords(sets, spec));
  const words: number[] = [];
  for (const [at, reader] of readers.entries()) {
    await stopIfAborted(options);
    words.push(reader.wordsOf(inputsOf(spellers[at], checkers[at].spec)));
  }
  const parts = partition(sets, words);
  const amounts = new Map<string, Amount>();
  const count = (pattern: string, change: number): void => {
    const distinct = (amounts.get(pattern)?.distinct ?? 0) + change;
    if (pattern.includes('1')) amounts.set(pattern, { distinct, occurrences: distinct });
  };
  for (const [pattern, set] of parts) count(pattern, sets.size(set));

  const written = writerOf(spellers);
  const listed = new Map<string, string>();
  const patternOf = (word: string): string => spellers.map((speller) => Number(speller.check(word))).join('');
  let unlisted = 0;
  const mixed = [...parts]
    .filter(([pattern]) => isMixed(pattern))
    .sort(([, a], [, b]) => sets.size(a) - sets.size(b));
  const unprefixed = sets.unionOf(readers.map((reader) => reader.unprefixed));
  for (const [at, [pattern, set]] of mixed.entries()) {
    // Each direction gets its share of the room. Words without a prefix go first, as they show most entries.
    const limit = listed.size + Math.ceil((maxWords - listed.size) / (mixed.length - at));
    unlisted += sets.size(set);
    for (const some of [sets.intersection(set, unprefixed), sets.difference(set, unprefixed)]) {
      let agreed = 0;
      await forEachWord(
        sets.shortestWords(some),
        { step: 'comparing', total: Math.min(maxWords, sets.size(some)) },
        options,
        (kept) => {
          if (listed.size >= limit || agreed >= MOST_LOOKED_UP) return false;
          const word = written(kept);
          const found = listed.has(word) ? '' : patternOf(word);
          unlisted--;
          count(pattern, -1);
          count(found, 1);
          if (isMixed(found)) listed.set(word, found);
          else agreed++;
          return true;
        },
      );
    }
  }

  // Words on which the sets agree, but the dictionaries may not.
  const all = sets.unionOf(words);
  const common = parts.get('1'.repeat(words.length)) ?? EMPTY;
  const unshared = (own: readonly number[]): number =>
    sets.difference(sets.unionOf(own), own.reduce(sets.intersection));
  const caseBound = readers.map((reader) => sets.intersection(reader.caseBound, common));
  const recased =
    sets.size(sets.unionOf(caseBound)) > MOST_LOOKED_UP ? unshared(caseBound) : sets.unionOf(caseBound);
  const vetoed = unshared(readers.map((reader) => reader.forbidden));
  let unsettled = readers.reduce((sum, reader) => sum + reader.unsettled, 0);
  const seen = new Set<string>();
  for (const set of [sets.difference(vetoed, all), sets.union(recased, vetoed)]) {
    if (sets.size(set) > MOST_LOOKED_UP) {
      unsettled += sets.size(set);
      continue;
    }
    for (const kept of sets.words(set)) {
      // A word that differs by itself is not listed again with capitals.
      for (const spelling of [
        kept,
        kept.replace(/^./u, (first) => first.toUpperCase()),
        kept.toUpperCase(),
      ]) {
        const word = written(spelling);
        const found = patternOf(word);
        if (!isMixed(found)) continue;
        const isShared = sets.has(common, spelling);
        if (!seen.has(word) && (isShared || !sets.has(all, spelling))) {
          if (isShared) count('1'.repeat(words.length), -1);
          count(found, 1);
          if (listed.size < maxWords) listed.set(word, found);
          else unlisted++;
        }
        seen.add(word);
        break;
      }
    }
  }
  return {
    listed: Array.from(listed, ([word, pattern]) => ({ word, pattern })),
    amounts,
    unlisted,
    unsettled,
  };
}
