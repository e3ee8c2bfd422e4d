// A* over a word graph. A step is a node of the graph, a place in the typed word and the cost so far; its
// priority adds the node's floor. Steps live in flat arrays and wait in one bucket for each priority.
// A step first follows the typed letter. It then waits again for its listed edits, and once more for the
// edits of any letter, so most steps never pay for either.
import { type Edit, KINDS, type Place } from './edits.js';
import { type GraphNode, letterBit } from './word-graph.js';

export interface SearchLimits {
  /** The most that a word's edits may cost. */
  readonly editCost: number;
  /** The most that its edits and its floor may cost together. */
  readonly totalCost: number;
  /** How many steps may go on from each place in the typed word. The cheapest do. */
  readonly width: number;
}

/** Takes a spelling that the graph has, and answers with the `totalCost` that is still worth searching. */
export type OnFound = (word: string, cost: number, kind: () => string | undefined) => number;

export const LONGEST_TYPED = 255;
const MAX_PRIORITY = 1023;
const MAX_STEPS = 1 << 18;
const SEEN_SLOTS = 1 << 16;
const NONE = -1;
const [FOLLOW, LISTED_EDITS, ANY_LETTER] = [0, 1, 2];

// One search runs at a time, so all share this memory.
const nodeOf: GraphNode[] = [];
const kindOf: (string | undefined)[] = [];
const placeOf = new Uint8Array(MAX_STEPS);
const stageOf = new Uint8Array(MAX_STEPS);
const costOf = new Uint16Array(MAX_STEPS);
const letterOf = new Uint16Array(MAX_STEPS);
const parentOf = new Int32Array(MAX_STEPS);
const spellingHashOf = new Int32Array(MAX_STEPS);
const nextInBucket = new Int32Array(MAX_STEPS);
const buckets = new Int32Array(MAX_PRIORITY + 1);
const seen = new Int32Array(SEEN_SLOTS);
const passed = new Int32Array(LONGEST_TYPED + 1);
let searchCount = 0;
let stepCount = 0;
let priority = 0;
let maxEditCost = 0;
let maxTotalCost = 0;
let width = 0;
let places: readonly Place[] = [];

function record(parent: number, letter: number, node: GraphNode, kind: string | undefined): number {
  const step = stepCount++;
  nodeOf[step] = node;
  kindOf[step] = kind;
  parentOf[step] = parent;
  letterOf[step] = letter;
  costOf[step] = costOf[parent];
  const hash = spellingHashOf[parent];
  spellingHashOf[step] = letter === 0 ? hash : Math.imul(hash ^ (hash >>> 15) ^ letter, 0x2c1b3c6d);
  return step;
}

function enqueue(step: number, wanted: number): void {
  const bucket = wanted < priority ? priority : wanted;
  nextInBucket[step] = buckets[bucket];
  buckets[bucket] = step;
}

function push(
  parent: number,
  letter: number,
  node: GraphNode,
  at: number,
  cost: number,
  kind?: string,
): void {
  if (cost > maxEditCost || cost + node.floor > maxTotalCost) return;
  if (passed[at] >= width || stepCount >= MAX_STEPS) return;
  if (node.fill === undefined && node.links.length === 0) {
    // A step that can neither follow the typed letter nor afford an edit is a dead end.
    const place = places[at];
    const canFollow = place.key === NONE ? node.isFinal : (node.keyBits & letterBit(place.key)) !== 0;
    if (!canFollow && !affords(cost + place.cheapest, node)) return;
  }
  const step = record(parent, letter, node, kind);
  placeOf[step] = at;
  costOf[step] = cost;
  stageOf[step] = FOLLOW;
  enqueue(step, cost + node.floor);
}

function affords(cost: number, node: GraphNode): boolean {
  return cost <= maxEditCost && cost + node.floor <= maxTotalCost;
}

/** A slot holds one key, so a repeat is sometimes missed. That costs time, never a result. */
function isRepeat(step: number): boolean {
  const mixed =
    Math.imul(nodeOf[step].id + (searchCount << 12), 0x9e3779b1) + Math.imul(placeOf[step], 0x85ebca6b);
  const key = spellingHashOf[step] ^ mixed;
  const slot = Math.imul(key, 0x9e3779b1) >>> 16;
  if (seen[slot] === key) return true;
  seen[slot] = key;
  return false;
}

function spelling(last: number): string {
  let word = '';
  for (let step = last; step !== 0; step = parentOf[step]) {
    if (letterOf[step] !== 0) word = String.fromCharCode(letterOf[step]) + word;
  }
  return word;
}

/** The kind of the costliest edit on the way to a step. */
function mainKind(last: number): string | undefined {
  let kind: string | undefined;
  let highest = -1;
  for (let step = last; step !== 0; step = parentOf[step]) {
    const cost = costOf[step] - costOf[parentOf[step]];
    if (kindOf[step] !== undefined && cost >= highest) [kind, highest] = [kindOf[step], cost];
  }
  return kind;
}

function follow(step: number, node: GraphNode, at: number, cost: number): void {
  const { key, capital } = places[at];
  if (key === NONE || (node.keyBits & letterBit(key)) === 0) return;
  const { keys, letters, targets } = node;
  for (let arc = 0; arc < keys.length; arc++) {
    if (keys.charCodeAt(arc) !== key) continue;
    const letter = letters.charCodeAt(arc);
    if (letter === key || capital === 0) push(step, letter, targets[arc], at + 1, cost);
    else push(step, letter, targets[arc], at + 1, cost + capital, KINDS.capital);
  }
}

/** Spells the meant side of `edit` from its letter `done` on, across links if need be. */
function applyEdit(step: number, node: GraphNode, edit: Edit, done: number, at: number, cost: number): void {
  const key = edit.meant.charCodeAt(done);
  if ((node.keyBits & letterBit(key)) !== 0) {
    const { keys, letters, targets } = node;
    for (let arc = 0; arc < keys.length; arc++) {
      if (keys.charCodeAt(arc) !== key) continue;
      const letter = letters.charCodeAt(arc);
      const target = targets[arc];
      const total = letter === key ? cost : cost + places[at].capital;
      if (done + 1 === edit.meant.length) push(step, letter, target, at + edit.length, total, edit.kind);
      else if (affords(total, target) && stepCount < MAX_STEPS) {
        applyEdit(record(step, letter, target, undefined), target.open(), edit, done + 1, at, total);
      }
    }
  }
  if (done === 0) return;
  for (const link of node.links) applyEdit(step, link.to.open(), edit, done, at, cost + link.cost);
}

function tryListedEdits(step: number, node: GraphNode, at: number, cost: number): void {
  const { edits } = places[at];
  const allowance = Math.min(maxEditCost, maxTotalCost - node.floor) - cost;
  for (let index = 0; index < edits.length; index++) {
    const edit = edits[index];
    if (edit.cost > allowance) break;
    if (edit.meant.length === 0) push(step, 0, node, at + edit.length, cost + edit.cost, edit.kind);
    else if ((node.keyBits & edit.firstBit) !== 0) applyEdit(step, node, edit, 0, at, cost + edit.cost);
  }
}

function tryAnyLetter(step: number, node: GraphNode, at: number, cost: number): void {
  const { key, anyWrong, anyMissing, capital } = places[at];
  const { keys, letters, targets } = node;
  for (let arc = 0; arc < keys.length; arc++) {
    const letter = letters.charCodeAt(arc);
    const base = letter === keys.charCodeAt(arc) ? cost : cost + capital;
    push(step, letter, targets[arc], at, base + anyMissing, KINDS.missing);
    if (key !== NONE && keys.charCodeAt(arc) !== key) {
      push(step, letter, targets[arc], at + 1, base + anyWrong, KINDS.wrong);
    }
  }
}

function waitFor(step: number, stage: number, cost: number): void {
  if (!affords(cost, nodeOf[step])) return;
  stageOf[step] = stage;
  enqueue(step, cost + nodeOf[step].floor);
}

function advance(step: number, onFound: OnFound): void {
  const node = nodeOf[step];
  const at = placeOf[step];
  const cost = costOf[step];
  const place = places[at];
  if (stageOf[step] === ANY_LETTER) return tryAnyLetter(step, node, at, cost);
  if (stageOf[step] === LISTED_EDITS) {
    tryListedEdits(step, node, at, cost);
    return waitFor(step, ANY_LETTER, cost + Math.min(place.anyWrong, place.anyMissing));
  }
  if (passed[at] >= width || isRepeat(step)) return;
  passed[at]++;
  const { links } = node.open();
  if (place.key === NONE && node.isFinal) {
    maxTotalCost = Math.min(
      maxTotalCost,
      onFound(spelling(step), cost, () => mainKind(step)),
    );
  }
  for (let index = 0; index < links.length; index++)
    push(step, 0, links[index].to, at, cost + links[index].cost);
  follow(step, node, at, cost);
  waitFor(step, LISTED_EDITS, cost + place.cheapest);
}

/** Reports the graph's spellings near the typed word, cheapest first. Returns whether `width` cut any off. */
export function search(
  root: GraphNode,
  typed: readonly Place[],
  limits: SearchLimits,
  onFound: OnFound,
): boolean {
  places = typed;
  width = limits.width;
  maxEditCost = limits.editCost;
  maxTotalCost = Math.min(limits.totalCost, MAX_PRIORITY);
  buckets.fill(NONE);
  passed.fill(0);
  stepCount = priority = 0;
  spellingHashOf[0] = Math.imul(++searchCount, 0x27d4eb2f);
  push(0, 0, root, 0, 0);
  for (; priority <= maxTotalCost; priority++) {
    for (let step = buckets[priority]; step !== NONE && priority <= maxTotalCost; step = buckets[priority]) {
      buckets[priority] = nextInBucket[step];
      advance(step, onFound);
    }
  }
  return typed.some((_, at) => passed[at] >= width);
}
