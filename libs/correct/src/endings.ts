// Which strings end some word of a list. A word graph knows only how words begin, so a search tries every letter
// near the start of a typed word, though the rest of it may end no word at all. This tells it not to.

/** The filter is then about a fifth full, since the words share their last letters. */
const BITS_PER_WORD = 16;

const extended = (hash: number, unit: number): number => Math.imul(hash ^ unit ^ (hash >>> 15), 0x9e3779b1);

/** A Bloom filter: it may take a string for an ending that is none, which costs only time. */
export class Endings {
  private readonly bits: Int32Array;
  private readonly shift: number;

  constructor(words: readonly string[]) {
    const shift = (this.shift = Math.clz32(Math.max(words.length, 64) * BITS_PER_WORD));
    const bits = (this.bits = new Int32Array(1 << (27 - shift)));
    for (const word of words) {
      for (let at = word.length - 1, hash = 1; at >= 0; at--) {
        const bit = (hash = extended(hash, word.charCodeAt(at))) >>> shift;
        bits[bit >>> 5] |= 1 << bit;
      }
    }
  }

  /** Where the longest ending of `word` starts that may end a listed word too. */
  startIn(word: string): number {
    let at = word.length;
    for (let hash = 1; at > 0; at--) {
      const bit = (hash = extended(hash, word.charCodeAt(at - 1))) >>> this.shift;
      if ((this.bits[bit >>> 5] & (1 << bit)) === 0) break;
    }
    return at;
  }
}
