import { foldUnit, type GraphNode, letterBit } from './word-graph.js';

// These are enums because the bundler inlines those, and turns constants into variables.

/** The fields of a node in `nodes`. A node is known by the index of its first field. */
export const enum Field {
  KeyBits,
  Floor,
  FirstArc,
  Shape,
  LetterBits,
  Count,
}

/** A node's shape holds these flags, and the number of its arcs above them. It is 0 until the node is opened. */
export const enum Shape {
  IsOpen = 1,
  IsFinal = 2,
  HasLinks = 4,
  ArcCountShift = 3,
}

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
    const { letters, targets, links, isFinal } = this.sources[node / Field.Count].open();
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
    this.nodes[node + Field.KeyBits] = keyBits;
    this.nodes[node + Field.FirstArc] = first;
    this.nodes[node + Field.Shape] =
      Shape.IsOpen |
      (isFinal ? Shape.IsFinal : 0) |
      (links.length > 0 ? Shape.HasLinks : 0) |
      (targets.length << Shape.ArcCountShift);
  }

  private indexOf(source: GraphNode): number {
    if (source.flatIndex < 0) {
      source.flatIndex = Field.Count * (this.sources.push(source) - 1);
      this.nodes = grown(this.nodes, source.flatIndex + Field.Count);
      this.nodes[source.flatIndex + Field.Floor] = source.floor;
      this.nodes[source.flatIndex + Field.LetterBits] = source.letterBits;
    }
    return source.flatIndex;
  }
}
