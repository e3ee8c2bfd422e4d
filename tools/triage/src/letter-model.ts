const ORDER = 3;
const EDGE = '\0';
/** How many observations a longer context needs before it outweighs the shorter one. */
const CAUTION = 8;
const UNSEEN_LETTER = 1 / 200;

/** How surprising a spelling is, given some words: a smoothed model of each letter after the two before it. */
export class LetterModel {
  private readonly counts = new Map<string, number>();
  private readonly totals = new Map<string, number>();
  private readonly costs = new Map<string, number>();

  constructor(words: Iterable<string>) {
    const longest = new Map<string, number>();
    for (const word of words)
      for (const gram of gramsOf(word)) longest.set(gram, (longest.get(gram) ?? 0) + 1);
    for (const [whole, count] of longest) {
      for (let gram = whole; gram; gram = gram.slice(1)) {
        this.counts.set(gram, (this.counts.get(gram) ?? 0) + count);
        this.totals.set(gram.slice(0, -1), (this.totals.get(gram.slice(0, -1)) ?? 0) + count);
      }
    }
  }

  /** The negative log probability of the word, its end included. */
  cost(word: string): number {
    let sum = 0;
    for (const gram of gramsOf(word)) {
      if (!this.costs.has(gram)) this.costs.set(gram, -Math.log(this.probability(gram)));
      sum += this.costs.get(gram)!;
    }
    return sum;
  }

  private probability(gram: string): number {
    const shorter = gram.length === 1 ? UNSEEN_LETTER : this.probability(gram.slice(1));
    return (
      ((this.counts.get(gram) ?? 0) + CAUTION * shorter) /
      ((this.totals.get(gram.slice(0, -1)) ?? 0) + CAUTION)
    );
  }
}

function gramsOf(word: string): string[] {
  const padded = EDGE.repeat(ORDER - 1) + word + EDGE;
  const grams: string[] = [];
  for (let at = 0; at + ORDER <= padded.length; at++) grams.push(padded.slice(at, at + ORDER));
  return grams;
}
