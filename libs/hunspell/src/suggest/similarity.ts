// The measures by which Hunspell judges two words alike.
import type { Tables } from '../tables/tables.js';
import { bitCount } from '../tables/trie.js';

const MASK_BITS = 32;

/** The length, up to `limit`, of the longest run from `word[from]` that `other` has. */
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

/**
 * Counts the runs of letters that a word shares with others. A letter's mask has a bit for each place where
 * the word has it; shifting the mask of a run and intersecting it with the next letter's gives a longer run.
 */
export class RunCounter {
  private word = '';
  private readonly masks = new Int32Array(0x10000);
  /** By length: the places where a run ends at the other word's latest letter, and at any of its letters. */
  private readonly latest = new Int32Array(MASK_BITS + 2);
  private readonly shared = new Int32Array(MASK_BITS + 2);

  setWord(word: string): void {
    for (let at = 0; at < this.word.length; at++) this.masks[this.word.charCodeAt(at)] = 0;
    for (let at = 0; at < word.length; at++) this.masks[word.charCodeAt(at)] |= 1 << at;
    this.word = word;
  }

  /** Shared runs, less the difference in length. */
  overlap(longest: number, other: string): number {
    return this.sharedRuns(longest, other) - lengthPenalty(Math.abs(other.length - this.word.length));
  }

  /** For stems, which an affix may yet lengthen, only being too long counts against them. */
  stemOverlap(stem: string): number {
    return stem ? this.sharedRuns(3, stem) - lengthPenalty(stem.length - this.word.length) : 0;
  }

  /** How many runs of 1 to `longest` letters of the word occur in `other`. */
  private sharedRuns(longest: number, other: string): number {
    const { word, masks, latest, shared } = this;
    let total = 0;
    if (word.length > MASK_BITS) {
      for (let from = 0; from < word.length; from++) total += longestRun(word, from, other, longest);
      return total;
    }
    let deepest = 0;
    for (let at = 0, depth = 0; at < other.length; at++) {
      const letter = masks[other.charCodeAt(at)];
      const most = Math.min(depth + 1, longest);
      depth = 0;
      for (let run = letter; run !== 0 && depth < most; depth++) {
        const longer = (latest[depth] << 1) & letter;
        latest[depth] = run;
        shared[depth] = depth < deepest ? shared[depth] | run : run;
        run = longer;
      }
      if (depth > deepest) deepest = depth;
    }
    for (let depth = 0; depth < deepest; depth++) total += bitCount(shared[depth]);
    return total;
  }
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
