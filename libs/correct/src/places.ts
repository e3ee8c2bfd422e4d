// What a search knows of the typed word: the edits that may start at each of its places. edits.ts finds them.
import { letterBit, letterSlot } from './letters.js';

export const KINDS = {
  wrong: 'wrong letter',
  extra: 'extra letter',
  missing: 'missing letter',
  swapped: 'swapped letters',
  doubling: 'doubling',
  stretched: 'stretched letter',
  keyboard: 'neighbouring key',
  accent: 'accent',
  capital: 'capitalisation',
  runTogether: 'run-together words',
} as const;

/** Reads `length` typed letters as `meant`. */
export interface Edit {
  readonly length: number;
  /** UTF-16 units in lower case. */
  readonly meant: readonly number[];
  readonly firstKey: number;
  /** The `letterBit` of the second of those, or 0. */
  readonly secondBit: number;
  readonly cost: number;
  readonly kind: string;
}

/** The list in `Place.edits` of those that spell nothing. */
export const DELETIONS = 32;
export const END_OF_WORD = -1;

/** One place in the typed word. The last place is its end. */
export interface Place {
  /** The letter in lower case. */
  readonly key: number;
  readonly keyBit: number;
  /** By the `letterSlot` of the first letter that they spell; in each list, the cheapest first. */
  readonly edits: readonly (readonly Edit[])[];
  /** For each of those lists, the least that any edit costs, listed or not. */
  readonly cheapest: readonly number[];
  /** What it costs to put any letter in place of this one, or before it. */
  readonly anyWrong: number;
  readonly anyMissing: number;
  /** What it costs to read this letter as a capital. */
  readonly capital: number;
  /** What it costs to swap this letter with the next. */
  readonly swap: number;
  /** No edit here costs less. */
  readonly leastCost: number;
  /** All of `edits` in one list, the cheapest first. */
  readonly listed: readonly Edit[];
}

/** The edits of one typed word. */
export interface Plan {
  /** They are shared between words, and so leave out the edits that reorder letters. */
  readonly places: readonly Place[];
  /** The edit that one of REORDERINGS makes at a place, unless a shorter one makes it. */
  reordering(at: number, index: number): Edit | undefined;
  /** The places with all their edits. */
  withReorderings(): readonly Place[];
}

export const IMPOSSIBLE = 10_000;
/** Added to the cost of a swap when a letter is one place from its own, and when it is two, three or four. */
const FAR_SWAP = [0, 35, 55, 65];

export function edit(length: number, meant: string, cost: number, kind: string): Edit {
  const units: number[] = [];
  for (let at = 0; at < meant.length; at++) units.push(meant.charCodeAt(at));
  return {
    length,
    meant: units,
    firstKey: units[0] ?? 0,
    secondBit: units.length > 1 ? letterBit(units[1]) : 0,
    cost: cost | 0,
    kind,
  };
}

/** The orders in which some letters could be meant if the first or last has strayed: "lli" may be "ill". */
function strayings(distance: number): number[][] {
  const middle = Array.from({ length: distance - 1 }, (_, at) => at + 1);
  return distance === 1
    ? [[1, 0]]
    : [
        [distance, ...middle, 0],
        [...middle, distance, 0],
        [distance, 0, ...middle],
      ];
}

/** The shortest and cheapest first. */
export const REORDERINGS = FAR_SWAP.flatMap((extraCost, at) =>
  strayings(at + 1).map((order) => ({ order, extraCost })),
);

/** Made from a list of edits, so that the engine sees one kind of array throughout the search. */
export const NO_EDITS = [edit(0, '', 0, '')].slice(1);

const listOf = ({ meant }: Edit): number => (meant.length === 0 ? DELETIONS : letterSlot(meant[0]));

function isSameChange(one: Edit, other: Edit): boolean {
  if (one.length !== other.length || one.meant.length !== other.meant.length) return false;
  return one.meant.every((unit, at) => unit === other.meant[at]);
}

/** Keeps each list in order of cost, and each change only at its lowest. Lists are shared, so it copies. */
export function insert({ edits, cheapest }: Draft, added: Edit): void {
  const index = listOf(added);
  const list = NO_EDITS.slice();
  let isPlaced = false;
  for (const other of edits[index]) {
    if (!isPlaced && other.cost > added.cost) isPlaced = list.push(added) > 0;
    if (!isSameChange(other, added)) list.push(other);
    else if (!isPlaced) return;
  }
  if (!isPlaced) list.push(added);
  edits[index] = list;
  cheapest[index] = Math.min(cheapest[index], added.cost);
}

export interface Draft extends Place {
  readonly edits: (readonly Edit[])[];
  readonly cheapest: number[];
  capital: number;
  leastCost: number;
  listed: readonly Edit[];
}

export const copyOf = (place: Place): Draft => ({
  ...place,
  edits: place.edits.slice(),
  cheapest: place.cheapest.slice(),
});

export class WordPlan implements Plan {
  private whole?: readonly Place[];

  constructor(readonly places: readonly Place[]) {}

  reordering(at: number, index: number): Edit | undefined {
    const { places } = this;
    const { order, extraCost } = REORDERINGS[index];
    const { length } = order;
    const firstKey = places[at + order[0]].key;
    if (firstKey === places[at].key || places[at + order[length - 1]].key === places[at + length - 1].key)
      return undefined;
    const meant = order.map((from) => places[at + from].key);
    return {
      length,
      meant,
      firstKey,
      secondBit: letterBit(meant[1]),
      cost: places[at].swap + extraCost,
      kind: KINDS.swapped,
    };
  }

  withReorderings(): readonly Place[] {
    return (this.whole ??= this.places.map((shared, at) => {
      const place = copyOf(shared);
      REORDERINGS.forEach(({ order }, index) => {
        const change = at + order.length < this.places.length ? this.reordering(at, index) : undefined;
        if (change) insert(place, change);
      });
      return place;
    }));
  }
}
