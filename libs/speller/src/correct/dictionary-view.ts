// What the corrector needs from each kind of speller.
import { LexiconSpeller } from '../lexicon/lexicon-speller.js';
import type { Speller } from '../speller.js';
import { UnionSpeller } from '../union-speller.js';
import { WordListSpeller } from '../word-list-speller.js';
import { automatonGraph, prefixedGraph } from './automaton-graph.js';
import type { ErrorHints } from './languages.js';
import { lazyTrie } from './lazy-trie.js';
import { anyStringGraph, type GraphNode, linkNode } from './word-graph.js';

export interface DictionaryView {
  /** `prefixCost` is charged for each letter of a prefix. */
  graph(prefixCost: number): GraphNode;
  /** Stricter than `check`: a dictionary may accept a word and yet never offer it. */
  maySuggest(word: string): boolean;
  readonly hints?: readonly ErrorHints[];
  /** Set when the dictionary asks that run-together words are not split. */
  readonly neverSplits?: boolean;
}

function unionView(views: readonly DictionaryView[]): DictionaryView {
  return {
    graph: (prefixCost) => linkNode(views.map((view) => ({ to: view.graph(prefixCost), cost: 0 }))),
    maySuggest: (word) => views.some((view) => view.maySuggest(word)),
    hints: views.flatMap((view) => view.hints ?? []),
    neverSplits: views.some((view) => view.neverSplits),
  };
}

/** Leaves out what `check` only tolerates: numerals, lone prefixes and stray quotation marks. */
function lexiconView({ automaton, prefixes }: LexiconSpeller): DictionaryView {
  return {
    graph: (prefixCost) => prefixedGraph(automatonGraph(automaton), prefixes, prefixCost),
    maySuggest: (word) =>
      prefixes.someSplit(word, ({ provides }, start) => (Math.max(0, automaton.get(word, start)) & provides) !== 0),
  };
}

export function viewOf(speller: Speller): DictionaryView {
  if (speller instanceof UnionSpeller) return unionView(speller.parts.map(viewOf));
  if (speller instanceof LexiconSpeller) return lexiconView(speller);
  return {
    graph: () => (speller instanceof WordListSpeller ? lazyTrie([...speller.words]) : anyStringGraph(speller.alphabet)),
    maySuggest: (word) => speller.check(word),
  };
}
