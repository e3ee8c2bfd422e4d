// A language's prefixes and suffixes, from its words alone: casa, casas, mesa and mesas show the suffix s, and
// hablar, habló, cantar and cantó show that ó may stand for ar.
import type { Affixes } from '../stems.js';
import { isSpellable } from './error-costs.js';

const MOST_STUDIED = 30_000;
const SHORTEST_STEM = 4;
const LONGEST_AFFIX = 4;
const [MOST_PREFIXES, MOST_SUFFIXES] = [20, 150];
/** An affix must be seen in this many words, and a prefix in this share of them, as chance makes many. */
const LEAST_WORDS = 4;
const LEAST_PREFIX_SHARE = 0.005;

function commonest(tally: ReadonlyMap<string, number>, least: number, most: number): string[] {
  return [...tally]
    .filter(([, words]) => words >= least)
    .sort((a, b) => b[1] - a[1])
    .slice(0, most)
    .map(([affix]) => affix);
}

/** `words` are rightly spelt and in lower case, the commonest first. */
export function learnAffixes(words: readonly string[]): Affixes {
  const studied = words.slice(0, MOST_STUDIED).filter(isSpellable);
  const commoner = new Set<string>();
  /** For each beginning, how the commonest word that has it goes on. */
  const usualEndings = new Map<string, string>();
  const [prefixes, suffixes] = [new Map<string, number>(), new Map<string, number>()];
  const tally = (counts: Map<string, number>, affix: string): void =>
    void counts.set(affix, (counts.get(affix) ?? 0) + 1);
  for (const word of studied) {
    for (let cut = 0; cut <= LONGEST_AFFIX && word.length - cut >= SHORTEST_STEM; cut++) {
      if (cut > 0 && commoner.has(word.slice(cut))) tally(prefixes, word.slice(0, cut));
      const [beginning, suffix] = [word.slice(0, word.length - cut), word.slice(word.length - cut)];
      const ending = usualEndings.get(beginning);
      if (ending === undefined) usualEndings.set(beginning, suffix);
      else if (suffix !== '' && suffix[0] !== ending[0]) tally(suffixes, `${suffix} ${ending}`);
    }
    commoner.add(word);
  }
  return {
    prefixes: commonest(
      prefixes,
      Math.max(2 * LEAST_WORDS, LEAST_PREFIX_SHARE * studied.length),
      MOST_PREFIXES,
    ),
    suffixes: commonest(suffixes, LEAST_WORDS, MOST_SUFFIXES).map(
      (pair) => pair.split(' ') as [string, string],
    ),
  };
}
