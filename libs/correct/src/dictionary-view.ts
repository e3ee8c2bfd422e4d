// What the corrector needs from each kind of speller.
import { LexiconSpeller } from '@lexmill/hebrew';
import * as hunspell from '@lexmill/hunspell/internal';
import { HunspellSpeller, type Speller, UnionSpeller, WordListSpeller } from '@lexmill/speller';
import { TransducerSpeller } from '@lexmill/speller/transducer-speller';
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
  /** `prefixCost` is charged for each letter of a prefix. */
  addWords(graph: WordGraph, prefixCost: number): WordSet[];
  /** Stricter than `check`: a dictionary may accept a word and yet never offer it. */
  maySuggest(word: string): boolean;
  readonly hints?: readonly ErrorHints[];
  /** Set when the dictionary asks that run-together words are not split. */
  readonly neverSplits?: boolean;
}

function unionView(views: readonly DictionaryView[]): DictionaryView {
  return {
    addWords: (graph, prefixCost) => views.flatMap((view) => view.addWords(graph, prefixCost)),
    maySuggest: (word) => views.some((view) => view.maySuggest(word)),
    hints: views.flatMap((view) => view.hints ?? []),
    neverSplits: views.some((view) => view.neverSplits),
  };
}

function hunspellView({ dictionary }: HunspellSpeller): DictionaryView {
  const view = hunspell.viewOf(dictionary);
  const { replacements, relatedLetters, KEY, TRY, NOSPLITSUGS } = view.settings;
  // `check` overlooks a last full stop, and accepts the Haus- of Haus- und Hofmeister.
  const isFragment = (word: string): boolean =>
    /^-|-$/.test(word) || (word.endsWith('.') && dictionary.check(word.slice(0, -1)));
  return {
    addWords: (graph, prefixCost) => [
      {
        root: addHunspell(graph, view, prefixCost),
        toInternal: (word) => view.toInternal(word),
        toExternal: (word) => view.toExternal(word),
      },
    ],
    maySuggest: (word) => hunspell.maySuggest(dictionary, word) && !isFragment(word),
    hints: [{ replacements, relatedLetters, keyboardRows: KEY?.split('|') ?? [], likelyLetters: TRY ?? '' }],
    neverSplits: NOSPLITSUGS,
  };
}

/** Leaves out what `check` only tolerates: numerals, lone prefixes and stray quotation marks. */
function lexiconView({ automaton, prefixes }: LexiconSpeller): DictionaryView {
  return {
    addWords: (graph, prefixCost) => [
      { root: addPrefixed(graph, addAutomaton(graph, automaton), prefixes, prefixCost) },
    ],
    maySuggest: (word) =>
      prefixes.someSplit(
        word,
        ({ provides }, start) => (Math.max(0, automaton.get(word, start)) & provides) !== 0,
      ),
  };
}

/** An analyser also accepts numbers, addresses and punctuation, which are nobody's correction. */
function transducerView(speller: TransducerSpeller): DictionaryView {
  const { surface } = speller;
  return {
    addWords: (graph) => [{ root: addStates(graph, surface.root, (state) => surface.at(state)) }],
    maySuggest: (word) => /^[\p{L}\p{M}]+(?:['’"·-][\p{L}\p{M}]+)*'?$/u.test(word) && speller.check(word),
  };
}

export function viewOf(speller: Speller): DictionaryView {
  if (speller instanceof UnionSpeller) return unionView(speller.parts.map(viewOf));
  if (speller instanceof HunspellSpeller) return hunspellView(speller);
  if (speller instanceof LexiconSpeller) return lexiconView(speller);
  if (speller instanceof TransducerSpeller) return transducerView(speller);
  return {
    addWords: (graph) => [
      {
        root:
          speller instanceof WordListSpeller
            ? addTrie(graph, [...speller.words])
            : addAnyString(graph, speller.alphabet),
      },
    ],
    maySuggest: (word) => speller.check(word),
  };
}
