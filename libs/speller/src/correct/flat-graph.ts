import { foldUnit, type GraphNode, letterBit } from './word-graph.js';

/** The fields of a node in `nodes`. A node is known by the index of its first field. */
export const KEY_BITS = 0;
export const FLOOR = 1;
export const FIRST_ARC = 2;
export const SHAPE = 3;
export const LETTER_BITS = 4;
const NODE_SIZE = 5;
/** SHAPE holds these flags, and the number of arcs above them. It is 0 until the node is opened. */
export const IS_OPEN = 1;
export const IS_FINAL = 2;
export const HAS_LINKS = 4;
export const ARC_COUNT_SHIFT = 3;
/** Ends the links of a node. */
export const NO_MORE_LINKS = -1;

function grown(array: Int32Array, needed: number): Int32Array {
  if (needed <= array.length) return array;
  const larger = new Int32Array(2 * needed);
  larger.set(array);
  return larger;
}

/** The part of a word graph that searches have reached, copied to two arrays, where they run twice as fast. */
export class FlatGraph {
  nodes: Int32Array = new Int32Array(1024);
  /**
   * Pairs of numbers. A node's arcs are (letter << 16 | the letter in lower case, target), and its links
   * follow them as (cost, target).
   */
  arcs: Int32Array = new Int32Array(1024);
  readonly root: number;
  private readonly sources: GraphNode[] = [];
  private arcsUsed = 0;

  constructor(root: GraphNode) {
    this.root = this.indexOf(root);
  }

  /** May replace both arrays with larger ones. */
  open(node: number): void {
    const { letters, targets, links, isFinal } = this.sources[node / NODE_SIZE].open();
    const first = this.arcsUsed;
    const arcs = (this.arcs = grown(this.arcs, first + 2 * (targets.length + links.length) + 1));
    let at = first;
    let keyBits = 0;
    for (let arc = 0; arc < targets.length; arc++) {
      const letter = letters.charCodeAt(arc);
      keyBits |= letterBit(foldUnit(letter));
      arcs[at++] = (letter << 16) | foldUnit(letter);
      arcs[at++] = this.indexOf(targets[arc]);
    }
    for (const { cost, to } of links) {
      arcs[at++] = cost;
      arcs[at++] = this.indexOf(to);
    }
    if (links.length > 0) arcs[at++] = NO_MORE_LINKS;
    this.arcsUsed = at;
    this.nodes[node + KEY_BITS] = keyBits;
    this.nodes[node + FIRST_ARC] = first;
    this.nodes[node + SHAPE] =
      IS_OPEN |
      (isFinal ? IS_FINAL : 0) |
      (links.length > 0 ? HAS_LINKS : 0) |
      (targets.length << ARC_COUNT_SHIFT);
  }

  private indexOf(source: GraphNode): number {
    if (source.flatIndex < 0) {
      source.flatIndex = NODE_SIZE * (this.sources.push(source) - 1);
      this.nodes = grown(this.nodes, source.flatIndex + NODE_SIZE);
      this.nodes[source.flatIndex + FLOOR] = source.floor;
      this.nodes[source.flatIndex + LETTER_BITS] = source.letterBits;
    }
    return source.flatIndex;
  }
}
