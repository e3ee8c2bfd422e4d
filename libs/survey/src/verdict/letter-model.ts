const TABLE_BITS = 19;
/** How many observations a longer context needs before it outweighs the shorter one. */
const CAUTION = 8;
const UNSEEN_LETTER = 1 / 200;
const EDGE = 0;
const REMEMBERED_BITS = 15;
const NO_KEY = -1;
const LETTER_BITS = 10;

/** Letters are numbered from 1 as they are first met, so that several fit into one key. */
const numbers = new Uint32Array(1 << 16);
let lettersMet = 0;
const numberOf = (unit: number): number => (numbers[unit] ||= ++lettersMet);

const extended = (hash: number, unit: number): number =>
  Math.imul((hash ^ (hash >>> 15)) + unit + 1, 0x9e3779b1);
const slotOf = (hash: number): number => hash >>> (32 - TABLE_BITS);
const unitAt = (word: string, at: number): number =>
  at < 0 || at >= word.length ? EDGE : word.charCodeAt(at);

/** How surprising a spelling is, given some words: a smoothed model of each letter after the few before it. */
export class LetterModel {
  /** Both are keyed by a hash, and the few collisions are harmless. */
  private readonly contexts = new Uint32Array(1 << TABLE_BITS);
  private readonly grams = new Uint32Array(1 << TABLE_BITS);
  /** The costs of recent letters: each entry is two numbers of `keys` and then one of `costs`, in one buffer. */
  private keys?: Int32Array;
  private costs?: Float64Array;

  /** `order` counts the letter and those before it. */
  constructor(
    words: Iterable<string>,
    private readonly order = 4,
  ) {
    for (const word of words) {
      for (let at = 0; at <= word.length; at++) {
        for (
          let back = 1, context = 1;
          back <= this.order;
          context = extended(context, unitAt(word, at - back++))
        ) {
          this.contexts[slotOf(context)]++;
          this.grams[slotOf(extended(~context, unitAt(word, at)))]++;
        }
      }
    }
  }

  /** The negative log probability of the word, its end included. */
  cost(word: string): number {
    const keys = (this.keys ??= new Int32Array(4 << REMEMBERED_BITS).fill(NO_KEY));
    const costs = (this.costs ??= new Float64Array(keys.buffer));
    const nearMask = (1 << (LETTER_BITS * Math.min(this.order, 3))) - 1;
    const farMask = (1 << (LETTER_BITS * Math.max(0, this.order - 3))) - 1;
    let isKeyWhole = this.order <= 6;
    let sum = 0;
    // Between them these two hold the numbers of the letter and of those before it, on which its cost depends.
    for (let at = 0, near = 0, far = 0; at <= word.length; at++) {
      const number = at < word.length ? numberOf(word.charCodeAt(at)) : 0;
      isKeyWhole &&= number < 1 << LETTER_BITS;
      if (!isKeyWhole) {
        sum += this.costAt(word, at);
        continue;
      }
      far = ((far << LETTER_BITS) | (near >>> (2 * LETTER_BITS))) & farMask;
      near = ((near << LETTER_BITS) | number) & nearMask;
      const entry = extended(Math.imul(far, 0x2c1b3c6d), near) >>> (32 - REMEMBERED_BITS);
      if (keys[4 * entry] !== near || keys[4 * entry + 1] !== far) {
        keys[4 * entry] = near;
        keys[4 * entry + 1] = far;
        costs[2 * entry + 1] = this.costAt(word, at);
      }
      sum += costs[2 * entry + 1];
    }
    return sum;
  }

  private costAt(word: string, at: number): number {
    let chance = UNSEEN_LETTER;
    for (
      let back = 1, context = 1;
      back <= this.order;
      context = extended(context, unitAt(word, at - back++))
    ) {
      const total = this.contexts[slotOf(context)];
      const count = Math.min(total, this.grams[slotOf(extended(~context, unitAt(word, at)))]);
      chance = (count + CAUTION * chance) / (total + CAUTION);
    }
    return -Math.log(chance);
  }
}
