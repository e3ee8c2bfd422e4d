// Numbered words in flat arrays, which all threads share. No string is made until a word is asked for.
import { bytesOf, sharedArray } from './shared-array.js';

export const ABSENT = -1;

export interface WordArrays {
  /** The words in UTF-16, each followed by a zero. */
  readonly units: Uint16Array;
  /** Where each starts, and where the last ends. */
  readonly starts: Uint32Array;
  /** A hash table, at most half full. A slot has a word's number plus one, and above it more bits of its hash. */
  readonly slots: Int32Array;
  /** Keeps crafted words from piling onto one slot. */
  readonly seed: number;
}

/** The hash of a word that is one unit longer. */
export const extended = (hash: number, unit: number): number =>
  Math.imul(hash ^ unit ^ (hash >>> 15), 0x9e3779b1);
const finished = (hash: number): number => hash ^ (hash >>> 16);

function hashed(units: Uint16Array, starts: Uint32Array): WordArrays {
  const size = starts.length - 1;
  const slots = sharedArray(Int32Array, 2 ** Math.ceil(Math.log2(2 * size + 2)));
  const mask = slots.length - 1;
  const seed = (Math.random() * 2 ** 30) | 0;
  const hashes = new Int32Array(size);
  for (let number = 0; number < size; number++) {
    let hash = seed;
    for (let at = starts[number], end = starts[number + 1] - 1; at < end; at++)
      hash = extended(hash, units[at]);
    hashes[number] = finished(hash);
  }
  // In a loop of its own, so that the cache misses overlap.
  for (let number = 0; number < size; number++) {
    let slot = hashes[number] & mask;
    while (slots[slot] !== 0) slot = (slot + 1) & mask;
    slots[slot] = (hashes[number] & ~mask) | (number + 1);
  }
  return { units, starts, slots, seed };
}

export class WordIndex {
  readonly size: number;
  private text?: string;

  constructor(readonly arrays: WordArrays) {
    this.size = arrays.starts.length - 1;
  }

  /** Numbers words by their place. One that comes twice is found at its first. */
  static of(words: readonly string[]): WordIndex {
    const starts = sharedArray(Uint32Array, words.length + 1);
    for (let at = 0; at < words.length; at++) starts[at + 1] = starts[at] + words[at].length + 1;
    const units = sharedArray(Uint16Array, starts[words.length]);
    bytesOf(units).write(words.join('\0'), 'utf16le');
    return new WordIndex(hashed(units, starts));
  }

  /** The same for words in UTF-16 that are each followed by a zero, and have none inside. */
  static ofBytes(bytes: Uint8Array, size: number): WordIndex {
    const units = sharedArray(Uint16Array, bytes.length / 2);
    bytesOf(units).set(bytes);
    const starts = sharedArray(Uint32Array, size + 1);
    for (let at = 0, number = 0; at < units.length; at++) if (units[at] === 0) starts[++number] = at + 1;
    return new WordIndex(hashed(units, starts));
  }

  /** All the words, each followed by a zero. */
  get joined(): string {
    return (this.text ??= bytesOf(this.arrays.units).toString('utf16le'));
  }

  at(number: number): string {
    const { starts } = this.arrays;
    return this.joined.slice(starts[number], starts[number + 1] - 1);
  }

  /** Or ABSENT. */
  numberOf(word: string): number {
    const { units, starts, slots, seed } = this.arrays;
    const { length } = word;
    const mask = slots.length - 1;
    let hash = seed;
    for (let at = 0; at < length; at++) hash = extended(hash, word.charCodeAt(at));
    hash = finished(hash);
    for (let slot = hash & mask, held; (held = slots[slot]) !== 0; slot = (slot + 1) & mask) {
      if (((held ^ hash) & ~mask) !== 0) continue;
      const number = (held & mask) - 1;
      const start = starts[number];
      if (starts[number + 1] - start - 1 !== length) continue;
      let at = 0;
      while (at < length && units[start + at] === word.charCodeAt(at)) at++;
      if (at === length) return number;
    }
    return ABSENT;
  }
}
