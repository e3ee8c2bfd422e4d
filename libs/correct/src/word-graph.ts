// What the search walks. Every kind of dictionary shows itself as a graph whose paths spell its words. A node
// is filled in when first reached, so a graph costs nothing to open. A graph may spell more than the
// dictionary accepts, since the speller has the last word on each result.
import { groupBy } from './grouping.js';
import { ANY_LETTERS, foldCase, foldUnit, letterBit, letterSlot } from './letters.js';

// These are enums because the bundler inlines those, and turns constants into variables.

/** The fields of a node in `nodes`. A node is known by the index of its first field. */
export const enum Field {
  /** The `letterBit` of each arc's letter in lower case. */
  KeyBits,
  /** No word below this node has a cheaper prior. */
  Floor,
  FirstArc,
  Shape,
  /** The `letterBit` of every letter that a path from here can spell. More bits do no harm. */
  LetterBits,
  Filler,
  /** Two numbers that tell the filler where in the dictionary the node is. */
  Place,
  Detail,
  Size,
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

/** An arc's first number holds its letter in the high half, and the same in lower case, its key, in the low. */
export const letterOfArc = (packed: number): number => packed >>> 16;
export const keyOfArc = (packed: number): number => packed & 0xffff;

/** The ways out of one node. */
export class Outline {
  readonly letters: number[] = [];
  readonly targets: number[] = [];
  /** Steps that spell nothing, as from a prefix to the stems: the cost of reaching each node. */
  links?: Map<number, number>;
  isFinal = false;

  addArc(letter: number, target: number): void {
    this.letters.push(letter);
    this.targets.push(target);
  }

  addLink(target: number, cost: number): void {
    this.links ??= new Map();
    this.links.set(target, Math.min(cost, this.links.get(target) ?? cost));
  }
}

export type Fill = (outline: Outline, place: number, detail: number) => void;

function grown(array: Int32Array, needed: number): Int32Array {
  if (needed <= array.length) return array;
  const larger = new Int32Array(2 * needed);
  larger.set(array);
  return larger;
}

/** Adding or opening a node may replace both arrays with larger ones. */
export class WordGraph {
  nodes: Int32Array = new Int32Array(1 << 14);
  /**
   * Pairs of numbers. A node's arcs are (letter << 16 | the letter in lower case, target) in the order of their
   * `letterSlot`, and its links follow them as (cost, target).
   */
  arcs: Int32Array = new Int32Array(1 << 12);
  private nodesUsed = 0;
  private arcsUsed = 0;
  private readonly fills: Fill[] = [];
  private readonly mergedGroups: (readonly number[])[] = [];
  private readonly merger = this.addFiller((outline, group) => this.merge(outline, this.mergedGroups[group]));

  /** Gives the number by which nodes name `fill`. */
  addFiller(fill: Fill): number {
    return this.fills.push(fill) - 1;
  }

  addNode(filler: number, place = 0, detail = 0, letterBits = ANY_LETTERS, floor = 0): number {
    const node = this.nodesUsed;
    const nodes = (this.nodes = grown(this.nodes, (this.nodesUsed += Field.Size)));
    nodes[node + Field.Floor] = floor;
    nodes[node + Field.LetterBits] = letterBits;
    nodes[node + Field.Filler] = filler;
    nodes[node + Field.Place] = place;
    nodes[node + Field.Detail] = detail;
    return node;
  }

  /** One node for all of `group`, so that the search spells what they share only once. */
  addMerged(group: readonly number[]): number {
    return group.length === 1 ? group[0] : this.addNode(this.merger, this.mergedGroups.push(group) - 1);
  }

  /** Opens the node if need be. */
  shapeOf(node: number): number {
    return this.nodes[node + Field.Shape] || this.open(node);
  }

  outlineOf(node: number): Outline {
    const shape = this.shapeOf(node);
    const { arcs } = this;
    const outline = new Outline();
    outline.isFinal = (shape & Shape.IsFinal) !== 0;
    let at = this.nodes[node + Field.FirstArc];
    for (const end = at + 2 * (shape >> Shape.ArcCountShift); at < end; at += 2)
      outline.addArc(letterOfArc(arcs[at]), arcs[at + 1]);
    for (; shape & Shape.HasLinks && arcs[at] !== NO_MORE_LINKS; at += 2)
      outline.addLink(arcs[at + 1], arcs[at]);
    return outline;
  }

  /** The node that `text` leads to from `node` without taking a link. */
  after(node: number, text: string): number | undefined {
    if (text === '') return node;
    const { letters, targets } = this.outlineOf(node);
    const arc = letters.indexOf(text.charCodeAt(0));
    return arc < 0 ? undefined : this.after(targets[arc], text.slice(1));
  }

  private open(node: number): number {
    const outline = new Outline();
    this.fills[this.nodes[node + Field.Filler]](
      outline,
      this.nodes[node + Field.Place],
      this.nodes[node + Field.Detail],
    );
    const { letters, targets, links, isFinal } = outline;
    let at = this.arcsUsed;
    const arcs = (this.arcs = grown(this.arcs, at + 2 * (letters.length + (links?.size ?? 0)) + 1));
    const { nodes } = this;
    nodes[node + Field.FirstArc] = at;
    const first = at;
    for (let arc = 0; arc < letters.length; arc++, at += 2) {
      const key = foldUnit(letters[arc]);
      nodes[node + Field.KeyBits] |= letterBit(key);
      let to = at;
      for (; to > first && letterSlot(arcs[to - 2]) > letterSlot(key); to -= 2) {
        arcs[to] = arcs[to - 2];
        arcs[to + 1] = arcs[to - 1];
      }
      arcs[to] = (letters[arc] << 16) | key;
      arcs[to + 1] = targets[arc];
    }
    if (links) {
      for (const [target, cost] of links) {
        arcs[at++] = cost;
        arcs[at++] = target;
      }
      arcs[at++] = NO_MORE_LINKS;
    }
    this.arcsUsed = at;
    const flags = Shape.IsOpen | (isFinal ? Shape.IsFinal : 0) | (links ? Shape.HasLinks : 0);
    return (nodes[node + Field.Shape] = flags | (letters.length << Shape.ArcCountShift));
  }

  private merge(merged: Outline, group: readonly number[]): void {
    const arcs = group.flatMap((node) => {
      const { letters, targets, links, isFinal } = this.outlineOf(node);
      merged.isFinal ||= isFinal;
      links?.forEach((cost, target) => merged.addLink(target, cost));
      return letters.map((letter, arc) => ({ letter, target: targets[arc] }));
    });
    for (const [letter, alike] of groupBy(arcs, (arc) => arc.letter)) {
      merged.addArc(letter, this.addMerged([...new Set(alike.map(({ target }) => target))]));
    }
  }
}

/** Spells every string: for a speller that can only be asked yes or no. */
export function addAnyString(graph: WordGraph, alphabet: string): number {
  const node: number = graph.addNode(
    graph.addFiller((outline) => {
      outline.isFinal = true;
      for (const letter of new Set(foldCase(alphabet).split(''))) outline.addArc(letter.charCodeAt(0), node);
    }),
  );
  return node;
}
