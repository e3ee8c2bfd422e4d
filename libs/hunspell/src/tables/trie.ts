// A trie in two flat arrays. The children of a node stand side by side in order of their labels, and
// subtrees are laid out depth first, so the end of a word is read from neighbouring memory.
//
//   nodes[2n]      label | number of children << 16
//   nodes[2n + 1]  first child << 1 | whether a key ends here
//   values[n]      the value of the key that ends here

export const NONE = -1;
export const ROOT = 0;

/** A copy of `array` with room for at least `length` numbers. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length + (length >> 1));
  larger.set(array);
  return larger;
}

export class Trie {
  /** The arrays may be shared with other dictionaries until the first insertion copies them. */
  private size: number;

  constructor(
    public nodes: Int32Array,
    public values: Int32Array,
  ) {
    this.size = values.length;
  }

  label(node: number): number {
    return this.nodes[2 * node] & 0xffff;
  }

  firstChild(node: number): number {
    return this.nodes[2 * node + 1] >> 1;
  }

  childCount(node: number): number {
    return this.nodes[2 * node] >>> 16;
  }

  /** The value of the key that ends at `node`, or NONE. */
  value(node: number): number {
    return this.nodes[2 * node + 1] & 1 ? this.values[node] : NONE;
  }

  child(node: number, code: number): number {
    const { nodes } = this;
    let low = nodes[2 * node + 1] >> 1;
    let count = nodes[2 * node] >>> 16;
    while (count > 4) {
      const half = count >> 1;
      // Without a branch, which the processor could not predict.
      low += half & (((nodes[2 * (low + half)] & 0xffff) - code - 1) >> 31);
      count -= half;
    }
    for (; count > 0; count--, low++) if ((nodes[2 * low] & 0xffff) === code) return low;
    return NONE;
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
      if (this.value(node) !== NONE) yield [key, this.values[node]];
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
    this.nodes[2 * node + 1] |= 1;
    this.values[node] = value;
  }

  /** Moves the children to the end of the arrays, with a new one among them. */
  private addChild(node: number, code: number): number {
    const [first, count] = [this.firstChild(node), this.childCount(node)];
    this.reserve(count + 1);
    const { nodes, values, size } = this;
    let before = 0;
    while (before < count && this.label(first + before) < code) before++;
    for (let index = 0; index < count; index++) {
      const target = size + index + (index < before ? 0 : 1);
      nodes.copyWithin(2 * target, 2 * (first + index), 2 * (first + index + 1));
      values[target] = values[first + index];
    }
    nodes[2 * (size + before)] = code;
    nodes[2 * node] += 1 << 16;
    nodes[2 * node + 1] = (size << 1) | (nodes[2 * node + 1] & 1);
    this.size += count + 1;
    return size + before;
  }

  private reserve(count: number): void {
    if (this.size + count <= this.values.length) return;
    this.values = withRoom(this.values, this.size + count);
    const nodes = new Int32Array(2 * this.values.length);
    nodes.set(this.nodes);
    this.nodes = nodes;
  }
}

/**
 * Builds a trie by sorting the keys a letter at a time. `valueOf` is called once for each distinct key,
 * in order, with the indexes at which it stands in `keys`.
 */
export function buildTrie(keys: readonly string[], valueOf: (indexes: Uint32Array) => number): Trie {
  const order = new Uint32Array(keys.length).map((_, index) => index);
  // 0 where the key has ended, since no key has a NUL.
  const codes = new Uint16Array(keys.length);
  const most = keys.reduce((sum, key) => sum + key.length, 1);
  const nodes = new Int32Array(2 * most);
  const values = new Int32Array(most);
  let size = 1;

  function fill(node: number, from: number, to: number, depth: number): void {
    let isSorted = true;
    for (let at = from; at < to; at++) {
      const key = keys[order[at]];
      codes[at] = depth < key.length ? key.charCodeAt(depth) : 0;
      if (at > from && codes[at] < codes[at - 1]) isSorted = false;
    }
    if (!isSorted) sortByCode(order, codes, from, to);
    let start = from;
    while (start < to && codes[start] === 0) start++;
    if (start > from) values[node] = valueOf(order.subarray(from, start));
    let child = size;
    for (let at = start; at < to; at++)
      if (at === start || codes[at] !== codes[at - 1]) nodes[2 * size++] = codes[at];
    nodes[2 * node] |= (size - child) << 16;
    nodes[2 * node + 1] = (child << 1) | (start > from ? 1 : 0);
    while (start < to) {
      let end = start + 1;
      while (end < to && codes[end] === codes[start]) end++;
      fill(child++, start, end, depth + 1);
      start = end;
    }
  }

  fill(ROOT, 0, keys.length, 0);
  return new Trie(nodes.subarray(0, 2 * size), values.subarray(0, size));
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
