import { ABSENT, type WordIndex } from './word-index.js';

/** A map whose keys are in a `WordIndex`, in its order, and whose values are made when they are asked for. */
export abstract class WordMap<Value> implements ReadonlyMap<string, Value> {
  constructor(readonly words: WordIndex) {}

  abstract readonly size: number;

  /** Nothing if the map lacks the word with this number. */
  abstract valueAt(number: number): Value | undefined;

  get(word: string): Value | undefined {
    const number = this.words.numberOf(word);
    return number === ABSENT ? undefined : this.valueAt(number);
  }

  has(word: string): boolean {
    return this.get(word) !== undefined;
  }

  *entries(): MapIterator<[string, Value]> {
    for (let number = 0; number < this.words.size; number++) {
      const value = this.valueAt(number);
      if (value !== undefined) yield [this.words.at(number), value];
    }
  }

  *keys(): MapIterator<string> {
    for (const [word] of this) yield word;
  }

  *values(): MapIterator<Value> {
    for (const [, value] of this) yield value;
  }

  forEach(visit: (value: Value, word: string, map: this) => void): void {
    for (const [word, value] of this) visit(value, word, this);
  }

  [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }
}
