// For each history, a row of what has followed it. A follower's share is its count, less a discount, over the
// row's total. What the discounts free, and the counts of followers that were pruned, are the row's leftover,
// which a less specific table shares out. With counts 3 and 1, a discount of 0.5 and no caution, the shares
// are 2.5/4 and 0.5/4, and the leftover is 1/4.
import { ABSENT } from './vocabulary.js';

export interface FollowerTable {
  /** Where each row's followers start, and where the last row's end. */
  readonly starts: Uint32Array;
  /** Ascending in each row. */
  readonly followers: Uint32Array;
  /** These two hold probabilities as their negative logarithms, in STEPS_PER_NAT. */
  readonly shares: Uint16Array;
  readonly leftovers: Uint16Array;
}

export const ROW_BYTES = 6;
export const FOLLOWER_BYTES = 6;
const STEPS_PER_NAT = 2048;

const encoded = (chance: number): number => Math.min(0xffff, Math.round(-Math.log(chance) * STEPS_PER_NAT));
const decoded = (steps: number): number => Math.exp(-steps / STEPS_PER_NAT);

/** The place of `wanted` among ascending numbers, or ABSENT. */
export function placeOf(numbers: Uint32Array, wanted: number, from = 0, to = numbers.length): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (numbers[middle] === wanted) return middle;
    if (numbers[middle] < wanted) from = middle + 1;
    else to = middle;
  }
  return ABSENT;
}

/** The follower's place in the whole table, or ABSENT. */
export function entryOf({ starts, followers }: FollowerTable, row: number, follower: number): number {
  if (row === ABSENT || follower === ABSENT) return ABSENT;
  return placeOf(followers, follower, starts[row], starts[row + 1]);
}

export function shareOf(table: FollowerTable, row: number, follower: number): number {
  const entry = entryOf(table, row, follower);
  return entry === ABSENT ? 0 : decoded(table.shares[entry]);
}

export function leftoverOf(table: FollowerTable, row: number): number {
  return row === ABSENT ? 1 : decoded(table.leftovers[row]);
}

export interface Smoothing {
  /** What comes off a count of one, of two, and of three or more. */
  readonly discounts: readonly number[];
  /** Added to each row's total, so that a history that was seldom seen leaves more over. */
  readonly caution: number;
}

/** Takes rows in order, and each row's followers in order. */
export class TableBuilder {
  readonly table: FollowerTable;
  /** How many followers have been kept, in all rows. */
  size = 0;
  private rowsDone = 0;
  private rowTotal = 0;
  private readonly rowCounts: number[] = [];

  constructor(
    rows: number,
    followers: number,
    private readonly smoothing: Smoothing,
  ) {
    this.table = {
      starts: new Uint32Array(rows + 1),
      followers: new Uint32Array(followers),
      shares: new Uint16Array(followers),
      leftovers: new Uint16Array(rows),
    };
  }

  /** A follower that is not kept still counts in its row's total. */
  add(row: number, follower: number, count: number, isKept: boolean): void {
    while (this.rowsDone < row) this.endRow();
    this.rowTotal += count;
    if (!isKept) return;
    this.table.followers[this.size++] = follower;
    this.rowCounts.push(count);
  }

  finish(): FollowerTable {
    while (this.rowsDone < this.table.leftovers.length) this.endRow();
    return this.table;
  }

  private endRow(): void {
    const { discounts, caution } = this.smoothing;
    const { starts, shares, leftovers } = this.table;
    const start = starts[this.rowsDone];
    let leftover = 1;
    for (let at = 0; at < this.rowCounts.length; at++) {
      const count = this.rowCounts[at];
      const share = (count - discounts[Math.min(count, discounts.length) - 1]) / (this.rowTotal + caution);
      shares[start + at] = encoded(share);
      leftover -= share;
    }
    leftovers[this.rowsDone] = encoded(leftover);
    starts[++this.rowsDone] = this.size;
    this.rowTotal = this.rowCounts.length = 0;
  }
}
