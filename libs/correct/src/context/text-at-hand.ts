// The text that is being corrected, as a small model of itself. A writer repeats words and phrases, and mostly
// spells them rightly, so the text tells what a slip in it stands for even when there is no other model.
import { foldCase } from '../letters.js';
import { estimate } from '../ngrams/estimate.js';
import type { LanguageModel } from '../ngrams/language-model.js';
import { SymbolReader } from '../ngrams/symbol-reader.js';
import { Mark, MARKS, type Tokenizer } from '../ngrams/symbols.js';
import { keepInMemory, type Run, TripleCounter } from '../ngrams/triple-counter.js';
import { Vocabulary } from '../ngrams/vocabulary.js';
import type { Affixes } from '../stems.js';
import { type Neighbours, REACH } from './neighbours.js';

/** Words and marks. It bounds the memory, at about 100 MB, and keeps every word's number within a trigram's key. */
export const MOST_SYMBOLS = 1_000_000;
const MOST_OCCURRENCES = 8;
const NONE = -1;

export class TextAtHand {
  private readonly words: string[] = [...MARKS];
  private readonly numbers = new Map<string, number>();
  private readonly reader: SymbolReader;
  private readonly symbols: number[] = [];
  /** For each word, where it last stands in `symbols`; and for each place, where its word stands before that. */
  private readonly lastPlaces: number[] = MARKS.map(() => NONE);
  private readonly earlierPlaces: number[] = [];
  private readonly models = new Map<Affixes, LanguageModel>();

  constructor(tokenize: Tokenizer) {
    this.reader = new SymbolReader(tokenize, (word) => this.numberOf(word));
  }

  /** Takes whole sentences. Returns false once it holds a million words, and ignores what follows them. */
  add(text: string): boolean {
    const { symbols, lastPlaces, earlierPlaces } = this;
    if (symbols.length >= MOST_SYMBOLS) return false;
    this.models.clear();
    this.reader.read(text, (symbol) => {
      if (symbols.length >= MOST_SYMBOLS || (symbol === Mark.Edge && symbols.at(-1) === Mark.Edge)) return;
      earlierPlaces.push(lastPlaces[symbol]);
      lastPlaces[symbol] = symbols.push(symbol) - 1;
    });
    return symbols.length < MOST_SYMBOLS;
  }

  has(word: string): boolean {
    return this.numbers.has(foldCase(word));
  }

  /** @internal The neighbours of a few of the word's occurrences. */
  neighboursOf(word: string): Neighbours[] {
    const number = this.numbers.get(foldCase(word));
    const spelt = (from: number, to: number): string[] =>
      this.symbols.slice(Math.max(0, from), to).map((symbol) => this.words[symbol]);
    const found: Neighbours[] = [];
    let at = number === undefined ? NONE : this.lastPlaces[number];
    for (; at !== NONE && found.length < MOST_OCCURRENCES; at = this.earlierPlaces[at])
      found.push({ before: spelt(at - REACH, at), after: spelt(at + 1, at + 1 + REACH) });
    return found;
  }

  /** @internal Made when it is first needed. */
  model(affixes: Affixes): LanguageModel {
    if (!this.models.has(affixes)) this.models.set(affixes, this.estimated(affixes));
    return this.models.get(affixes)!;
  }

  private numberOf(word: string): number {
    if (this.symbols.length >= MOST_SYMBOLS) return Mark.None;
    if (!this.numbers.has(word)) {
      this.numbers.set(word, this.words.push(word) - 1);
      this.lastPlaces.push(NONE);
    }
    return this.numbers.get(word)!;
  }

  private estimated(affixes: Affixes): LanguageModel {
    const counts = new Uint32Array(this.words.length);
    for (const symbol of this.symbols) counts[symbol]++;
    const byCount = [...counts.keys()].slice(MARKS.length).sort((a, b) => counts[b] - counts[a]);
    const order = [...MARKS.keys(), ...byCount];
    const ranks = new Uint32Array(order.length);
    order.forEach((number, rank) => (ranks[number] = rank));
    const newCounter = (): TripleCounter<Run> => new TripleCounter(keepInMemory, MOST_SYMBOLS);
    const counter = newCounter();
    const take = counter.trigramTaker();
    for (const symbol of this.symbols) take(ranks[symbol]);
    const steps = estimate(
      { vocabulary: Vocabulary.of(order.map((number) => this.words[number])), runs: counter.finish() },
      {
        languages: [],
        affixes,
        counts: order.map((number) => counts[number]),
        maxBytes: Infinity,
        newCounter,
      },
    );
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }
}
