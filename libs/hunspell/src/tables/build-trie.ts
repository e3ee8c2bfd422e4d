// Builds the nodes that trie.ts describes.
import { fillBitmap, FIRST_CHILD, NONE, ROOT, VALUE, WINDOW } from './trie.js';

/** The start of the run of code units that has the most letters, judged by a sample of the keys. */
function bestWindow(keys: readonly string[]): number {
  const counts = new Map<number, number>();
  for (let index = 0; index < keys.length; index += 1 + (keys.length >> 10)) {
    for (let at = 0; at < keys[index].length; at++) {
      counts.set(keys[index].charCodeAt(at), 1 + (counts.get(keys[index].charCodeAt(at)) ?? 0));
    }
  }
  let [best, most] = [0, 0];
  for (const start of counts.keys()) {
    let covered = 0;
    for (let code = start; code < start + WINDOW; code++) covered += counts.get(code) ?? 0;
    if (covered > most) [best, most] = [start, covered];
  }
  return best;
}

/**
 * The nodes of a trie, built by sorting the keys a letter at a time. `valueOf` is called once for each
 * distinct key, in order, with the indexes at which it stands in `keys`.
 */
export function buildTrie(keys: readonly string[], valueOf: (indexes: Uint32Array) => number): Int32Array {
  const order = new Uint32Array(keys.length).map((_, index) => index);
  // 0 where the key has ended, since no key has a NUL.
  const codes = new Uint16Array(keys.length);
  const nodes = new Int32Array(4 * keys.reduce((sum, key) => sum + key.length, 1));
  nodes[ROOT] = bestWindow(keys);
  const register = new SiblingRegister(nodes);
  let size = 1;

  // The loops over keys are functions of their own: V8 compiles a long loop before it has seen what follows.
  function fill(node: number, from: number, to: number, depth: number): void {
    if (!readCodes(keys, order, codes, from, to, depth)) sortByCode(order, codes, from, to);
    const start = codes[from] === 0 ? runEnd(codes, from, to) : from;
    nodes[4 * node + VALUE] = start > from ? valueOf(order.subarray(from, start)) : NONE;
    const first = size;
    for (let at = start; at < to; at = runEnd(codes, at, to)) nodes[4 * size++] = codes[at];
    const count = size - first;
    for (let at = start, child = first, end; at < to; at = end) {
      end = runEnd(codes, at, to);
      fill(child++, at, end, depth + 1);
    }
    const shared = count === 0 ? ROOT : register.canonical(first, count);
    if (shared !== first) size = first;
    nodes[4 * node] |= count << 16;
    nodes[4 * node + FIRST_CHILD] = shared;
    fillBitmap(nodes, node);
  }

  fill(ROOT, 0, keys.length, 0);
  return nodes.subarray(0, 4 * size);
}

/** The runs of sibling nodes so far, in an open-addressed table of (first node, count). */
class SiblingRegister {
  private slots = new Int32Array(2 << 10);
  private used = 0;

  constructor(private readonly nodes: Int32Array) {}

  /** The first node of an earlier run that equals this one, or else `first`. */
  canonical(first: number, count: number): number {
    const { nodes, slots } = this;
    let hash = 0;
    for (let at = 4 * first; at < 4 * (first + count); at++) {
      hash = Math.imul(hash ^ nodes[at], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    let slot = (hash << 1) & (slots.length - 1);
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot + 1] !== count) continue;
      let same = 0;
      while (same < 4 * count && nodes[4 * slots[slot] + same] === nodes[4 * first + same]) same++;
      if (same === 4 * count) return slots[slot];
    }
    slots[slot] = first;
    slots[slot + 1] = count;
    if (4 * ++this.used > slots.length) this.grow();
    return first;
  }

  private grow(): void {
    const { slots } = this;
    this.slots = new Int32Array(4 * slots.length);
    this.used = 0;
    for (let slot = 0; slot < slots.length; slot += 2)
      if (slots[slot + 1]) this.canonical(slots[slot], slots[slot + 1]);
  }
}

/** Puts each key's letter at `depth` in `codes`, and says whether they are in order already. */
function readCodes(
  keys: readonly string[],
  order: Uint32Array,
  codes: Uint16Array,
  from: number,
  to: number,
  depth: number,
): boolean {
  let isSorted = true;
  for (let at = from; at < to; at++) {
    const key = keys[order[at]];
    codes[at] = depth < key.length ? key.charCodeAt(depth) : 0;
    if (at > from && codes[at] < codes[at - 1]) isSorted = false;
  }
  return isSorted;
}

function runEnd(codes: Uint16Array, from: number, to: number): number {
  let end = from;
  while (end < to && codes[end] === codes[from]) end++;
  return end;
}

/** A stable sort of both arrays. */
function sortByCode(order: Uint32Array, codes: Uint16Array, from: number, to: number): void {
  if (to - from > 32) {
    const pairs = new Float64Array(to - from)
      .map((_, at) => codes[from + at] * 2 ** 32 + order[from + at])
      .sort();
    for (let at = from; at < to; at++) {
      codes[at] = pairs[at - from] / 2 ** 32;
      order[at] = pairs[at - from] >>> 0;
    }
    return;
  }
  for (let next = from + 1; next < to; next++) {
    const code = codes[next];
    const index = order[next];
    let at = next;
    for (; at > from && codes[at - 1] > code; at--) {
      codes[at] = codes[at - 1];
      order[at] = order[at - 1];
    }
    codes[at] = code;
    order[at] = index;
  }
}
