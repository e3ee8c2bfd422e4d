// Lists the spellings of a word graph that are one slip away from the typed word, or a few cheap slips. It goes
// depth first and keeps no queue, which makes a step ten times cheaper than one of search.ts, and so it suits
// the small reach that most errors need.
//
// For "teh" it follows t, te and teh. At each of those nodes it tries every edit that it can afford, and follows
// the rest of the typed word from there: at t, the swap spells "the". Whatever is left of the budget after one
// edit may pay for another.
import { CHEAP, DELETIONS, type Edit, IMPOSSIBLE, KINDS, type Plan, REORDERINGS } from './edits.js';
import { letterBit, letterSlot } from './letters.js';
import { LONGEST_TYPED, type OnFound } from './search.js';
import { hashWith, type Tails } from './word-filter.js';
import { Field, keyOfArc, letterOfArc, NO_MORE_LINKS, Shape, type WordGraph } from './word-graph.js';

export interface NearLimits {
  /** The most that a word's edits may cost, if there is one and if there are several. */
  readonly oneEdit: number;
  readonly severalEdits: number;
  /** The most that its edits and its floor may cost together. */
  readonly totalCost: number;
  /** For a graph of listed words in lower case: it rules most spellings out before they are walked. */
  readonly tails?: Tails;
}

/** Past either of these, as in a graph that spells any string, a search that goes cheapest first does better. */
const MOST_STEPS = 20_000;
const MOST_FOUND = 1 << 10;
const LONGEST_PATH = 2 * LONGEST_TYPED;

// One walk runs at a time, so all share this memory.
const path = new Uint16Array(LONGEST_PATH + 1);
/** The hash of the path up to each depth. */
const hashes = new Int32Array(LONGEST_PATH + 2);
/** The `letterBit` of each typed letter from a place on. */
const bitsToCome = new Int32Array(LONGEST_TYPED + 2);
/** The cheapest edit from a place on. */
const leastToCome = new Int32Array(LONGEST_TYPED + 2);
const foundLetters = new Uint16Array(MOST_FOUND * 32);
const foundEnds = new Int32Array(MOST_FOUND + 1);
const foundCosts = new Int32Array(MOST_FOUND);
const foundKinds: (string | undefined)[] = [];
/** Each is a spelling's cost with its floor, times MOST_FOUND, plus its number. They are kept in order. */
const foundRanks = new Int32Array(MOST_FOUND);

function put(depth: number, letter: number): void {
  path[depth] = letter;
  hashes[depth + 1] = hashWith(hashes[depth], letter);
}

class Walk {
  found = 0;
  stepsLeft = MOST_STEPS;
  private readonly places: Plan['places'];
  private readonly oneEdit: number;
  private readonly severalEdits: number;
  private readonly totalCost: number;
  private readonly tails: Tails | undefined;
  /** The last edit must end here or later. */
  private readonly endingStart: number;
  /** The costliest edit on the path so far. */
  private mainCost = -1;
  private mainKind: string | undefined = undefined;

  constructor(
    private readonly graph: WordGraph,
    private readonly plan: Plan,
    limits: NearLimits,
  ) {
    const places = (this.places = plan.places);
    this.oneEdit = limits.oneEdit | 0;
    this.severalEdits = Math.min(limits.severalEdits, limits.oneEdit) | 0;
    this.totalCost = Math.min(limits.totalCost, 1 << 16) | 0;
    this.tails = limits.tails;
    this.endingStart = limits.tails?.start ?? 0;
    bitsToCome[places.length] = 0;
    leastToCome[places.length] = IMPOSSIBLE;
    for (let at = places.length - 1; at >= 0; at--) {
      bitsToCome[at] = bitsToCome[at + 1] | places[at].keyBit;
      leastToCome[at] = Math.min(leastToCome[at + 1], places[at].leastCost);
    }
  }

  /** Goes on from `node`, which `depth` letters of `path` spell, with the typed letters from `at` on. */
  follow(node: number, at: number, cost: number, depth: number): void {
    const { graph, places } = this;
    const reach = this.mainCost < 0 ? this.oneEdit : this.severalEdits;
    for (; cost <= this.oneEdit && depth < LONGEST_PATH && --this.stepsLeft > 0; at++, depth++) {
      const spare = this.totalCost - graph.nodes[node + Field.Floor] - cost;
      if (spare < 0) return;
      const budget = Math.min(spare, reach - cost);
      if (budget < leastToCome[at] && !this.mayEnd(node, at, depth)) return;
      const shape = graph.shapeOf(node);
      const { nodes, arcs } = graph;
      const place = places[at];
      const first = nodes[node + Field.FirstArc];
      const end = first + 2 * (shape >> Shape.ArcCountShift);
      if (shape & Shape.HasLinks)
        for (let link = end; arcs[link] !== NO_MORE_LINKS; link += 2)
          this.follow(arcs[link + 1], at, cost + arcs[link], depth);
      if (budget >= place.leastCost) this.tryEdits(node, at, cost, depth, budget);
      if ((nodes[node + Field.KeyBits] & place.keyBit) === 0) {
        if (at === places.length - 1 && shape & Shape.IsFinal) this.keep(cost, this.totalCost - spare, depth);
        return;
      }
      let next = -1;
      for (let arc = first; arc < end; arc += 2) {
        if (keyOfArc(arcs[arc]) !== place.key) continue;
        const letter = letterOfArc(arcs[arc]);
        if (letter === place.key) next = arcs[arc + 1];
        else {
          put(depth, letter);
          this.follow(arcs[arc + 1], at + 1, cost + place.capital, depth + 1);
        }
      }
      if (next < 0) return;
      put(depth, place.key);
      node = next;
    }
  }

  /** Whether the typed letters from `at` on may lead from `node` to a word as they are. */
  private mayEnd(node: number, at: number, depth: number): boolean {
    if (this.tails) return this.tails.mayFollow(hashes[depth], at);
    const { nodes } = this.graph;
    if ((bitsToCome[at] & ~nodes[node + Field.LetterBits]) !== 0) return false;
    const shape = nodes[node + Field.Shape];
    const bit = this.places[at].keyBit;
    const ways = bit === 0 ? Shape.HasLinks | Shape.IsFinal : Shape.HasLinks;
    return shape === 0 || (nodes[node + Field.KeyBits] & bit) !== 0 || (shape & ways) !== 0;
  }

  /** The most that an edit may cost which ends at `at`: too early an edit must leave enough for another. */
  private budgetTo(at: number, cost: number, budget: number): number {
    return at >= this.endingStart ? budget : Math.min(budget, this.severalEdits - cost - leastToCome[at]);
  }

  private tryEdits(node: number, at: number, cost: number, depth: number, budget: number): void {
    const { graph } = this;
    const { nodes, arcs } = graph;
    const place = this.places[at];
    const deletions = place.edits[DELETIONS];
    for (let index = 0; index < deletions.length && deletions[index].cost <= budget; index++) {
      const edit = deletions[index];
      this.afterEdit(node, at + edit.length, cost, edit.cost, edit.kind, depth);
    }
    const anyMissing = place.anyMissing <= this.budgetTo(at, cost, budget) ? place.anyMissing : IMPOSSIBLE;
    const anyWrong = place.anyWrong <= this.budgetTo(at + 1, cost, budget) ? place.anyWrong : IMPOSSIBLE;
    const keyBits = nodes[node + Field.KeyBits];
    const wanted =
      anyMissing <= budget || anyWrong <= budget
        ? keyBits
        : keyBits & (budget <= CHEAP ? place.cheapBits : place.listedBits);
    const first = nodes[node + Field.FirstArc];
    const end = wanted !== 0 ? first + 2 * (nodes[node + Field.Shape] >> Shape.ArcCountShift) : first;
    for (let arc = first; arc < end; arc += 2) {
      const key = keyOfArc(arcs[arc]);
      if ((wanted & letterBit(key)) === 0) continue;
      const letter = letterOfArc(arcs[arc]);
      const target = arcs[arc + 1];
      const base = letter === key ? cost : cost + place.capital;
      let missing = anyMissing;
      let wrong = key === place.key ? IMPOSSIBLE : anyWrong;
      put(depth, letter);
      const edits = place.edits[letterSlot(key)];
      for (let index = 0; index < edits.length && edits[index].cost <= budget; index++) {
        const edit = edits[index];
        if (edit.firstKey !== key || edit.cost > this.budgetTo(at + edit.length, cost, budget)) continue;
        if (edit.secondBit !== 0) this.spell(target, edit, 1, at, base, depth + 1);
        else {
          // The same change need not be tried again at its general price.
          if (edit.length === 0 && edit.cost <= missing) missing = IMPOSSIBLE;
          if (edit.length === 1 && edit.cost <= wrong) wrong = IMPOSSIBLE;
          this.afterEdit(target, at + edit.length, base, edit.cost, edit.kind, depth + 1);
        }
      }
      if (missing <= budget) this.afterEdit(target, at, base, missing, KINDS.missing, depth + 1);
      if (wrong <= budget) this.afterEdit(target, at + 1, base, wrong, KINDS.wrong, depth + 1);
    }
    const swap = place.swap;
    if (swap > budget) return;
    for (let index = 0; index < REORDERINGS.length; index++) {
      const { order, extraCost } = REORDERINGS[index];
      if (swap + extraCost > budget || at + order.length >= this.places.length) break;
      if ((keyBits & this.places[at + order[0]].keyBit) === 0) continue;
      if (swap + extraCost > this.budgetTo(at + order.length, cost, budget)) continue;
      const edit = this.plan.reordering(at, index);
      if (edit) this.spell(node, edit, 0, at, cost, depth);
    }
  }

  /** Spells the meant side of `edit`, which starts at `at`, from its letter `done` on; across links if need be. */
  private spell(node: number, edit: Edit, done: number, at: number, cost: number, depth: number): void {
    if (done === edit.meant.length)
      return this.afterEdit(node, at + edit.length, cost, edit.cost, edit.kind, depth);
    const { graph } = this;
    if (cost + edit.cost + graph.nodes[node + Field.Floor] > this.totalCost || depth >= LONGEST_PATH) return;
    const shape = graph.shapeOf(node);
    const { nodes, arcs } = graph;
    const key = edit.meant[done];
    const first = nodes[node + Field.FirstArc];
    const end = first + 2 * (shape >> Shape.ArcCountShift);
    for (let arc = nodes[node + Field.KeyBits] & letterBit(key) ? first : end; arc < end; arc += 2) {
      if (keyOfArc(arcs[arc]) !== key) continue;
      put(depth, letterOfArc(arcs[arc]));
      this.spell(arcs[arc + 1], edit, done + 1, at, cost, depth + 1);
    }
    if (done === 0 || (shape & Shape.HasLinks) === 0) return;
    for (let link = end; arcs[link] !== NO_MORE_LINKS && --this.stepsLeft > 0; link += 2)
      this.spell(arcs[link + 1], edit, done, at, cost + arcs[link], depth);
  }

  private afterEdit(
    node: number,
    at: number,
    before: number,
    price: number,
    kind: string,
    depth: number,
  ): void {
    const cost = before + price;
    // Most edits lead nowhere, and are dropped here.
    if (this.severalEdits - cost < leastToCome[at] && !this.mayEnd(node, at, depth)) return;
    const { mainCost, mainKind } = this;
    if (price > mainCost) {
      this.mainCost = price;
      this.mainKind = kind;
    }
    this.follow(node, at, cost, depth);
    this.mainCost = mainCost;
    this.mainKind = mainKind;
  }

  private keep(cost: number, withFloor: number, length: number): void {
    const number = this.found;
    const start = foundEnds[number];
    if (number === MOST_FOUND || start + length > foundLetters.length) return void (this.stepsLeft = 0);
    for (let at = 0; at < length; at++) foundLetters[start + at] = path[at];
    foundEnds[++this.found] = start + length;
    foundCosts[number] = cost;
    foundKinds[number] = this.mainKind;
    const rank = withFloor * MOST_FOUND + number;
    let at = number;
    for (; at > 0 && foundRanks[at - 1] > rank; at--) foundRanks[at] = foundRanks[at - 1];
    foundRanks[at] = rank;
  }
}

function spellingOf(number: number): string {
  const units: number[] = [];
  for (let at = foundEnds[number]; at < foundEnds[number + 1]; at++) units.push(foundLetters[at]);
  return String.fromCharCode(...units);
}

/** Reports the spellings within the limits, cheapest first. If there are too many, it reports none and says so. */
export function searchNearby(
  graph: WordGraph,
  root: number,
  plan: Plan,
  limits: NearLimits,
  onFound: OnFound,
): boolean {
  const walk = new Walk(graph, plan, limits);
  walk.follow(root, 0, 0, 0);
  if (walk.stepsLeft <= 0) return false;
  for (
    let at = 0, bound = limits.totalCost;
    at < walk.found && foundRanks[at] < (bound + 1) * MOST_FOUND;
    at++
  ) {
    const number = foundRanks[at] % MOST_FOUND;
    bound = onFound(spellingOf(number), foundCosts[number], foundKinds[number]);
  }
  return true;
}
