// A* over a word graph. A step is a node of the graph, a place in the typed word and the cost of the edits so
// far. Its priority adds the node's floor: the least that any word below the node costs for being rare. Steps
// wait in one bucket for each priority, and the lowest bucket goes first.
//
// A step first follows the typed letter. It then waits again for each tier of edits, cheapest first, so most
// steps never try the costly ones. For "teh": the steps "t" and "te" follow at no cost, and no word ends in
// "teh". "t" comes up again at the cost of a swap, reads "eh" as "he" and finds "the". If "the" is common
// enough, the search ends before "te" comes up again to try any other letter in place of the h.
import { DELETIONS, type Edit, END_OF_WORD, IMPOSSIBLE, KINDS, type Place } from './places.js';
import { letterBit, letterSlot, lowestSlot } from './letters.js';
import { Field, keyOfArc, letterOfArc, NO_MORE_LINKS, Shape, type WordGraph } from './word-graph.js';

export interface SearchLimits {
  /** The most that a word's edits may cost. */
  readonly editCost: number;
  /** The most that its edits and its floor may cost together. */
  readonly totalCost: number;
  /** How many steps may go on from each place in the typed word. The cheapest do. */
  readonly width: number;
  /** Steps with no more edits than this go on regardless. */
  readonly exemptEdits: number;
}

/** Takes a spelling that the graph has, and answers with the `totalCost` that is still worth searching. */
export type OnFound = (word: string, cost: number, kind: string | undefined) => number;

export const LONGEST_TYPED = 255;
const MAX_PRIORITY = 1023;
const MAX_STEPS = 1 << 18;
const SEEN_BITS = 16;
const MOST_PROBES = 16;
const NONE = -1;
/** Edits that cost within this much of each other are tried together. */
const TIER = 10;
/** What a typed letter is expected to cost when no word ahead has it. A few edits cost less. */
const ABSENT_LETTER = 40;

/** The fields of a step in `steps`. A step is known by the index of its first field. */
const enum Step {
  Node,
  Place,
  Cost,
  /** The cost up to which its edits were tried, or NONE before it has followed the typed letter. */
  Tried,
  Letter,
  Parent,
  SpellingHash,
  NextInBucket,
  Size,
}

// One search runs at a time, so all share this memory.
const steps = new Int32Array(MAX_STEPS * Step.Size);
/** These two have one entry for each step, at its `serialOf`: the kind of its edit, and the edits up to it. */
const kinds: (string | undefined)[] = [];
const editCounts = new Uint8Array(MAX_STEPS);
const buckets = new Int32Array(MAX_PRIORITY + 1);
/** An open-addressed table of the steps that have followed. Each is beside the number of its search. */
const seen = new Int32Array(2 << SEEN_BITS);
let searches = 0;

/** Counts steps from 0. */
const serialOf = (step: number): number => (step / Step.Size) | 0;

class Search {
  private stepsUsed = 0;
  private priority = 0;
  private readonly maxEditCost: number;
  private maxTotalCost: number;
  private readonly exemptEdits: number;
  /** How many more steps may go on from each place. */
  private readonly room: Int32Array;
  /** The `letterBit` of each typed letter from a place on. */
  private readonly bitsToCome: Int32Array;

  constructor(
    private readonly graph: WordGraph,
    private readonly places: readonly Place[],
    limits: SearchLimits,
    private readonly onFound: OnFound,
  ) {
    this.exemptEdits = limits.exemptEdits;
    this.maxEditCost = limits.editCost | 0;
    this.maxTotalCost = Math.min(limits.totalCost, MAX_PRIORITY) | 0;
    this.room = new Int32Array(places.length + 1).fill(limits.width, 0, places.length);
    this.bitsToCome = new Int32Array(places.length + 1);
    for (let at = places.length - 1; at >= 0; at--)
      this.bitsToCome[at] = this.bitsToCome[at + 1] | places[at].keyBit;
  }

  run(root: number): boolean {
    buckets.fill(NONE);
    searches = (searches + 1) | 0;
    steps[Step.SpellingHash] = 1;
    this.push(0, 0, root, 0, 0, undefined);
    while (this.priority <= this.maxTotalCost) {
      const step = buckets[this.priority];
      if (step === NONE) this.priority++;
      else {
        buckets[this.priority] = steps[step + Step.NextInBucket];
        if (steps[step + Step.Tried] === NONE) this.follow(step);
        else this.tryEdits(step);
      }
    }
    return this.room.indexOf(0) < this.places.length;
  }

  private affords(cost: number, floor: number): boolean {
    return cost <= this.maxEditCost && cost + floor <= this.maxTotalCost;
  }

  /** An estimate of what is still to pay: a typed letter that no word below `node` has must be edited away. */
  private costAhead(node: number, at: number): number {
    const absentLetters = this.bitsToCome[at] & ~this.graph.nodes[node + Field.LetterBits];
    let cost = 0;
    // Each round clears the lowest bit that is set.
    for (let bits = absentLetters; bits !== 0; bits &= bits - 1) cost += ABSENT_LETTER;
    return cost;
  }

  private record(parent: number, letter: number, cost: number, kind: string | undefined): number {
    const step = this.stepsUsed;
    this.stepsUsed += Step.Size;
    const hash = steps[parent + Step.SpellingHash];
    steps[step + Step.SpellingHash] =
      letter === 0 ? hash : Math.imul(hash ^ (hash >>> 15) ^ letter, 0x2c1b3c6d);
    steps[step + Step.Parent] = parent;
    steps[step + Step.Tried] = NONE;
    steps[step + Step.Letter] = letter;
    steps[step + Step.Cost] = cost;
    kinds[serialOf(step)] = kind;
    editCounts[serialOf(step)] = step === 0 ? 0 : editCounts[serialOf(parent)] + (kind === undefined ? 0 : 1);
    return step;
  }

  private enqueue(step: number, wanted: number): void {
    const bucket = wanted < this.priority ? this.priority : wanted;
    steps[step + Step.NextInBucket] = buckets[bucket];
    buckets[bucket] = step;
  }

  private push(
    parent: number,
    letter: number,
    node: number,
    at: number,
    cost: number,
    kind: string | undefined,
  ): void {
    const isCrowdedOut =
      this.room[at] === 0 && editCounts[serialOf(parent)] + (kind === undefined ? 0 : 1) > this.exemptEdits;
    if (isCrowdedOut || this.stepsUsed >= steps.length) return;
    const floor = this.graph.nodes[node + Field.Floor];
    const ahead = this.costAhead(node, at);
    if (!this.affords(cost + ahead, floor)) return;
    const shape = this.graph.shapeOf(node);
    const keyBits = this.graph.nodes[node + Field.KeyBits];
    const place = this.places[at];
    // A step that cannot follow the typed letter will need an edit, and is queued as if it had paid for one.
    const canGoOn =
      (keyBits & place.keyBit) !== 0 ||
      (shape & (place.key === END_OF_WORD ? Shape.HasLinks | Shape.IsFinal : Shape.HasLinks)) !== 0;
    if (!canGoOn && this.room[at] === 0) return;
    const least = cost + (canGoOn ? ahead : Math.max(ahead, cheapestEdit(place, keyBits)));
    if (!this.affords(least, floor)) return;
    const step = this.record(parent, letter, cost, kind);
    steps[step + Step.Node] = node;
    steps[step + Step.Place] = at;
    this.enqueue(step, least + floor);
  }

  /** Takes the links and the typed letter, and reports a word that ends here. */
  private follow(step: number): void {
    const node = steps[step + Step.Node];
    const at = steps[step + Step.Place];
    const cost = steps[step + Step.Cost];
    const hasRoom = this.room[at] > 0;
    if ((!hasRoom && editCounts[serialOf(step)] > this.exemptEdits) || isRepeat(step)) return;
    steps[step + Step.Tried] = 0;
    if (hasRoom) this.room[at]--;
    const { nodes, arcs } = this.graph;
    const place = this.places[at];
    const shape = nodes[node + Field.Shape];
    const keyBits = nodes[node + Field.KeyBits];
    const end = nodes[node + Field.FirstArc] + 2 * (shape >> Shape.ArcCountShift);
    if (place.key === END_OF_WORD && shape & Shape.IsFinal) {
      const bound = this.onFound(spelling(step), cost, mainKind(step));
      if (bound < this.maxTotalCost) this.maxTotalCost = bound | 0;
    }
    for (let link = end; shape & Shape.HasLinks && arcs[link] !== NO_MORE_LINKS; link += 2) {
      this.push(step, 0, arcs[link + 1], at, cost + arcs[link], undefined);
    }
    for (let arc = keyBits & place.keyBit ? nodes[node + Field.FirstArc] : end; arc < end; arc += 2) {
      if (keyOfArc(arcs[arc]) !== place.key) continue;
      const letter = letterOfArc(arcs[arc]);
      const capital = letter === place.key ? 0 : place.capital;
      this.push(step, letter, arcs[arc + 1], at + 1, cost + capital, capital > 0 ? KINDS.capital : undefined);
    }
    if (hasRoom) this.waitForEdits(step, 0, cheapestEdit(place, keyBits));
  }

  /** Leaves out the letter at hand, which the next edit may remove. */
  private costAheadAfterEdit(step: number): number {
    return this.costAhead(steps[step + Step.Node], steps[step + Step.Place] + 1);
  }

  private waitForEdits(step: number, tried: number, nextCost: number): void {
    const cost = steps[step + Step.Cost] + nextCost + this.costAheadAfterEdit(step);
    const floor = this.graph.nodes[steps[step + Step.Node] + Field.Floor];
    if (!this.affords(cost, floor)) return;
    steps[step + Step.Tried] = tried;
    this.enqueue(step, cost + floor);
  }

  /** Tries the next tier of edits. */
  private tryEdits(step: number): void {
    const at = steps[step + Step.Place];
    const isExempt = editCounts[serialOf(step)] < this.exemptEdits;
    if (!isExempt && this.room[at] === 0 && this.room[at + 1] === 0) return;
    const node = steps[step + Step.Node];
    const cost = steps[step + Step.Cost];
    const tried = steps[step + Step.Tried];
    const { nodes, arcs } = this.graph;
    const { key, edits, cheapest, anyMissing, anyWrong, capital } = this.places[at];
    const tierLimit = this.priority - nodes[node + Field.Floor] - cost - this.costAheadAfterEdit(step) + TIER;
    const triesMissing = (isExempt || this.room[at] > 0) && tried < anyMissing && anyMissing <= tierLimit;
    const triesWrong = (isExempt || this.room[at + 1] > 0) && tried < anyWrong && anyWrong <= tierLimit;
    let nextCost = Math.min(
      anyMissing > tierLimit ? anyMissing : IMPOSSIBLE,
      anyWrong > tierLimit ? anyWrong : IMPOSSIBLE,
    );

    const deletions = edits[DELETIONS];
    for (let index = 0; index < deletions.length; index++) {
      const edit = deletions[index];
      if (edit.cost > tierLimit) nextCost = Math.min(nextCost, edit.cost);
      else if (edit.cost > tried) this.push(step, 0, node, at + edit.length, cost + edit.cost, edit.kind);
    }
    const first = nodes[node + Field.FirstArc];
    for (
      let arc = first, end = first + 2 * (nodes[node + Field.Shape] >> Shape.ArcCountShift);
      arc < end;
      arc += 2
    ) {
      const arcKey = keyOfArc(arcs[arc]);
      if (cheapest[letterSlot(arcKey)] > tierLimit) {
        nextCost = Math.min(nextCost, cheapest[letterSlot(arcKey)]);
        continue;
      }
      const letter = letterOfArc(arcs[arc]);
      const target = arcs[arc + 1];
      const base = letter === arcKey ? cost : cost + capital;
      if (triesMissing) this.push(step, letter, target, at, base + anyMissing, KINDS.missing);
      if (triesWrong && arcKey !== key) this.push(step, letter, target, at + 1, base + anyWrong, KINDS.wrong);
      const listed = edits[letterSlot(arcKey)];
      for (let index = 0; index < listed.length; index++) {
        const edit = listed[index];
        if (edit.cost > tierLimit) {
          nextCost = Math.min(nextCost, edit.cost);
          break;
        }
        if (
          edit.cost <= tried ||
          edit.firstKey !== arcKey ||
          (!isExempt && this.room[at + edit.length] === 0)
        )
          continue;
        if (edit.secondBit === 0)
          this.push(step, letter, target, at + edit.length, base + edit.cost, edit.kind);
        else if (this.mayContinue(target, edit.secondBit, base + edit.cost)) {
          this.spellRest(
            this.record(step, letter, cost, undefined),
            target,
            edit,
            1,
            at + edit.length,
            base + edit.cost,
          );
        }
      }
    }
    this.waitForEdits(step, tierLimit, nextCost);
  }

  private mayContinue(node: number, bit: number, cost: number): boolean {
    if (!this.affords(cost, this.graph.nodes[node + Field.Floor]) || this.stepsUsed >= steps.length)
      return false;
    return (
      (this.graph.shapeOf(node) & Shape.HasLinks) !== 0 ||
      (this.graph.nodes[node + Field.KeyBits] & bit) !== 0
    );
  }

  /** Spells the meant side of `edit` from its letter `done` on, across links if need be, to arrive at `at`. */
  private spellRest(step: number, node: number, edit: Edit, done: number, at: number, cost: number): void {
    const { nodes, arcs } = this.graph;
    const key = edit.meant[done];
    const shape = nodes[node + Field.Shape];
    const end = nodes[node + Field.FirstArc] + 2 * (shape >> Shape.ArcCountShift);
    for (let arc = nodes[node + Field.FirstArc]; arc < end; arc += 2) {
      if (keyOfArc(arcs[arc]) !== key) continue;
      const letter = letterOfArc(arcs[arc]);
      if (done + 1 === edit.meant.length) this.push(step, letter, arcs[arc + 1], at, cost, edit.kind);
      else if (this.mayContinue(arcs[arc + 1], letterBit(edit.meant[done + 1]), cost)) {
        this.spellRest(
          this.record(step, letter, steps[step + Step.Cost], undefined),
          arcs[arc + 1],
          edit,
          done + 1,
          at,
          cost,
        );
      }
    }
    for (let link = end; shape & Shape.HasLinks && arcs[link] !== NO_MORE_LINKS; link += 2) {
      if (this.mayContinue(arcs[link + 1], letterBit(key), cost + arcs[link])) {
        this.spellRest(step, arcs[link + 1], edit, done, at, cost + arcs[link]);
      }
    }
  }
}

/** The least that it costs to leave a node with these arcs by an edit. */
function cheapestEdit({ cheapest }: Place, keyBits: number): number {
  let least = cheapest[DELETIONS];
  for (let bits = keyBits; bits !== 0; bits &= bits - 1) least = Math.min(least, cheapest[lowestSlot(bits)]);
  return least;
}

/**
 * Whether a cheaper step has followed from the same spelling, node and place. A node's number depends on the
 * searches before, so a collision must not hide a repeat: threads would then disagree.
 */
function isRepeat(step: number): boolean {
  const hash = steps[step + Step.SpellingHash];
  const node = steps[step + Step.Node];
  const at = steps[step + Step.Place];
  const home = Math.imul(hash + Math.imul(at, 0x85ebca6b), 0x9e3779b1) >>> (32 - SEEN_BITS);
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const slot = ((home + probe) << 1) & (seen.length - 1);
    if (seen[slot] !== searches) {
      seen[slot] = searches;
      seen[slot + 1] = step;
      return false;
    }
    const other = seen[slot + 1];
    const isSame = steps[other + Step.SpellingHash] === hash && steps[other + Step.Node] === node;
    if (isSame && steps[other + Step.Place] === at) return true;
  }
  return false;
}

function spelling(last: number): string {
  const units: number[] = [];
  for (let step = last; step !== 0; step = steps[step + Step.Parent])
    if (steps[step + Step.Letter] !== 0) units.push(steps[step + Step.Letter]);
  return String.fromCharCode(...units.reverse());
}

/** The kind of the costliest edit on the way to a step. */
function mainKind(last: number): string | undefined {
  let kind: string | undefined;
  let highest = -1;
  for (let step = last; step !== 0; step = steps[step + Step.Parent]) {
    const cost = steps[step + Step.Cost] - steps[steps[step + Step.Parent] + Step.Cost];
    if (kinds[serialOf(step)] !== undefined && cost >= highest)
      [kind, highest] = [kinds[serialOf(step)], cost];
  }
  return kind;
}

/** Reports the graph's spellings near the typed word, cheapest first. Returns whether `width` cut any off. */
export function search(
  graph: WordGraph,
  root: number,
  places: readonly Place[],
  limits: SearchLimits,
  onFound: OnFound,
): boolean {
  return new Search(graph, places, limits, onFound).run(root);
}
