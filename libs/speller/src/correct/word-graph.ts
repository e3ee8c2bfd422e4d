// What the search walks. Every kind of dictionary shows itself as a graph whose paths spell its words.
// Nodes are made when first reached, so a graph costs nothing to open. A graph may spell more than the
// dictionary accepts, since the speller has the last word on each result.

/** A step that spells nothing: from a prefix to the stems, or from a stem to its suffixes. */
export interface Link {
  readonly to: GraphNode;
  readonly cost: number;
}

const NO_LINKS: readonly Link[] = [];
const NO_TARGETS: readonly GraphNode[] = [];

/** Lower case, one UTF-16 unit for one. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (lower.length === text.length && !lower.includes('ς')) return lower;
  return text.replace(/[^]/g, (unit) => unit.toLowerCase()[0]);
}

/** The letters of any one alphabet mostly differ in their low five bits, so a set of them fits an integer. */
export const letterBit = (code: number): number => 1 << (code & 31);

export const ANY_LETTERS = -1;

const foldedUnits = new Uint16Array(1 << 16);
export const foldUnit = (unit: number): number =>
  (foldedUnits[unit] ||= foldCase(String.fromCharCode(unit)).charCodeAt(0));

export function letterBitsOf(text: string): number {
  let bits = 0;
  for (let at = 0; at < text.length; at++) bits |= letterBit(foldUnit(text.charCodeAt(at)));
  return bits;
}

export class GraphNode {
  /** The label of each arc, as one UTF-16 unit. */
  letters = '';
  targets = NO_TARGETS;
  links = NO_LINKS;
  isFinal = false;
  /** The `letterBit` of every letter that a path from here can spell, in lower case. More bits do no harm. */
  letterBits = ANY_LETTERS;
  /** The letters that lead here, for a `fill` that needs them. */
  text = '';
  /** Where the one FlatGraph that holds this node has put it. */
  flatIndex = -1;

  /**
   * `fill` sets the fields above on first use, and finds its place in the dictionary from `place` and `depth`.
   * No word below this node has a prior cheaper than `floor`.
   */
  constructor(
    public fill: ((node: GraphNode) => void) | undefined,
    public place = 0,
    readonly depth = 0,
    public floor = 0,
  ) {}

  open(): this {
    const { fill } = this;
    if (fill !== undefined) {
      this.fill = undefined;
      fill(this);
    }
    return this;
  }

  setArcs(letters: string, targets: readonly GraphNode[]): void {
    this.letters = letters;
    this.targets = targets;
  }

  addLink(to: GraphNode, cost: number): void {
    if (!this.links.some((link) => link.to === to)) this.links = [...this.links, { to, cost }];
  }

  /** The node that `text` leads to without taking a link. */
  after(text: string): GraphNode | undefined {
    if (text === '') return this;
    return this.open().targets[this.letters.indexOf(text[0])]?.after(text.slice(1));
  }
}

/** One node for all of `nodes`, so that the search spells what they share only once. */
export function mergeNodes(nodes: readonly GraphNode[]): GraphNode {
  if (nodes.length === 1) return nodes[0];
  return new GraphNode((merged) => {
    let letters = '';
    const groups: GraphNode[][] = [];
    for (const node of nodes) {
      merged.isFinal = node.open().isFinal || merged.isFinal;
      for (const link of node.links) merged.addLink(link.to, link.cost);
      node.targets.forEach((target, arc) => {
        const group = groups[letters.indexOf(node.letters[arc])];
        if (group) return void (group.includes(target) || group.push(target));
        letters += node.letters[arc];
        groups.push([target]);
      });
    }
    merged.setArcs(letters, groups.map(mergeNodes));
  });
}

/** Spells every string: for a speller that can only be asked yes or no. */
export function anyStringGraph(alphabet: string): GraphNode {
  const node = new GraphNode(undefined);
  const letters = [...new Set(foldCase(alphabet).split(''))];
  node.setArcs(
    letters.join(''),
    letters.map(() => node),
  );
  node.isFinal = true;
  return node;
}
