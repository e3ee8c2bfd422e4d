// Words that no test can tell apart share a shape, and what is worked out for one of them serves all.
import type { Features, Reading } from './language.js';

/** Marks a byte of `masks` as known. The seven bits below it serve all but the most ambiguous words. */
export const KNOWN = 0x80;
const SHAPES_PER_SLAB = 256;

export interface Shape {
  /** The result of each cached test. A byte each, since the matcher waits on memory more than on anything. */
  readonly masks: Uint8Array;
  /** The names by which rules know the first word of this shape: spellings and `@lemma`s, in lower case. */
  readonly keys: readonly string[];
  /** What each PatternIndex has found for it. */
  readonly candidates: unknown[];
}

/** What the rules can see of a word besides its tags. It is complete before the first word is read. */
export interface Distinctions {
  /** Every word and `@lemma` that a rule names. Those that are always listed together share a number. */
  readonly keys: ReadonlyMap<string, number>;
  readonly affixes: ReadonlyMap<string, RegExp>;
  readonly cachedTests: number;
}

/** What a shape is worked out from. */
interface Shaped {
  readonly kind: string;
  readonly isCapitalised: boolean;
  readonly isUpperCase: boolean;
  readonly lower: string;
  readonly facts: { readonly isLikelyName: boolean; readonly isAlsoForeign: boolean };
  readonly readings: readonly Reading[];
}

export class Shapes {
  private readonly shapes = new Map<string, Shape>();
  private readonly featureNumbers = new WeakMap<Features, number>();
  private featureCount = 0;
  private slab = new Uint8Array(0);

  constructor(private readonly distinctions: Distinctions) {}

  get size(): number {
    return this.shapes.size;
  }

  clear(): void {
    this.shapes.clear();
  }

  of({ kind, isCapitalised, isUpperCase, lower, readings, facts }: Shaped): Shape {
    const keys: string[] = [];
    const named = (key: string): number => {
      const group = this.distinctions.keys.get(key) ?? 0;
      if (group) keys.push(key);
      return group;
    };
    const marks = +isCapitalised + 2 * +isUpperCase + 4 * +facts.isLikelyName + 8 * +facts.isAlsoForeign;
    const parts: (string | number)[] = [kind, marks, named(lower)];
    let index = 0;
    for (const affix of this.distinctions.affixes.values()) {
      if (affix.test(lower)) parts.push(index);
      index++;
    }
    for (const { radical, lemma, pos, features, mutation, mutates = '' } of readings) {
      if (!this.featureNumbers.has(features)) this.featureNumbers.set(features, this.featureCount++);
      parts.push('\n', pos, this.featureNumbers.get(features)!, mutation, mutates);
      parts.push(mutation && named(radical.toLowerCase()), named(`@${lemma.toLowerCase()}`));
    }
    const signature = parts.join(' ');
    let shape = this.shapes.get(signature);
    if (!shape) this.shapes.set(signature, (shape = { masks: this.freshMasks(), keys, candidates: [] }));
    return shape;
  }

  private freshMasks(): Uint8Array {
    const size = this.distinctions.cachedTests;
    if (this.slab.length < size) this.slab = new Uint8Array(size * SHAPES_PER_SLAB);
    const masks = this.slab.subarray(0, size);
    this.slab = this.slab.subarray(size);
    return masks;
  }
}
