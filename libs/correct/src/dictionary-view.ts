// A speller's search spaces, as the corrector needs them: in one graph, with their hints about errors.
import * as hunspell from '@lexmill/hunspell/internal';
import { type SearchSpace, searchSpacesOf, type Speller } from '@lexmill/speller';
import { addAutomaton, addPrefixed, addStates } from './automaton-graph.js';
import { addHunspell } from './hunspell-graph.js';
import type { ErrorHints } from './languages.js';
import { addTrie } from './lazy-trie.js';
import { addAnyString, type WordGraph } from './word-graph.js';

/** Where in a graph the words of one dictionary start. */
export interface WordSet {
  readonly root: number;
  /** For a dictionary that spells its words in its own way, as Korean ones do in jamo. */
  readonly toInternal?: (word: string) => string;
  readonly toExternal?: (word: string) => string;
}

export interface DictionaryView {
  /** `prefixCost` is charged for each letter of a prefix. A list's words that the graph `has` already are left out. */
  addWords(graph: WordGraph, prefixCost: number, has: (word: string) => boolean): WordSet[];
  /** Stricter than `check`: a dictionary may accept a word and yet never offer it. */
  maySuggest(word: string): boolean;
  readonly hints?: readonly ErrorHints[];
  /** Set when the dictionary asks that run-together words are not split. */
  readonly neverSplits?: boolean;
}

function wordSetOf(
  { words }: SearchSpace,
  graph: WordGraph,
  prefixCost: number,
  has: (word: string) => boolean,
): WordSet | undefined {
  switch (words.shape) {
    case 'affixes': {
      const view = hunspell.viewOf(words.dictionary);
      return {
        root: addHunspell(graph, view, prefixCost),
        toInternal: (word) => view.toInternal(word),
        toExternal: (word) => view.toExternal(word),
      };
    }
    case 'prefixes':
      return { root: addPrefixed(graph, addAutomaton(graph, words.automaton), words.prefixes, prefixCost) };
    case 'states':
      return { root: addStates(graph, words.surface.root, (state) => words.surface.at(state)) };
    case 'list': {
      const others = [...words.words].filter((word) => !has(word));
      return others.length > 0 ? { root: addTrie(graph, others) } : undefined;
    }
    case 'any string':
      return { root: addAnyString(graph, words.alphabet) };
  }
}

function hintsIn({ replacements, relatedLetters, KEY, TRY }: Readonly<hunspell.Settings>): ErrorHints {
  return { replacements, relatedLetters, keyboardRows: KEY?.split('|') ?? [], likelyLetters: TRY ?? '' };
}

export function viewOf(speller: Speller): DictionaryView {
  const spaces = searchSpacesOf(speller);
  const settings = spaces.flatMap(({ words }) =>
    words.shape === 'affixes' ? hunspell.viewOf(words.dictionary).settings : [],
  );
  return {
    addWords: (graph, prefixCost, has) =>
      spaces.flatMap((space) => wordSetOf(space, graph, prefixCost, has) ?? []),
    maySuggest: (word) => spaces.some((space) => space.maySuggest(word)),
    hints: settings.map(hintsIn),
    neverSplits: settings.some(({ NOSPLITSUGS }) => NOSPLITSUGS),
  };
}
