// Tells at the cost of one bit that a string is no word of a list, or that it ends none. A word graph knows only
// how words begin, and finds that out after several steps, each of which is likely to miss the cache.
//
// The hash is a polynomial in the letters, so that of a word follows from those of its two halves: with base 10,
// "ab" and "cd" give 12 × 100 + 34. A walk keeps the first half's as it goes.

const BASE = 0x2c1b3c6d;
/** The bits of whole words are then at most an eighth full, and those of endings about a quarter. */
const BITS_PER_WORD = 8;

export const hashWith = (hash: number, unit: number): number => (Math.imul(hash, BASE) + unit) | 0;

/** Two Bloom filters. They may take a string for a word or an ending that is none, which costs only time. */
export class WordFilter {
  private readonly words: Int32Array;
  private readonly endings: Int32Array;
  private readonly shift: number;

  constructor(words: readonly string[]) {
    this.shift = Math.clz32(Math.max(words.length, 64) * BITS_PER_WORD) - 1;
    this.words = new Int32Array(1 << (27 - this.shift));
    this.endings = new Int32Array(1 << (27 - this.shift));
    for (const word of words) {
      let hash = 0;
      for (let at = word.length - 1, power = 1; at >= 0; at--, power = Math.imul(power, BASE)) {
        const bit = this.bitOf((hash = (hash + Math.imul(word.charCodeAt(at), power)) | 0));
        this.endings[bit >>> 5] |= 1 << bit;
      }
      this.words[this.bitOf(hash) >>> 5] |= 1 << this.bitOf(hash);
    }
  }

  mayHave(word: string): boolean {
    let hash = 0;
    for (let at = 0; at < word.length; at++) hash = hashWith(hash, word.charCodeAt(at));
    return this.mayHaveHash(hash);
  }

  mayHaveHash(hash: number): boolean {
    const bit = this.bitOf(hash);
    return (this.words[bit >>> 5] & (1 << bit)) !== 0;
  }

  tailsOf(word: string): Tails {
    const hashes = new Array<number>(word.length + 1).fill(0);
    const powers = new Array<number>(word.length + 1).fill(1);
    let start = word.length;
    for (let at = word.length - 1; at >= 0; at--) {
      hashes[at] = (hashes[at + 1] + Math.imul(word.charCodeAt(at), powers[at + 1])) | 0;
      powers[at] = Math.imul(powers[at + 1], BASE);
      const bit = this.bitOf(hashes[at]);
      if (start === at + 1 && this.endings[bit >>> 5] & (1 << bit)) start = at;
    }
    return new Tails(this, start, hashes, powers);
  }

  private bitOf(hash: number): number {
    return Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) >>> this.shift;
  }
}

/** The letters of one typed word from each place on. */
export class Tails {
  constructor(
    private readonly filter: WordFilter,
    /** No listed word ends with a tail that starts before this. */
    readonly start: number,
    private readonly hashes: readonly number[],
    private readonly powers: readonly number[],
  ) {}

  /** Whether some letters, known by their hash, may make a listed word with the tail from `at` on. */
  mayFollow(hash: number, at: number): boolean {
    return (
      at >= this.start && this.filter.mayHaveHash((Math.imul(hash, this.powers[at]) + this.hashes[at]) | 0)
    );
  }
}
