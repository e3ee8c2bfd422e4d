// What the corrector needs from each kind of speller.
import type { Speller } from '../speller.js';
import { UnionSpeller } from '../union-speller.js';
import { WordListSpeller } from '../word-list-speller.js';
import { lazyTrie } from './lazy-trie.js';
import { anyStringGraph, type GraphNode, linkNode } from './word-graph.js';

export interface DictionaryView {
  readonly graph: GraphNode;
  /** Stricter than `check`: a dictionary may accept a word and yet never offer it. */
  maySuggest(word: string): boolean;
}

export function viewOf(speller: Speller): DictionaryView {
  if (speller instanceof UnionSpeller) {
    const views = speller.parts.map(viewOf);
    return {
      graph: linkNode(views.map(({ graph }) => ({ to: graph, cost: 0 }))),
      maySuggest: (word) => views.some((view) => view.maySuggest(word)),
    };
  }
  const graph =
    speller instanceof WordListSpeller ? lazyTrie([...speller.words]) : anyStringGraph(speller.alphabet);
  return { graph, maySuggest: (word) => speller.check(word) };
}
