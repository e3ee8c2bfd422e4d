// Words with their counts, in arrays that all threads share.
import type { Batch } from '@lexmill/corpus/internal';
import { transcode } from 'node:buffer';
import { sharedArray } from './shared-array.js';
import { ABSENT, type WordArrays, WordIndex } from './word-index.js';
import { WordMap } from './word-map.js';

export interface CountArrays {
  readonly words: WordArrays;
  readonly counts: Float64Array;
}

/** A batch's words that occur at least `floor` times. */
function reaching({ bytes, counts }: Batch, floor: number): Batch {
  const kept = { bytes: new Uint8Array(bytes.length), counts: new Float64Array(counts.length) };
  let [length, size] = [0, 0];
  for (let word = 0, at = 0; word < counts.length; word++) {
    if (counts[word] < floor) {
      while (bytes[at++] !== 0);
      continue;
    }
    while ((kept.bytes[length++] = bytes[at++]) !== 0);
    kept.counts[size++] = counts[word];
  }
  return { bytes: kept.bytes.slice(0, length), counts: kept.counts.slice(0, size) };
}

export class CountMap extends WordMap<number> {
  readonly size: number;

  constructor(
    words: WordIndex,
    readonly counts: Float64Array,
  ) {
    super(words);
    this.size = words.size;
  }

  /** The words must be distinct. */
  static of(words: readonly string[], counts: ArrayLike<number>): CountMap {
    return CountMap.ofIndex(WordIndex.of(words), counts);
  }

  static ofIndex(words: WordIndex, counts: ArrayLike<number>): CountMap {
    const shared = sharedArray(Float64Array, counts.length);
    shared.set(counts);
    return new CountMap(words, shared);
  }

  static from(map: ReadonlyMap<string, number>): CountMap {
    return map instanceof CountMap ? map : CountMap.of([...map.keys()], [...map.values()]);
  }

  /** Without the words that occur less than `floor` times. */
  static ofBatches(batches: Iterable<Batch>, floor = 0): CountMap {
    const kept = Array.from(batches, (batch) => reaching(batch, floor));
    const size = kept.reduce((sum, { counts }) => sum + counts.length, 0);
    const counts = sharedArray(Float64Array, size);
    kept.reduce((at, batch) => (counts.set(batch.counts, at), at + batch.counts.length), 0);
    const text = transcode(Buffer.concat(kept.map(({ bytes }) => bytes)), 'utf8', 'utf16le');
    return new CountMap(WordIndex.ofBytes(text, size), counts);
  }

  static open({ words, counts }: CountArrays): CountMap {
    return new CountMap(new WordIndex(words), counts);
  }

  get arrays(): CountArrays {
    return { words: this.words.arrays, counts: this.counts };
  }

  valueAt(number: number): number {
    return this.counts[number];
  }

  override get(word: string): number | undefined {
    const number = this.words.numberOf(word);
    return number === ABSENT ? undefined : this.counts[number];
  }

  override has(word: string): boolean {
    return this.words.numberOf(word) !== ABSENT;
  }

  override *keys(): MapIterator<string> {
    for (let number = 0; number < this.size; number++) yield this.words.at(number);
  }
}
