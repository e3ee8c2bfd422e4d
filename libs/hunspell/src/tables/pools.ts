// Numbered lists of 16-bit values, kept end to end: strings, and sets of flags.
import { fromCodes } from '../text.js';

export type PoolArrays = { readonly items: Uint16Array; readonly starts: Uint32Array };

export function packPool(lists: readonly (string | readonly number[])[]): PoolArrays {
  const starts = new Uint32Array(lists.length + 1);
  lists.forEach((list, index) => (starts[index + 1] = starts[index] + list.length));
  const items = new Uint16Array(starts[lists.length]);
  lists.forEach((list, index) => {
    if (typeof list !== 'string') items.set(list, starts[index]);
    else for (let at = 0; at < list.length; at++) items[starts[index] + at] = list.charCodeAt(at);
  });
  return { items, starts };
}

/** Numbers distinct strings as they come. String 0 is empty. */
export class StringNumbering {
  private readonly numbers = new Map<string, number>([['', 0]]);

  numberOf(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) this.numbers.set(text, (number = this.numbers.size));
    return number;
  }

  pack(): PoolArrays {
    return packPool([...this.numbers.keys()]);
  }
}

export class StringPool {
  readonly items: Uint16Array;
  readonly starts: Uint32Array;
  private readonly decoded = new Map<number, string>();

  constructor({ items, starts }: PoolArrays) {
    this.items = items;
    this.starts = starts;
  }

  text(number: number): string {
    if (number === 0) return '';
    let text = this.decoded.get(number);
    if (text === undefined) {
      text = fromCodes(this.items, this.starts[number], this.starts[number + 1]);
      this.decoded.set(number, text);
    }
    return text;
  }
}

/** One bit for each flag, modulo 32: a set whose signature lacks the bit lacks the flag. */
export function signatureOf(flags: readonly number[]): number {
  return flags.reduce((signature, flag) => signature | (1 << flag), 0);
}

/** Sorted sets of flags. Set 0 is empty. */
export class FlagSets {
  readonly items: Uint16Array;
  readonly starts: Uint32Array;

  constructor(
    { items, starts }: PoolArrays,
    readonly signatures: Int32Array,
  ) {
    this.items = items;
    this.starts = starts;
  }

  has(set: number, flag: number): boolean {
    if ((this.signatures[set] & (1 << flag)) === 0) return false;
    let low = this.starts[set];
    let high = this.starts[set + 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      const item = this.items[middle];
      if (item === flag) return true;
      if (item < flag) low = middle + 1;
      else high = middle;
    }
    return false;
  }

  flags(set: number): Uint16Array {
    return this.items.subarray(this.starts[set], this.starts[set + 1]);
  }
}
