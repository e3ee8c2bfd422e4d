// How likely a word is before anyone has typed it, as a cost.
import { type ErrorModel, UNITS_PER_NAT } from './error-model.js';
import { lazyTrie } from './lazy-trie.js';
import { foldCase, type GraphNode } from './word-graph.js';

/** Words with their counts. A Map serves. */
export type Frequencies = Iterable<readonly [word: string, count: number]>;

export interface Priors {
  /** The counted words in lower case, each node with its floor. Absent when nothing was counted. */
  readonly graph?: GraphNode;
  /** The least that a word outside `graph` costs. */
  readonly unseen: number;
  cost(word: string): number;
}

/** A form that was never counted is taken to be this many times rarer than its stem. */
const FORMS_PER_STEM = 30;
/** How far below the rarest counted word a form falls when its stem was not counted either, in nats. */
const UNSEEN_STEM = 2;

export function createPriors(frequencies: Frequencies, model: ErrorModel): Priors {
  const counts = new Map<string, number>();
  let total = 0;
  let least = Infinity;
  for (const [word, count] of frequencies) {
    if (!(count > 0 && count < Infinity)) continue;
    const key = foldCase(word);
    counts.set(key, (counts.get(key) ?? 0) + count);
    total += count;
    least = Math.min(least, count);
  }
  if (counts.size === 0) return { unseen: 0, cost: () => 0 };

  const scale = model.settings['frequency-weight'] * UNITS_PER_NAT;
  const costOfCount = (count: number): number => Math.round(scale * Math.log(total / count));
  const unseen = costOfCount(least) + model.settings['unseen-word'];
  const prefixes = new Set(model.prefixes);
  const longestPrefix = Math.max(0, ...model.prefixes.map((prefix) => prefix.length));

  function stemCount(word: string): number {
    let best = 0;
    for (let cut = 0; cut <= longestPrefix && cut + 2 <= word.length; cut++) {
      if (cut > 0 && !prefixes.has(word.slice(0, cut))) continue;
      const form = word.slice(cut);
      const share = cut === 0 ? 1 : 1 / (FORMS_PER_STEM * cut);
      best = Math.max(best, (counts.get(form) ?? 0) * share);
      for (const [suffix, ending] of model.suffixes) {
        if (form.length < suffix.length + 2 || !form.endsWith(suffix)) continue;
        const stem = form.slice(0, -suffix.length) + ending;
        best = Math.max(best, ((counts.get(stem) ?? 0) * share) / FORMS_PER_STEM);
      }
    }
    return best;
  }

  return {
    graph: lazyTrie([...counts.keys()], { costs: Uint16Array.from([...counts.values()].map(costOfCount)) }),
    unseen,
    cost(word) {
      const key = foldCase(word);
      const count = counts.get(key);
      if (count !== undefined) return costOfCount(count);
      // However common its stem, a form that was not counted is rarer than all that were.
      const estimate = stemCount(key) / least;
      const rarity = -Math.log(estimate / (1 + estimate) + Math.exp(-UNSEEN_STEM) / (1 + estimate));
      return unseen + Math.round(scale * rarity);
    },
  };
}
