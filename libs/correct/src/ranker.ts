// Finds and scores the candidates for one typed word. The counted words are searched first, since their
// frequencies steer the search; what they yield then bounds the search of the whole dictionary.
import type { DictionaryView, WordSet } from './dictionary-view.js';
import { editPlanner } from './edits.js';
import type { Effort } from './efforts.js';
import type { ErrorModel } from './error-model.js';
import { foldCase } from './letters.js';
import { searchNearby } from './nearby.js';
import { KINDS, type Plan } from './places.js';
import type { Priors } from './priors.js';
import { LONGEST_TYPED, type OnFound, search } from './search.js';
import { type Candidate, Shortlist } from './shortlist.js';
import { capitalise } from './typed-word.js';
import { WordGraph } from './word-graph.js';

/** What a name pays when the same letters are also an ordinary word, whose count it shares. */
const NAMESAKE = 17;
/** Paying this much for each typed letter would turn a short word into any other. */
const REWRITING = 75;
const NARROWEST = 10;
const MOST_COST = 320;
const SHORTEST_COUNTED = [4, 6, 8];
const MOST_EXTRA_LETTERS = 2;
const SHORTEST_UNCOMMON_PART = 2;

export interface RankerParts {
  readonly view: DictionaryView;
  readonly model: ErrorModel;
  readonly priors: Priors;
  readonly alphabet: string;
  readonly commonWords: readonly string[];
}

export type Ranker = (typed: string, limit: number, effort: Effort) => Candidate[];

const bestWordIn = ({ candidates }: Shortlist): Candidate | undefined =>
  candidates.find(({ word }) => !word.includes(' '));

export function createRanker({ view, model, priors, alphabet, commonWords }: RankerParts): Ranker {
  const { settings } = model;
  const plan = editPlanner(model, alphabet);
  const graph = new WordGraph();
  const wordSets = view.addWords(
    graph,
    settings.prefix,
    (word) => word === foldCase(word) && priors.count(word) > 0,
  );
  const countedByLength: WordSet[] = [];
  const plainSlip = settings['wrong-letter'] + settings['first-letter'] / 2;
  const shortWords = new Set(
    commonWords.filter((word) => word.length < SHORTEST_UNCOMMON_PART).map(foldCase),
  );
  const phraseRules = model.rules.filter(({ meant }) => meant.includes(' '));

  const countedFrom = (shortest: number): WordSet =>
    (countedByLength[shortest] ??= { root: priors.addWords(graph, shortest) });

  /** Short words are the commonest, and would lure the search for a long one down every branch. */
  function countedFor(typed: string): WordSet {
    const length = typed.replace(/(.)\1+/g, '$1').length;
    return countedFrom(SHORTEST_COUNTED.findLast((each) => each <= length - MOST_EXTRA_LETTERS) ?? 0);
  }

  /** Counted words have lost their case, so this finds the one that the dictionary takes. */
  function listedForm(lower: string): string | undefined {
    if (view.maySuggest(lower)) return lower;
    const capitalised = capitalise(lower);
    return capitalised !== lower && view.maySuggest(capitalised) ? capitalised : undefined;
  }

  function priorOf(word: string): number {
    const lower = word.toLowerCase();
    return priors.cost(word) + (lower !== word && view.maySuggest(lower) ? NAMESAKE : 0);
  }

  function addPhrase(list: Shortlist, parts: readonly string[], cost: number, kind: string): void {
    const words: string[] = [];
    for (const part of parts) {
      const word = listedForm(part);
      if (word === undefined) return;
      words.push(word);
    }
    const phrase = words.join(' ');
    if (list.tried.has(phrase)) return;
    list.tried.add(phrase);
    const costs = words.map(priorOf);
    // A phrase that the dictionary itself proposes is as likely as its rarest word.
    const prior = kind === KINDS.runTogether ? costs.reduce((sum, each) => sum + each) : Math.max(...costs);
    const capitals =
      words.filter((word, at) => word !== parts[at] && word.length > 1).length * settings.capital;
    list.add({ word: phrase, cost: cost + capitals, score: cost + capitals + prior, kind });
  }

  /** With `countedEnding`, which is where the last word must start at the earliest, it splits only into counted words. */
  function addPhrases(list: Shortlist, lower: string, countedEnding?: number): void {
    for (const { typed, meant, before, after, cost, kind } of phraseRules) {
      const at = after.length > 0 ? lower.lastIndexOf(typed) : lower.indexOf(typed);
      if (at < 0 || (before.length > 0 && at > 0) || (after.length > 0 && !lower.endsWith(typed))) continue;
      addPhrase(list, (lower.slice(0, at) + meant + lower.slice(at + typed.length)).split(' '), cost, kind);
    }
    if (view.neverSplits) return;
    const mayStandAlone = (part: string): boolean =>
      (part.length >= SHORTEST_UNCOMMON_PART || shortWords.has(part)) &&
      (countedEnding === undefined || priors.count(part) > 0);
    for (let cut = 1; cut < lower.length; cut++) {
      // A full stop or a comma may stand where the space should be.
      const start = lower[cut] === '.' || lower[cut] === ',' ? cut + 1 : cut;
      if (start < (countedEnding ?? 0)) continue;
      const [first, last] = [lower.slice(0, cut), lower.slice(start)];
      if (mayStandAlone(first) && mayStandAlone(last))
        addPhrase(list, [first, last], settings['run-together'], KINDS.runTogether);
    }
  }

  type Searcher = (
    root: number,
    plan: Plan,
    totalCost: number,
    onFound: OnFound,
    isCounted: boolean,
  ) => boolean;

  /** Searches the counted words and then all. Returns whether any search was cut short. */
  function addWords(
    list: Shortlist,
    typed: string,
    edits: Plan,
    counted: WordSet,
    searcher: Searcher,
  ): boolean {
    function run({ root, toInternal, toExternal }: WordSet, floor: number, isCounted: boolean): boolean {
      const internal = toInternal?.(typed) ?? typed;
      if (internal.length > LONGEST_TYPED) return false;
      function onFound(path: string, spelling: number, kind: string = KINDS.capital): number {
        const spelt = toExternal?.(path) ?? path;
        if (list.tried.has(spelt)) return list.bound - floor;
        const word = isCounted ? listedForm(spelt) : view.maySuggest(spelt) ? spelt : undefined;
        const isNew = word !== undefined && (word === spelt || !list.tried.has(word));
        list.tried.add(spelt);
        if (isNew && word !== typed) {
          if (word !== spelt) list.tried.add(word);
          const cost = spelling + (word === spelt ? 0 : edits.places[0].capital);
          if (cost > 0 || !view.maySuggest(typed))
            list.add({ word, cost, score: cost + priorOf(word), kind });
        }
        return list.bound - floor;
      }
      return searcher(
        root,
        internal === typed ? edits : plan(internal),
        list.bound - floor,
        onFound,
        isCounted,
      );
    }
    let wasCut = run(counted, 0, true);
    for (const wordSet of wordSets) wasCut = run(wordSet, priors.unseen, false) || wasCut;
    return wasCut;
  }

  return (typed, limit, effort) => {
    const { margin, exemptEdits, near } = effort;
    const list = new Shortlist(limit, margin, exemptEdits * plainSlip);
    const edits = plan(typed);
    const editCost = Math.min(
      effort.cost + effort.costPerLetter * typed.length,
      REWRITING * (typed.length + 0.5),
      MOST_COST,
    );
    const lower = foldCase(typed);
    const tails = near && priors.tailsOf(lower);
    addPhrases(list, lower, near?.isGlance ? tails!.start : undefined);
    if (near) {
      const wasCut = addWords(
        list,
        typed,
        edits,
        countedFrom(0),
        (root, plan, totalCost, onFound, isCounted) => {
          const { oneEdit, severalEdits } = isCounted ? near.counted : near.uncounted;
          return !searchNearby(
            graph,
            root,
            plan,
            {
              oneEdit: Math.min(oneEdit, editCost),
              severalEdits,
              totalCost,
              tails: isCounted ? tails : undefined,
            },
            onFound,
          );
        },
      );
      if (!wasCut && (near.isGlance || bestWordIn(list))) return list.rescored(typed, settings);
    }
    for (const { steps, enough } of effort.rounds) {
      const width = Math.max(NARROWEST, Math.ceil(steps / edits.places.length));
      const wasCut = addWords(
        list,
        typed,
        edits,
        near ? countedFrom(0) : countedFor(typed),
        (root, plan, totalCost, onFound) =>
          search(
            graph,
            root,
            plan.withReorderings(),
            { editCost, totalCost, width, exemptEdits: near ? 0 : exemptEdits },
            onFound,
          ),
      );
      const best = bestWordIn(list);
      if (!wasCut || (best && best.cost < enough)) break;
    }
    return list.rescored(typed, settings);
  };
}
