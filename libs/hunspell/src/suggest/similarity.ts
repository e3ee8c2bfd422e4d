// The measures by which Hunspell judges two words alike.
import type { Tables } from '../tables/tables.js';

/** How many runs of 1 to `longest` letters of `word` occur in `other`. A length with under two ends it. */
export function sharedRuns(longest: number, word: string, other: string): number {
  // runs[i] is the length of the longest run from word[i] that `other` has.
  const counts = new Array<number>(longest + 1).fill(0);
  for (let from = 0; from < word.length; from++) counts[longestRun(word, from, other, longest)]++;
  let total = 0;
  for (let length = 1, count = word.length - counts[0]; length <= longest; count -= counts[length++]) {
    total += count;
    if (count < 2) break;
  }
  return total;
}

function longestRun(word: string, from: number, other: string, limit: number): number {
  const most = Math.min(limit, word.length - from);
  let best = 0;
  for (let start = 0; start + best < other.length && best < most; start++) {
    let length = 0;
    while (
      length < most &&
      start + length < other.length &&
      word.charCodeAt(from + length) === other.charCodeAt(start + length)
    )
      length++;
    if (length > best) best = length;
  }
  return best;
}

/** Lengths may differ by two for free. */
export function lengthPenalty(difference: number): number {
  return Math.max(0, difference - 2);
}

/** Shared runs, less the difference in length. */
export function overlap(longest: number, word: string, other: string): number {
  return sharedRuns(longest, word, other) - lengthPenalty(Math.abs(other.length - word.length));
}

/** For stems, which an affix may yet lengthen, only being too long counts against them. */
export function stemOverlap(word: string, stem: string): number {
  return stem ? sharedRuns(3, word, stem) - lengthPenalty(stem.length - word.length) : 0;
}

/** Letters and pairs of `word` that `other` has, less those that it lacks, which count twice at the ends. */
export function balance(word: string, other: string): number {
  let total = -lengthPenalty(Math.abs(other.length - word.length));
  for (let from = 0; from < word.length; from++) {
    const run = longestRun(word, from, other, 2);
    for (let length = 1; length <= 2 && from + length <= word.length; length++) {
      total += run >= length ? 1 : from === 0 || from + length === word.length ? -2 : -1;
    }
  }
  return total;
}

/** The length of the common start; `other` may open with a capital. Mirrored words get 1 or 0. */
export function commonStart(word: string, other: string, { casing, isMirrored }: Tables): number {
  if (isMirrored) return Number(word.at(-1) === other.at(-1));
  if (word[0] !== other[0] && word.charCodeAt(0) !== casing.lowerCode(other.charCodeAt(0))) return 0;
  let length = 1;
  while (length < word.length && word[length] === other[length]) length++;
  return length;
}

export function commonSubsequence(word: string, other: string): number {
  const row = new Array<number>(other.length + 1).fill(0);
  for (let at = 0; at < word.length; at++) {
    for (let column = 1, diagonal = 0; column <= other.length; column++) {
      const above = row[column];
      row[column] = word[at] === other[column - 1] ? diagonal + 1 : Math.max(above, row[column - 1]);
      diagonal = above;
    }
  }
  return row[other.length];
}

/** 1 if any letter is in the same place in both, and 10 more if they differ only by two letters' places. */
export function placeBonus(word: string, other: string): number {
  const shorter = Math.min(word.length, other.length);
  const differences: number[] = [];
  for (let at = 0; at < shorter; at++) if (word[at] !== other[at]) differences.push(at);
  const [left, right] = differences;
  const isSwap =
    word.length === other.length &&
    differences.length === 2 &&
    word[left] === other[right] &&
    word[right] === other[left];
  return Number(differences.length < shorter) + (isSwap ? 10 : 0);
}

/** The best `capacity` items seen, best first; of equals, the earlier. */
export class Shortlist<Item extends { score: number }> {
  readonly items: Item[] = [];
  /** What an item must beat to get in. */
  bar = -Infinity;

  constructor(private readonly capacity: number) {}

  add(item: Item): void {
    if (item.score <= this.bar) return;
    const { items } = this;
    let at = Math.min(items.length, this.capacity - 1);
    for (; at > 0 && items[at - 1].score < item.score; at--) items[at] = items[at - 1];
    items[at] = item;
    if (items.length === this.capacity) this.bar = items[this.capacity - 1].score;
  }
}
