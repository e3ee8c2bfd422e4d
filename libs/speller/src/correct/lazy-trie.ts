import { GraphNode, letterBitsOf } from './word-graph.js';

export interface TrieOptions {
  /** Each word's prior. A node's floor is then the least of those below it. */
  readonly costs?: ArrayLike<number>;
  /** Called for a word at the node where it ends. By default it makes that node final. */
  readonly onEnd?: (node: GraphNode, index: number) => void;
}

const END = -1;
/** Nearer the root, the words below a node use every letter anyway. */
const SELECTIVE_DEPTH = 1;
/** For each UTF-16 unit, its arc in the node being filled, counted from 1. */
const arcOfUnit = new Uint16Array(1 << 16);

/**
 * A trie that is never sorted or built whole. A node holds a linked list of the words below it, and deals
 * them out to its children when it is first reached.
 */
export function lazyTrie(words: readonly string[], { costs, onEnd }: TrieOptions = {}): GraphNode {
  const next = new Int32Array(words.length);
  for (let index = 0; index < words.length; index++) next[index] = index - 1;
  // Where a word may link onwards, its own letters say nothing of what can follow.
  const bitsOfWord = onEnd ? undefined : new Int32Array(words.length);

  function fill(node: GraphNode): void {
    const { depth } = node;
    const children: GraphNode[] = [];
    let letters = '';
    let ended = END;
    for (let index = node.place, following; index !== END; index = following) {
      following = next[index];
      const word = words[index];
      if (word.length === depth) {
        next[index] = ended;
        ended = index;
        continue;
      }
      const unit = word.charCodeAt(depth);
      const cost = costs === undefined ? 0 : costs[index];
      if (arcOfUnit[unit] === 0) {
        arcOfUnit[unit] = children.push(new GraphNode(fill, END, depth + 1, cost));
        letters += word[depth];
        if (bitsOfWord && depth >= SELECTIVE_DEPTH) children[children.length - 1].letterBits = 0;
      }
      const child = children[arcOfUnit[unit] - 1];
      next[index] = child.place;
      child.place = index;
      if (bitsOfWord && depth >= SELECTIVE_DEPTH)
        child.letterBits |= bitsOfWord[index] ||= letterBitsOf(word);
      if (cost < child.floor) child.floor = cost;
    }
    for (let arc = 0; arc < letters.length; arc++) arcOfUnit[letters.charCodeAt(arc)] = 0;
    if (children.length > 0) node.setArcs(letters, children);
    for (let index = ended; index !== END; index = next[index]) {
      if (onEnd) onEnd(node, index);
      else node.isFinal = true;
    }
  }

  return new GraphNode(fill, words.length - 1);
}
