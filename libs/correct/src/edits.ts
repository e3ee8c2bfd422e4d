// Applies an error model to one typed word: which edits may start at each place, and what they cost.
import type { ErrorModel, Rule } from './error-model.js';
import { groupBy } from './grouping.js';
import { foldCase, letterBit, letterSlot, withoutAccents } from './letters.js';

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
  /** The `letterBit` of the first letter that each listed edit spells, and that each cheap one does. */
  readonly listedBits: number;
  readonly cheapBits: number;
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

/** An edit that costs no more than this is in `Place.cheapBits`. */
export const CHEAP = 59;
export const IMPOSSIBLE = 10_000;
const EDGE = '#'.charCodeAt(0);
/** Hitting a key along with its neighbour is a little likelier than hitting it instead. */
const BRUSHED_KEY = -5;
/** A run of three is as often a doubled letter hit once too often, which is the smaller change. */
const SHRUNK_TO_ONE = 10;
/** Accents are left out more often than they are added or mixed up. */
const UNWANTED_ACCENT = 8;
/** Added to the cost of a swap when a letter is one place from its own, and when it is two, three or four. */
const FAR_SWAP = [0, 35, 55, 65];
const MOST_REMEMBERED = 50_000;
const MOST_FACTS = 50;

function edit(length: number, meant: string, cost: number, kind: string): Edit {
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

function accentRules(alphabet: string, cost: number): Rule[] {
  const accented = [...new Set(foldCase(alphabet))].filter((letter) => withoutAccents(letter) !== letter);
  const shared = { before: [], after: [], kind: KINDS.accent, line: 0 };
  return [...groupBy(accented, withoutAccents)].flatMap(([base, marked]) =>
    [base, ...marked].flatMap((typed, _, family) =>
      family
        .filter((meant) => meant !== typed)
        .map((meant) => ({ typed, meant, cost: cost + (typed === base ? 0 : UNWANTED_ACCENT), ...shared })),
    ),
  );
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

const unitAt = (word: string, at: number): number => (at >= 0 && at < word.length ? word.charCodeAt(at) : 0);

function hasUnit(letters: string, unit: number): boolean {
  for (let at = 0; at < letters.length; at++) if (letters.charCodeAt(at) === unit) return true;
  return false;
}

const unitOrEdge = (word: string, at: number): number =>
  at >= 0 && at < word.length ? word.charCodeAt(at) : EDGE;

/** Whether a rule fits at `at`, as far as the letters from `from` up to `to` can tell. */
function fits({ typed, before, after }: Rule, word: string, at: number, from: number, to: number): boolean {
  for (let back = 0, place = at - 1; back < before.length && place >= from; back++, place--) {
    if (!hasUnit(before[back], unitOrEdge(word, place))) return false;
  }
  for (let ahead = 0, place = at; ahead < typed.length + after.length && place < to; ahead++, place++) {
    const isMet =
      ahead < typed.length
        ? unitAt(word, place) === typed.charCodeAt(ahead)
        : hasUnit(after[ahead - typed.length], unitOrEdge(word, place));
    if (!isMet) return false;
  }
  return true;
}

/** Whether the letter is one of three alike in a row, or starts a pair that has just been typed. */
function isInRepeat(word: string, at: number): boolean {
  const letter = unitAt(word, at);
  const isAsNext = unitAt(word, at - 1) === unitAt(word, at + 1);
  return letter === unitAt(word, at - 1)
    ? isAsNext || letter === unitAt(word, at - 2)
    : isAsNext && letter === unitAt(word, at - 2);
}

/** Made from a list of edits, so that the engine sees one kind of array throughout the search. */
const NO_EDITS = [edit(0, '', 0, '')].slice(1);

const listOf = ({ meant }: Edit): number => (meant.length === 0 ? DELETIONS : letterSlot(meant[0]));

function isSameChange(one: Edit, other: Edit): boolean {
  if (one.length !== other.length || one.meant.length !== other.meant.length) return false;
  return one.meant.every((unit, at) => unit === other.meant[at]);
}

/** Keeps each list in order of cost, and each change only at its lowest. Lists are shared, so it copies. */
function insert(place: Draft, added: Edit): void {
  const { edits, cheapest } = place;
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
  place.leastCost = Math.min(place.leastCost, added.cost);
  if (index === DELETIONS) return;
  place.listedBits |= 1 << index;
  if (added.cost <= CHEAP) place.cheapBits |= 1 << index;
}

interface Draft extends Place {
  readonly edits: (readonly Edit[])[];
  readonly cheapest: number[];
  capital: number;
  leastCost: number;
  listedBits: number;
  cheapBits: number;
}

const copyOf = (place: Place): Draft => ({
  ...place,
  edits: place.edits.slice(),
  cheapest: place.cheapest.slice(),
});

class WordPlan implements Plan {
  private whole?: readonly Place[];
  private made?: (Edit | undefined)[];

  constructor(readonly places: readonly Place[]) {}

  reordering(at: number, index: number): Edit | undefined {
    const { places } = this;
    const { order, extraCost } = REORDERINGS[index];
    const { length } = order;
    const firstKey = places[at + order[0]].key;
    if (firstKey === places[at].key || places[at + order[length - 1]].key === places[at + length - 1].key)
      return undefined;
    this.made ??= new Array<Edit | undefined>(places.length * REORDERINGS.length);
    return (this.made[at * REORDERINGS.length + index] ??= this.reordered(at, order, extraCost));
  }

  private reordered(at: number, order: readonly number[], extraCost: number): Edit {
    const { places } = this;
    const meant = order.map((from) => places[at + from].key);
    return {
      length: order.length,
      meant,
      firstKey: meant[0],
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

/** What two neighbouring letters settle about the place between them, and the rules that need to see more. */
interface Pairing {
  readonly place: Draft;
  readonly undecided: readonly (readonly [Rule, Edit])[];
  /** The finished places, by the facts that tell them apart. */
  readonly variants: Map<number, Place>;
  /** The keys beside the second letter's, and whether the first is one. */
  readonly near: string;
  readonly isBrushed: boolean;
}

/** Gives the function that plans the edits of a typed word. */
export function editPlanner(model: ErrorModel, alphabet: string): (typed: string) => Plan {
  const { settings, neighbours } = model;
  const rules = [...model.rules, ...accentRules(alphabet, settings.accent)];
  const rulesByStart = groupBy(rules, ({ typed }) => typed.charAt(0));
  const pairings = new Map<number, Pairing>();
  const surchargeAt = (at: number): number => (at === 0 ? settings['first-letter'] : 0);

  function pairingAt(word: string, at: number): Pairing {
    const [previous, letter] = [word.charAt(at - 1), word.charAt(at)];
    const surcharge = surchargeAt(at);
    const anyWrong = (letter === '' ? IMPOSSIBLE : settings['wrong-letter'] + surcharge) | 0;
    const anyMissing = (settings['missing-letter'] + surcharge) | 0;
    const swap = (settings['swapped-letters'] + surcharge) | 0;
    const place: Draft = {
      key: letter === '' ? END_OF_WORD : letter.charCodeAt(0),
      keyBit: letter === '' ? 0 : letterBit(letter.charCodeAt(0)),
      edits: new Array<readonly Edit[]>(DELETIONS + 1).fill(NO_EDITS),
      cheapest: new Array<number>(DELETIONS + 1)
        .fill(Math.min(anyWrong, anyMissing))
        .fill(IMPOSSIBLE, DELETIONS),
      anyWrong,
      anyMissing,
      capital: 0,
      swap,
      leastCost: Math.min(anyWrong, anyMissing, swap),
      listedBits: 0,
      cheapBits: 0,
    };
    const undecided: [Rule, Edit][] = [];
    for (const rule of [...new Set(['', letter])].flatMap((start) => rulesByStart.get(start) ?? [])) {
      if (!fits(rule, word, at, at - 1, at + 1)) continue;
      // A rule that speaks of the start of the word has priced it already.
      const isPriced = rule.before.length > 0 || rule.kind === KINDS.accent;
      const change = edit(rule.typed.length, rule.meant, rule.cost + (isPriced ? 0 : surcharge), rule.kind);
      if (rule.before.length <= 1 && rule.typed.length + rule.after.length <= 1) insert(place, change);
      else undecided.push([rule, change]);
    }
    if (previous !== '') insert(place, edit(0, previous, settings['undoubled-letter'], KINDS.doubling));
    if (letter !== '') insert(place, edit(1, '', settings['extra-letter'] + surcharge, KINDS.extra));
    if (letter === previous) insert(place, edit(1, '', settings['doubled-letter'], KINDS.doubling));
    for (const key of neighbours.get(letter) ?? '') {
      insert(place, edit(1, key, settings['neighbouring-key'] + surcharge, KINDS.keyboard));
    }
    const near = neighbours.get(letter) ?? '';
    return {
      place,
      undecided,
      variants: new Map(),
      near,
      isBrushed: previous !== '' && near.includes(previous),
    };
  }

  /** The slips of the fingers that depend on more than two letters. Each drops some. */
  function slipsAt(word: string, at: number, isBrushed: boolean): Edit[] {
    const [previous, letter, next] = [word.charAt(at - 1), word.charAt(at), word.charAt(at + 1)];
    const slips: Edit[] = [];
    // Two letters typed again, as in "vacacation", are one slip.
    if (at >= 2 && next !== letter && letter === word[at - 2] && next === previous)
      slips.push(edit(2, '', settings['extra-letter'], KINDS.doubling));
    if (isBrushed) {
      const cost = Math.max(1, settings['neighbouring-key'] + BRUSHED_KEY) + surchargeAt(at);
      slips.push(edit(1, '', cost, KINDS.keyboard));
    }
    if (letter === previous && (next === letter || word.charAt(at - 2) === letter)) {
      let run = 1;
      while (word.charAt(at + run) === letter) run++;
      const cost = settings['stretched-letter'] + (word.charAt(at - 2) === letter ? 0 : SHRUNK_TO_ONE);
      slips.push(edit(run, '', cost, KINDS.stretched));
    }
    return slips;
  }

  function placeAt(word: string, at: number, isLowerCase: boolean): Place {
    const pair = (unitAt(word, at - 1) << 16) | unitAt(word, at);
    let pairing = pairings.get(pair);
    if (!pairing) pairings.set(pair, (pairing = pairingAt(word, at)));
    const { undecided, variants, near } = pairing;
    const isBrushed = pairing.isBrushed || hasUnit(near, unitAt(word, at + 1));
    // The facts are bits of one number, which a place with very many rules, or in a repeat, does not have.
    const isUsual = undecided.length <= MOST_FACTS && !isInRepeat(word, at);
    let facts = 2 * Number(isBrushed) + Number(isLowerCase);
    for (let index = 0; isUsual && index < undecided.length; index++)
      facts = 2 * facts + Number(fits(undecided[index][0], word, at, -IMPOSSIBLE, IMPOSSIBLE));
    const known = isUsual ? variants.get(facts) : undefined;
    if (known) return known;

    const place = copyOf(pairing.place);
    place.capital = isLowerCase ? settings.capital | 0 : 0;
    for (const [rule, change] of undecided)
      if (fits(rule, word, at, -IMPOSSIBLE, IMPOSSIBLE)) insert(place, change);
    for (const slip of at < word.length ? slipsAt(word, at, isBrushed) : []) insert(place, slip);
    if (isUsual) variants.set(facts, place);
    return place;
  }

  return (typed) => {
    const word = foldCase(typed);
    const places: Place[] = [];
    if (pairings.size > MOST_REMEMBERED) pairings.clear();
    for (let at = 0; at <= word.length; at++)
      places.push(placeAt(word, at, at === word.length || typed.charCodeAt(at) === word.charCodeAt(at)));
    return new WordPlan(places);
  };
}
