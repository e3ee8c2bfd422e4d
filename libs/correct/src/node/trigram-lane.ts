// One thread's share of counting trigrams.
import { tokenize, type TokenRules } from '@lexmill/corpus';
import { SymbolReader } from '../ngrams/symbol-reader.js';
import { Mark } from '../ngrams/symbols.js';
import { TripleCounter } from '../ngrams/triple-counter.js';
import { ABSENT, Vocabulary, type VocabularyArrays } from '../ngrams/vocabulary.js';
import { type RunSpace, runStore, type StoredRun } from './run-store.js';

export interface LaneTask {
  readonly rules: TokenRules;
  readonly vocabulary: VocabularyArrays;
  /** Errors, each to be counted as its correction. */
  readonly corrections: ReadonlyMap<string, string>;
  readonly space: RunSpace;
  /** How many trigrams to hold before they are sorted. */
  readonly capacity: number;
}

/** What a lane remembers of words, with its garbage, then takes about as much memory as its trigrams. */
const TRIGRAMS_FOR_A_STRETCH = 16;

export interface Lane {
  /** Returns how many words the text has. */
  count(text: string): number;
  finish(): StoredRun[];
}

export function openLane({ rules, corrections, space, capacity, ...task }: LaneTask): Lane {
  const vocabulary = new Vocabulary(task.vocabulary);
  const counter = new TripleCounter(runStore(space), capacity);
  const reader = new SymbolReader(
    (text) => tokenize(text, rules),
    (word) => {
      const number = vocabulary.numberOf(corrections.get(word) ?? word);
      return number === ABSENT ? Mark.None : number;
    },
    capacity / TRIGRAMS_FOR_A_STRETCH,
  );
  return {
    count(text) {
      const take = counter.trigramTaker();
      let words = 0;
      reader.read(text, (symbol) => {
        take(symbol);
        if (symbol === Mark.None || symbol > Mark.Edge) words++;
      });
      return words;
    },
    finish: () => counter.finish(),
  };
}
