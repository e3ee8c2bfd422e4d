// Start here. A correction's score is the cost of the slip that would turn it into the typed word (edits.ts)
// plus the cost of its rarity (priors.ts). Both are negative log probabilities, so the lowest score wins.
import type { Speller } from '../speller.js';
import { viewOf } from './dictionary-view.js';
import { editPlanner, KINDS } from './edits.js';
import { parseErrorModel, UNITS_PER_NAT } from './error-model.js';
import { createPriors, type Frequencies } from './priors.js';
import { search } from './search.js';
import { foldCase, type GraphNode } from './word-graph.js';

export type { Frequencies };

export interface CorrectorOptions {
  readonly frequencies?: Frequencies;
  /** Picks the built-in error model. Default: the speller's language. */
  readonly language?: string;
  /** The text of an error model, to use in place of the built-in one. */
  readonly errorModel?: string;
}

export interface Correction {
  /** In the letter case of the typed word. Run-together words come back with a space. */
  readonly word: string;
  /** The estimated chance, from 0 to 1, that this is what the writer meant. */
  readonly confidence: number;
  /** The kind of error, in the error model's words, such as "doubling". */
  readonly kind: string;
}

export interface Corrector {
  /** The best first, ten unless `limit` says otherwise. The word itself is never among them. */
  correct(word: string, limit?: number): Correction[];
  /** The words of `correct`. */
  suggest(word: string, limit?: number): string[];
}

export function createCorrector(speller: Speller, options: CorrectorOptions = {}): Corrector {
  const model = parseErrorModel(options.errorModel ?? 'keyboard qwertyuiop asdfghjkl zxcvbnm');
  const priors = createPriors(options.frequencies ?? [], model);
  const view = viewOf(speller);
  const plan = editPlanner(model, speller.alphabet);

  function correct(typed: string, limit = 10): Correction[] {
    if (typed === '' || typed.length > 100) return [];
    const found = new Map<string, { score: number; kind: string }>();
    const places = plan(typed);
    let bound = 1000;
    const run = (graph: GraphNode, floor: number): boolean =>
      search(graph, places, { editCost: 220, totalCost: bound - floor, width: 600 }, (spelt, cost, kinds) => {
        const isCapitalised = typed[0] !== foldCase(typed[0]);
        const word = isCapitalised ? spelt.charAt(0).toUpperCase() + spelt.slice(1) : spelt;
        if (word !== typed && !found.has(word) && view.maySuggest(word)) {
          const score = cost + priors.cost(word);
          found.set(word, { score, kind: kinds()[0] ?? KINDS.capital });
          bound = Math.min(bound, score + 80);
        }
        return bound - floor;
      });
    if (priors.graph) run(priors.graph, 0);
    run(view.graph, priors.unseen);
    const ranked = [...found].sort((a, b) => a[1].score - b[1].score);
    const weight = (score: number): number => Math.exp(-score / UNITS_PER_NAT);
    const sum = ranked.reduce((total, [, { score }]) => total + weight(score), 0);
    return ranked
      .slice(0, limit)
      .map(([word, { score, kind }]) => ({ word, confidence: weight(score) / sum, kind }));
  }

  return { correct, suggest: (word, limit) => correct(word, limit).map((correction) => correction.word) };
}
