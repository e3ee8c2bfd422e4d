// A trie in one flat array. The children of a node stand side by side in order of their labels, and
// subtrees are laid out depth first, so the end of a word is read from neighbouring memory. Equal subtrees
// are stored once, so a node, like a value, does not tell by which key it was reached.
//
// A node is four numbers: its label | number of children << 16; its first child; its key's value or NONE;
// and a bitmap of its children's labels. The bitmap covers a window of 32 code units, placed over the
// commonest letters, and finds a child by counting bits, with no search. The root's label is the window's start.

export const NONE = -1;
export const ROOT = 0;

export const FIRST_CHILD = 1;
export const VALUE = 2;
const BITMAP = 3;
export const WINDOW = 32;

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
export function fillBitmap(nodes: Int32Array, node: number): void {
  const first = nodes[4 * node + FIRST_CHILD];
  let bitmap = 0;
  for (let child = first; child < first + (nodes[4 * node] >>> 16); child++) {
    const bit = (nodes[4 * child] & 0xffff) - (nodes[ROOT] & 0xffff);
    if (bit >= 0) bitmap = bit < WINDOW ? bitmap | (1 << bit) : 0;
  }
  nodes[4 * node + BITMAP] = bitmap;
}

export class Trie {
  private size: number;
  /** Nodes below this may have several parents, and are copied before they are changed. */
  private readonly compiledSize: number;
  private readonly window: number;

  /** `nodes` may be shared with other dictionaries: the first insertion copies it. */
  constructor(public nodes: Int32Array) {
    this.size = this.compiledSize = nodes.length / 4;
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
      node = child < this.compiledSize ? this.moveChildren(node, key.charCodeAt(at), child === NONE) : child;
    }
    this.nodes[4 * node + VALUE] = value;
  }

  /** Gives a node children of its own at the end of the array, perhaps with a new one. Returns that for `code`. */
  private moveChildren(node: number, code: number, isNew: boolean): number {
    const [first, count, added] = [this.firstChild(node), this.childCount(node), Number(isNew)];
    this.reserve(count + 1);
    const { nodes, size } = this;
    let before = 0;
    while (before < count && this.label(first + before) < code) before++;
    nodes.copyWithin(4 * size, 4 * first, 4 * (first + before));
    if (isNew) nodes.set([code, 0, NONE, 0], 4 * (size + before));
    nodes.copyWithin(4 * (size + before + added), 4 * (first + before), 4 * (first + count));
    nodes[4 * node] += added << 16;
    nodes[4 * node + FIRST_CHILD] = size;
    fillBitmap(nodes, node);
    this.size += count + added;
    return size + before;
  }

  private reserve(count: number): void {
    const length = 4 * (this.size + count);
    if (length > this.nodes.length) this.nodes = withRoom(this.nodes, length);
  }
}
