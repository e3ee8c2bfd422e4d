// Lists the spellings of a word graph that are one slip away from the typed word, or a few cheap slips. It goes
// depth first and keeps no queue, which makes a step cheaper than one of search.ts, and so it suits
// the small reach that most errors need.
//
// For "teh" it follows t, te and teh. At each of those nodes it tries every edit that it can afford, and follows
// the rest of the typed word from there: at t, the swap spells "the". Whatever is left of the budget after one
// edit may pay for another.
import { type Edit, IMPOSSIBLE, KINDS, type Plan, REORDERINGS } from './places.js';
import { letterBit, letterSlot, slotsBefore } from './letters.js';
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

/** Whether a node may have a way on by the letter with this bit, or with no bit, may end a word. */
function mayLeave(graph: WordGraph, node: number, bit: number): boolean {
  const ways = bit === 0 ? Shape.HasLinks | Shape.IsFinal : Shape.HasLinks;
  return (graph.shapeOf(node) & ways) !== 0 || (graph.nodes[node + Field.KeyBits] & bit) !== 0;
}

class Walk {
  found = 0;
  stepsLeft = MOST_STEPS;
  private readonly places: Plan['places'];
  private readonly oneEdit: number;
  private readonly severalEdits: number;
  private readonly totalCost: number;
  private readonly tails: Tails | undefined;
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
      let arc = first + 2 * slotsBefore(nodes[node + Field.KeyBits], place.keyBit);
      for (; arc < end && letterSlot(arcs[arc]) <= letterSlot(place.key); arc += 2) {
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
    return (
      (bitsToCome[at] & ~nodes[node + Field.LetterBits]) === 0 &&
      mayLeave(this.graph, node, this.places[at].keyBit)
    );
  }

  /** Whether an edit that brings the cost to `cost` and ends at `at` leaves too little for another. */
  private isLast(cost: number, at: number): boolean {
    return this.severalEdits - cost < leastToCome[at];
  }

  private tryEdits(node: number, at: number, cost: number, depth: number, budget: number): void {
    const { places, tails } = this;
    const { listed, anyMissing, anyWrong, swap, key } = places[at];
    const keyBits = this.graph.nodes[node + Field.KeyBits];
    for (let index = 0; index < listed.length; index++) {
      const edit = listed[index];
      if (edit.cost > budget) break;
      const { meant, firstKey } = edit;
      if (firstKey !== 0 && (keyBits & letterBit(firstKey)) === 0) continue;
      if (tails && this.isLast(cost + edit.cost, at + edit.length)) {
        let hash = firstKey === 0 ? hashes[depth] : hashWith(hashes[depth], firstKey);
        if (edit.secondBit !== 0)
          for (let next = 1; next < meant.length; next++) hash = hashWith(hash, meant[next]);
        if (!tails.mayFollow(hash, at + edit.length)) continue;
      }
      this.spell(node, edit, 0, at, cost, depth);
    }
    if (anyMissing <= budget) this.tryAnyLetter(node, at, at, cost, depth, anyMissing);
    if (anyWrong <= budget) this.tryAnyLetter(node, at, at + 1, cost, depth, anyWrong);
    for (let index = 0; index < REORDERINGS.length; index++) {
      const { order, extraCost } = REORDERINGS[index];
      if (swap + extraCost > budget || at + order.length >= places.length) break;
      const first = places[at + order[0]];
      if ((keyBits & first.keyBit) === 0 || first.key === key) continue;
      if (tails && this.isLast(cost + swap + extraCost, at + order.length)) {
        let hash = hashes[depth];
        for (let next = 0; next < order.length; next++) hash = hashWith(hash, places[at + order[next]].key);
        if (!tails.mayFollow(hash, at + order.length)) continue;
      }
      const edit = this.plan.reordering(at, index);
      if (edit) this.spell(node, edit, 0, at, cost, depth);
    }
  }

  /** Puts each of the node's letters in place of the typed ones from `at` up to `to`. */
  private tryAnyLetter(
    node: number,
    at: number,
    to: number,
    cost: number,
    depth: number,
    price: number,
  ): void {
    const filter = this.isLast(cost + price, to) ? this.tails : undefined;
    if (filter && to < filter.start) return;
    const { nodes, arcs } = this.graph;
    const { key, capital } = this.places[at];
    const first = nodes[node + Field.FirstArc];
    const end = first + 2 * (nodes[node + Field.Shape] >> Shape.ArcCountShift);
    for (let arc = first; arc < end; arc += 2) {
      const letter = letterOfArc(arcs[arc]);
      if (filter && !filter.mayFollow(hashWith(hashes[depth], letter), to)) continue;
      if (to > at && keyOfArc(arcs[arc]) === key) continue;
      put(depth, letter);
      const before = letter === keyOfArc(arcs[arc]) ? cost : cost + capital;
      this.afterEdit(arcs[arc + 1], to, before, price, to > at ? KINDS.wrong : KINDS.missing, depth + 1);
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
    const keyBits = nodes[node + Field.KeyBits];
    let arc = keyBits & letterBit(key) ? first + 2 * slotsBefore(keyBits, letterBit(key)) : end;
    for (; arc < end && letterSlot(arcs[arc]) <= letterSlot(key); arc += 2) {
      if (keyOfArc(arcs[arc]) !== key) continue;
      if (done === 0 && edit.secondBit !== 0 && !mayLeave(graph, arcs[arc + 1], edit.secondBit)) continue;
      const letter = letterOfArc(arcs[arc]);
      put(depth, letter);
      const capital = done === 0 && letter !== key ? this.places[at].capital : 0;
      this.spell(arcs[arc + 1], edit, done + 1, at, cost + capital, depth + 1);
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
    if (this.isLast(cost, at) && !this.mayEnd(node, at, depth)) return;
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
