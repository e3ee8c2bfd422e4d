// A trie in one flat array. The children of a node stand side by side in order of their labels, and
// subtrees are laid out depth first, so the end of a word is read from neighbouring memory.
//
// A node is four numbers: its label | number of children << 16; its first child; its key's value or NONE;
// and a bitmap of its children's labels. The bitmap covers a window of 32 code units, placed over the
// commonest letters, and finds a child by counting bits, with no search. The root's label is the window's start.

export const NONE = -1;
export const ROOT = 0;

const FIRST_CHILD = 1;
const VALUE = 2;
const BITMAP = 3;
const WINDOW = 32;

export function bitCount(mask: number): number {
  const pairs = (mask - ((mask >>> 1) & 0x55555555)) | 0;
  const nibbles = ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0;
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A copy of `array` with room for at least `length` numbers. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length + (length >> 1));
  larger.set(array);
  return larger;
}

/** Children are counted from the last, so a node with one beyond the window gets no bitmap. */
function fillBitmap(nodes: Int32Array, node: number): void {
  const first = nodes[4 * node + FIRST_CHILD];
  let bitmap = 0;
  for (let child = first; child < first + (nodes[4 * node] >>> 16); child++) {
    const bit = (nodes[4 * child] & 0xffff) - (nodes[ROOT] & 0xffff);
    if (bit >= 0) bitmap = bit < WINDOW ? bitmap | (1 << bit) : 0;
  }
  nodes[4 * node + BITMAP] = bitmap;
}

export class Trie {
  size: number;
  private readonly window: number;

  /** `nodes` may be shared with other dictionaries: the first insertion copies it. */
  constructor(public nodes: Int32Array) {
    this.size = nodes.length / 4;
    this.window = this.label(ROOT);
  }

  label(node: number): number {
    return this.nodes[4 * node] & 0xffff;
  }

  firstChild(node: number): number {
    return this.nodes[4 * node + FIRST_CHILD];
  }

  childCount(node: number): number {
    return this.nodes[4 * node] >>> 16;
  }

  /** The value of the key that ends at `node`, or NONE. */
  value(node: number): number {
    return this.nodes[4 * node + VALUE];
  }

  child(node: number, code: number): number {
    const { nodes } = this;
    const bitmap = nodes[4 * node + BITMAP];
    const bit = code - this.window;
    if (bitmap === 0 || bit >>> 5 !== 0) return this.searchChild(node, code);
    const fromHere = (bitmap >>> bit) | 0;
    return fromHere & 1
      ? nodes[4 * node + FIRST_CHILD] + (nodes[4 * node] >>> 16) - bitCount(fromHere)
      : NONE;
  }

  private searchChild(node: number, code: number): number {
    let low = this.firstChild(node);
    let count = this.childCount(node);
    while (count > 1) {
      const half = count >> 1;
      // Without a branch, which the processor could not predict.
      low += half & ((this.label(low + half) - code - 1) >> 31);
      count -= half;
    }
    return count > 0 && this.label(low) === code ? low : NONE;
  }

  get(key: string, from = 0): number {
    let node = ROOT;
    for (let at = from; at < key.length; at++) {
      node = this.child(node, key.charCodeAt(at));
      if (node === NONE) return NONE;
    }
    return this.value(node);
  }

  /** Every key with its value, in order of code units. */
  *entries(): Generator<[key: string, value: number]> {
    const pending: [number, string][] = [[ROOT, '']];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [node, key] = next;
      if (this.value(node) !== NONE) yield [key, this.value(node)];
      const first = this.firstChild(node);
      for (let child = first + this.childCount(node) - 1; child >= first; child--) {
        pending.push([child, key + String.fromCharCode(this.label(child))]);
      }
    }
  }

  set(key: string, value: number): void {
    this.reserve(1);
    let node = ROOT;
    for (let at = 0; at < key.length; at++) {
      const child = this.child(node, key.charCodeAt(at));
      node = child === NONE ? this.addChild(node, key.charCodeAt(at)) : child;
    }
    this.nodes[4 * node + VALUE] = value;
  }

  /** Moves the children to the end of the array, with a new one among them. */
  private addChild(node: number, code: number): number {
    const [first, count] = [this.firstChild(node), this.childCount(node)];
    this.reserve(count + 1);
    const { nodes, size } = this;
    let before = 0;
    while (before < count && this.label(first + before) < code) before++;
    nodes.copyWithin(4 * size, 4 * first, 4 * (first + before));
    nodes.set([code, 0, NONE, 0], 4 * (size + before));
    nodes.copyWithin(4 * (size + before + 1), 4 * (first + before), 4 * (first + count));
    nodes[4 * node] += 1 << 16;
    nodes[4 * node + FIRST_CHILD] = size;
    fillBitmap(nodes, node);
    this.size += count + 1;
    return size + before;
  }

  private reserve(count: number): void {
    const length = 4 * (this.size + count);
    if (length > this.nodes.length) this.nodes = withRoom(this.nodes, length);
  }
}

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
  let size = 1;

  // The loops over keys are functions of their own: V8 compiles a long loop before it has seen what follows.
  function fill(node: number, from: number, to: number, depth: number): void {
    if (!readCodes(keys, order, codes, from, to, depth)) sortByCode(order, codes, from, to);
    const start = codes[from] === 0 ? runEnd(codes, from, to) : from;
    nodes[4 * node + VALUE] = start > from ? valueOf(order.subarray(from, start)) : NONE;
    let child = size;
    for (let at = start; at < to; at = runEnd(codes, at, to)) nodes[4 * size++] = codes[at];
    nodes[4 * node] |= (size - child) << 16;
    nodes[4 * node + FIRST_CHILD] = child;
    fillBitmap(nodes, node);
    for (let at = start, end; at < to; at = end) {
      end = runEnd(codes, at, to);
      fill(child++, at, end, depth + 1);
    }
  }

  fill(ROOT, 0, keys.length, 0);
  return nodes.subarray(0, 4 * size);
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
