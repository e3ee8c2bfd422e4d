const TABLE_BITS = 19;
/** How many observations a longer context needs before it outweighs the shorter one. */
const CAUTION = 8;
const UNSEEN_LETTER = 1 / 200;
const EDGE = 0;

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
    let sum = 0;
    for (let at = 0; at <= word.length; at++) {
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
      sum -= Math.log(chance);
    }
    return sum;
  }
}
