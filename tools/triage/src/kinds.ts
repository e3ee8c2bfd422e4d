// A guesser takes every word for a missing entry. This finds the groups that are mistakes or foreign instead.
import { openCorrector, type RankingOptions } from '@lexmill/correct/node';
import { type Dictionary, openSpeller } from '@lexmill/dictionaries';
import { UnionSpeller, WordListSpeller } from '@lexmill/speller';
import { ESTABLISHED, withMisspellings } from './misspelling.js';
import type { Evidence } from './morphology.js';
import type { Group, WordCount } from './row.js';

async function englishTest(dictionary: Dictionary): Promise<(word: string) => boolean> {
  if (dictionary.languages.includes('en') || !/[a-z]/.test(dictionary.alphabet)) return () => false;
  const english = await openSpeller('en');
  // In lower case, because English also lists names, which are names in any language.
  return (word) => word.length > 1 && english.check(word.toLowerCase());
}

/** Gives a function from a group to the rows that it becomes. */
export async function kindRefiner(
  unknown: readonly WordCount[],
  dictionary: Dictionary,
  evidence: Evidence,
  options: RankingOptions,
): Promise<(group: Group) => Group[]> {
  if (!dictionary.speller || unknown.length === 0) return (group) => [group];
  const isEnglish = await englishTest(dictionary);
  const established = unknown.filter(
    ({ word, count }) => count >= ESTABLISHED.count && word.length >= ESTABLISHED.letters,
  );
  const speller = new UnionSpeller([
    dictionary.speller,
    new WordListSpeller(established.map(({ word }) => word)),
  ]);
  const corrector = await openCorrector(
    { ...dictionary, speller },
    { ...options, quick: true },
    evidence.frequencies,
  );
  return (group) => {
    if (group.kind === 'misspelling' || group.kind === 'newer spelling') return [group];
    if (group.kind === 'new word' && group.forms.every(({ word }) => isEnglish(word)))
      return [{ ...group, kind: 'foreign' }];
    return withMisspellings(group, corrector, evidence);
  };
}
