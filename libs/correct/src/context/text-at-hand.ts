// The text that is being corrected, as a small model of itself. A writer repeats words and phrases, and mostly
// spells them rightly, so the text tells what a slip in it stands for even when there is no other model.
import { errorModelFor } from '../languages.js';
import { foldCase } from '../letters.js';
import { estimate } from '../ngrams/estimate.js';
import { LanguageModel } from '../ngrams/language-model.js';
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

/** @internal All that a text at hand holds, as a few large values that another thread can take. */
export interface PackedText {
  /** After the marks. Each is followed by a line feed. */
  readonly words: string;
  readonly symbols: Int32Array;
  readonly models: readonly Pick<LanguageModel, 'facts' | 'arrays'>[];
}

/** For each word, where it last stands among the symbols; and for each place, where its word stands before that. */
interface Places {
  readonly last: Int32Array;
  readonly earlier: Int32Array;
}

const keyOf = ({ prefixes, suffixes }: Affixes): string => JSON.stringify([prefixes, suffixes]);

export class TextAtHand {
  private readonly words: string[] = [...MARKS];
  private readonly numbers = new Map<string, number>();
  private readonly reader: SymbolReader;
  /** The first `size` are in use. */
  private symbols: Int32Array = new Int32Array(64);
  private size = 0;
  private places?: Places;
  private readonly models = new Map<Affixes, LanguageModel>();

  constructor(tokenize: Tokenizer) {
    this.reader = new SymbolReader(tokenize, (word) => this.numberOf(word));
  }

  /** @internal Its arrays are used as they are. */
  static unpack({ words, symbols, models }: PackedText, tokenize: Tokenizer): TextAtHand {
    const text = new TextAtHand(tokenize);
    for (const word of words.split('\n').slice(0, -1)) text.numbers.set(word, text.words.push(word) - 1);
    text.symbols = symbols;
    text.size = symbols.length;
    for (const { facts, arrays } of models) text.models.set(facts.affixes, new LanguageModel(facts, arrays));
    return text;
  }

  /** @internal With the models that it has made so far. */
  pack(): PackedText {
    return {
      words: [...this.words.slice(MARKS.length), ''].join('\n'),
      symbols: this.symbols.subarray(0, this.size),
      models: Array.from(new Set(this.models.values()), ({ facts, arrays }) => ({ facts, arrays })),
    };
  }

  /** Takes whole sentences. Returns false once it holds a million words, and ignores what follows them. */
  add(text: string): boolean {
    if (this.size >= MOST_SYMBOLS) return false;
    this.models.clear();
    this.places = undefined;
    this.reader.read(text, (symbol) => this.addSymbol(symbol));
    return this.size < MOST_SYMBOLS;
  }

  has(word: string): boolean {
    return this.numbers.has(foldCase(word));
  }

  /** @internal The neighbours of a few of the word's occurrences. */
  neighboursOf(word: string): Neighbours[] {
    const number = this.numbers.get(foldCase(word));
    if (number === undefined) return [];
    const { last, earlier } = (this.places ??= this.indexed());
    const found: Neighbours[] = [];
    for (let at = last[number]; at !== NONE && found.length < MOST_OCCURRENCES; at = earlier[at])
      found.push({ before: this.spelt(at - REACH, at), after: this.spelt(at + 1, at + 1 + REACH) });
    return found;
  }

  /** @internal Made when it is first needed. */
  model(affixes: Affixes): LanguageModel {
    let model = this.models.get(affixes);
    if (model) return model;
    model = [...this.models.values()].find(({ facts }) => keyOf(facts.affixes) === keyOf(affixes));
    this.models.set(affixes, (model ??= this.estimated(affixes)));
    return model;
  }

  /** @internal Makes now the model that a corrector for this language will ask for. */
  prepareFor(language: string | undefined): void {
    this.model(errorModelFor(language, []));
  }

  private addSymbol(symbol: number): void {
    const { symbols, size } = this;
    if (size >= MOST_SYMBOLS || (symbol === Mark.Edge && size > 0 && symbols[size - 1] === Mark.Edge)) return;
    if (size === symbols.length)
      (this.symbols = new Int32Array(Math.min(4 * size + 64, MOST_SYMBOLS))).set(symbols);
    this.symbols[this.size++] = symbol;
  }

  private numberOf(word: string): number {
    if (this.size >= MOST_SYMBOLS) return Mark.None;
    let number = this.numbers.get(word);
    if (number === undefined) this.numbers.set(word, (number = this.words.push(word) - 1));
    return number;
  }

  private spelt(from: number, to: number): string[] {
    const words: string[] = [];
    for (let at = Math.max(0, from); at < to && at < this.size; at++)
      words.push(this.words[this.symbols[at]]);
    return words;
  }

  private indexed(): Places {
    const { symbols, size } = this;
    const last = new Int32Array(this.words.length).fill(NONE);
    const earlier = new Int32Array(size);
    for (let at = 0; at < size; at++) {
      earlier[at] = last[symbols[at]];
      last[symbols[at]] = at;
    }
    return { last, earlier };
  }

  private estimated({ prefixes, suffixes }: Affixes): LanguageModel {
    const { symbols, size } = this;
    const counts = new Uint32Array(this.words.length);
    for (let at = 0; at < size; at++) counts[symbols[at]]++;
    const byCount = [...counts.keys()].slice(MARKS.length).sort((a, b) => counts[b] - counts[a]);
    const order = [...MARKS.keys(), ...byCount];
    const ranks = new Uint32Array(order.length);
    order.forEach((number, rank) => (ranks[number] = rank));
    const newCounter = (): TripleCounter<Run> => new TripleCounter(keepInMemory, MOST_SYMBOLS);
    const counter = newCounter();
    const take = counter.trigramTaker();
    for (let at = 0; at < size; at++) take(ranks[symbols[at]]);
    const steps = estimate(
      { vocabulary: Vocabulary.of(order.map((number) => this.words[number])), runs: counter.finish() },
      {
        languages: [],
        affixes: { prefixes, suffixes },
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
