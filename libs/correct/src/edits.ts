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
}

export const IMPOSSIBLE = 10_000;
const EDGE = '#';
/** Hitting a key along with its neighbour is a little likelier than hitting it instead. */
const BRUSHED_KEY = -5;
/** A run of three is as often a doubled letter hit once too often, which is the smaller change. */
const SHRUNK_TO_ONE = 10;
/** Accents are left out more often than they are added or mixed up. */
const UNWANTED_ACCENT = 8;
/** Added to the cost of a swap when a letter is two places from its own, and when it is three or four. */
const FAR_SWAP = [0, 0, 35, 55, 65];
const MOST_REMEMBERED = 50_000;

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

/** The ways in which `letters` could be meant if its first or last has strayed: "lli" may be "ill". */
function reorderings(letters: string): string[] {
  const [first, middle, last] = [letters[0], letters.slice(1, -1), letters.at(-1)!];
  return [last + middle + first, middle + last + first, last + first + middle].filter(
    // Otherwise it is a shorter move, which is listed at its own place.
    (meant) => meant[0] !== first && meant.at(-1) !== last,
  );
}

/** Whether a rule fits at `at`, as far as the letters from `from` up to `to` can tell. */
function fits({ typed, before, after }: Rule, word: string, at: number, from: number, to: number): boolean {
  for (let back = 0, place = at - 1; back < before.length && place >= from; back++, place--) {
    if (!before[back].includes(place >= 0 ? word[place] : EDGE)) return false;
  }
  for (let ahead = 0, place = at; ahead < typed.length + after.length && place < to; ahead++, place++) {
    if (ahead < typed.length) {
      if (place >= word.length || word[place] !== typed[ahead]) return false;
    } else if (!after[ahead - typed.length].includes(place < word.length ? word[place] : EDGE)) return false;
  }
  return true;
}

/** Made from a list of edits, so that the engine sees one kind of array throughout the search. */
const NO_EDITS = [edit(0, '', 0, '')].slice(1);

const listOf = ({ meant }: Edit): number => (meant.length === 0 ? DELETIONS : letterSlot(meant[0]));

function isSameChange(one: Edit, other: Edit): boolean {
  if (one.length !== other.length || one.meant.length !== other.meant.length) return false;
  return one.meant.every((unit, at) => unit === other.meant[at]);
}

/** Keeps each list in order of cost, and each change only at its lowest. Lists are shared, so it copies. */
function insert({ edits, cheapest }: Draft, added: Edit): void {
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

interface Draft extends Place {
  readonly edits: (readonly Edit[])[];
  readonly cheapest: number[];
}

/** What two neighbouring letters settle about the place between them, and the rules that need to see more. */
interface Pairing {
  readonly place: Draft;
  readonly undecided: readonly (readonly [Rule, Edit])[];
}

/** Gives the function that lists the places of a typed word. */
export function editPlanner(model: ErrorModel, alphabet: string): (typed: string) => Place[] {
  const { settings, neighbours } = model;
  const rules = [...model.rules, ...accentRules(alphabet, settings.accent)];
  const rulesByStart = groupBy(rules, ({ typed }) => typed.charAt(0));
  const pairings = new Map<string, Pairing>();
  const surchargeAt = (at: number): number => (at === 0 ? settings['first-letter'] : 0);

  function pairingAt(word: string, at: number): Pairing {
    const [previous, letter] = [word.charAt(at - 1), word.charAt(at)];
    const surcharge = surchargeAt(at);
    const anyWrong = (letter === '' ? IMPOSSIBLE : settings['wrong-letter'] + surcharge) | 0;
    const anyMissing = (settings['missing-letter'] + surcharge) | 0;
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
    return { place, undecided };
  }

  /** The slips of the fingers that depend on more than two letters. */
  function addSlips(place: Draft, word: string, at: number): void {
    const [previous, letter, next] = [word.charAt(at - 1), word.charAt(at), word.charAt(at + 1)];
    if (next !== '' && next !== letter) {
      insert(place, edit(2, next + letter, settings['swapped-letters'] + surchargeAt(at), KINDS.swapped));
    }
    for (let distance = 2; distance < FAR_SWAP.length && at + distance < word.length; distance++) {
      const cost = settings['swapped-letters'] + FAR_SWAP[distance] + surchargeAt(at);
      for (const meant of reorderings(word.slice(at, at + distance + 1)))
        insert(place, edit(distance + 1, meant, cost, KINDS.swapped));
    }
    // Two letters typed again, as in "vacacation", are one slip.
    if (at >= 2 && next !== letter && word.startsWith(word.slice(at - 2, at), at))
      insert(place, edit(2, '', settings['extra-letter'], KINDS.doubling));
    const near = neighbours.get(letter) ?? '';
    if ((previous !== '' && near.includes(previous)) || (next !== '' && near.includes(next))) {
      insert(
        place,
        edit(
          1,
          '',
          Math.max(1, settings['neighbouring-key'] + BRUSHED_KEY) + surchargeAt(at),
          KINDS.keyboard,
        ),
      );
    }
    if (letter === previous && (next === letter || word.charAt(at - 2) === letter)) {
      let run = 1;
      while (word.charAt(at + run) === letter) run++;
      insert(
        place,
        edit(
          run,
          '',
          settings['stretched-letter'] + (word.charAt(at - 2) === letter ? 0 : SHRUNK_TO_ONE),
          KINDS.stretched,
        ),
      );
    }
  }

  return (typed) => {
    const word = foldCase(typed);
    const places: Place[] = [];
    if (pairings.size > MOST_REMEMBERED) pairings.clear();
    for (let at = 0; at <= word.length; at++) {
      const pair = (at > 0 ? word[at - 1] : '\0') + word.charAt(at);
      let pairing = pairings.get(pair);
      if (!pairing) pairings.set(pair, (pairing = pairingAt(word, at)));
      const { key, keyBit, edits, cheapest, anyWrong, anyMissing } = pairing.place;
      const capital = typed.charAt(at) === word.charAt(at) ? settings.capital | 0 : 0;
      const place = {
        key,
        keyBit,
        edits: edits.slice(),
        cheapest: cheapest.slice(),
        anyWrong,
        anyMissing,
        capital,
      };
      for (const [rule, change] of pairing.undecided) {
        if (fits(rule, word, at, -IMPOSSIBLE, IMPOSSIBLE)) insert(place, change);
      }
      if (at < word.length) addSlips(place, word, at);
      places.push(place);
    }
    return places;
  };
}
