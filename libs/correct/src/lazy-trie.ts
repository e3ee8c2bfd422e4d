import { ANY_LETTERS, letterBitsOf } from './letters.js';
import { Field, type Outline, type WordGraph } from './word-graph.js';

export interface TrieOptions {
  /** Each word's prior. A node's floor is then the least of those below it. */
  readonly costs?: ArrayLike<number>;
  /** Leaves out the words of fewer letters. */
  readonly shortest?: number;
  /** Called for a word at the node where it ends. By default it makes that node final. */
  readonly onEnd?: (outline: Outline, index: number) => void;
}

const END = -1;
/** For each UTF-16 unit, its arc in the node being filled, counted from 1. */
const arcOfUnit = new Uint16Array(1 << 16);

/**
 * Adds a trie that is never sorted or built whole, and gives its root. A node holds a linked list of the
 * words below it, and deals them out to its children when it is first reached.
 */
export function addTrie(
  graph: WordGraph,
  words: readonly string[],
  { costs, shortest = 0, onEnd }: TrieOptions = {},
): number {
  const next = new Int32Array(words.length);
  // Where a word may link onwards, its own letters say nothing of what can follow.
  const bitsOfWord = new Int32Array(words.length).fill(onEnd ? ANY_LETTERS : 0);

  /** Gives the list of the words that end here. The engine compiles this loop again and again if code follows it. */
  function deal(outline: Outline, first: number, depth: number): number {
    const { letters, targets } = outline;
    let ended = END;
    for (let index = first, following; index !== END; index = following) {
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
        outline.addArc(unit, graph.addNode(filler, END, depth + 1, 0, cost));
        arcOfUnit[unit] = letters.length;
      }
      const child = targets[arcOfUnit[unit] - 1];
      const { nodes } = graph;
      next[index] = nodes[child + Field.Place];
      nodes[child + Field.Place] = index;
      // Next to the root, the words below a node use every letter anyway.
      nodes[child + Field.LetterBits] |=
        depth === 0 ? ANY_LETTERS : (bitsOfWord[index] ||= letterBitsOf(word));
      if (cost < nodes[child + Field.Floor]) nodes[child + Field.Floor] = cost;
    }
    return ended;
  }

  const filler: number = graph.addFiller((outline, first, depth) => {
    const ended = deal(outline, first, depth);
    for (const letter of outline.letters) arcOfUnit[letter] = 0;
    for (let index = ended; index !== END; index = next[index]) {
      if (onEnd) onEnd(outline, index);
      else outline.isFinal = true;
    }
  });

  return graph.addNode(filler, linkAll(words, shortest, next));
}

function linkAll(words: readonly string[], shortest: number, next: Int32Array): number {
  let last = END;
  for (let index = 0; index < words.length; index++) {
    if (words[index].length < shortest) continue;
    next[index] = last;
    last = index;
  }
  return last;
}
