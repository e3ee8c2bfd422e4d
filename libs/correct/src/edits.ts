// Applies an error model to one typed word: which edits may start at each place, and what they cost.
import type { ErrorModel, Rule } from './error-model.js';
import { groupBy, memo } from './grouping.js';
import { foldCase, letterBit, withoutAccents } from './letters.js';
import {
  copyOf,
  DELETIONS,
  type Draft,
  type Edit,
  edit,
  END_OF_WORD,
  IMPOSSIBLE,
  insert,
  KINDS,
  NO_EDITS,
  type Place,
  type Plan,
  WordPlan,
} from './places.js';

const EDGE = '#';
/** Hitting a key along with its neighbour is a little likelier than hitting it instead. */
const BRUSHED_KEY = -5;
/** A run of three is as often a doubled letter hit once too often, which is the smaller change. */
const SHRUNK_TO_ONE = 10;
/** Accents are left out more often than they are added or mixed up. */
const UNWANTED_ACCENT = 8;
const MOST_REMEMBERED = 50_000;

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

/** Outside the word it is a unit that Unicode keeps out of text. */
const unitAt = (word: string, at: number): number =>
  at >= 0 && at < word.length ? word.charCodeAt(at) : 0xffff;

const letterOrEdge = (word: string, at: number): string => word[at] ?? EDGE;

/** Whether a rule fits at `at`, as far as the letters from `from` up to `to` can tell. */
function fits({ typed, before, after }: Rule, word: string, at: number, from: number, to: number): boolean {
  for (let back = 0, place = at - 1; back < before.length && place >= from; back++, place--) {
    if (!before[back].includes(letterOrEdge(word, place))) return false;
  }
  for (let ahead = 0, place = at; ahead < typed.length + after.length && place < to; ahead++, place++) {
    const isMet =
      ahead < typed.length
        ? unitAt(word, place) === typed.charCodeAt(ahead)
        : after[ahead - typed.length].includes(letterOrEdge(word, place));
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

type Conditional = readonly [rule: Rule, change: Edit];

/**
 * What the letters around a place have settled so far. It starts with the letter and the one before it, and takes
 * in one more at a time while some rule needs to see further. Letters that settle the same lead to the same
 * window, so there are few, and a word's places are found by a handful of lookups and not by trying each rule.
 */
interface Window {
  /** What the first two letters give, and the windows that have grown from them. */
  readonly pairing: { readonly place: Draft; readonly windows: Map<string, Window> };
  /** How many letters it has seen before the place, and from it on. */
  readonly back: number;
  readonly ahead: number;
  /** Where the letter that it needs next stands, counted from the place; 0 if it needs none. */
  readonly wanted: number;
  readonly possible: readonly Conditional[];
  /** A key beside the letter's was typed next to it. */
  readonly isBrushed: boolean;
  readonly wider: Map<number, Window>;
  /** For a letter that was typed as a capital, and in lower case. */
  readonly places: (Place | undefined)[];
}

/** Gives the function that plans the edits of a typed word. */
export function editPlanner(model: ErrorModel, alphabet: string): (typed: string) => Plan {
  const { settings, neighbours } = model;
  const rules = [...model.rules, ...accentRules(alphabet, settings.accent)];
  const rulesByStart = groupBy(rules, ({ typed }) => typed.charAt(0));
  const numbers = new Map(rules.map((rule, number) => [rule, number]));
  const pairings = new Map<number, Window>();
  const surchargeAt = (at: number): number => (at === 0 ? settings['first-letter'] : 0);

  function pairingAt(word: string, at: number): Window {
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
      listed: NO_EDITS,
    };
    const possible: Conditional[] = [];
    for (const rule of [...new Set(['', letter])].flatMap((start) => rulesByStart.get(start) ?? [])) {
      if (!fits(rule, word, at, at - 1, at + 1)) continue;
      // A rule that speaks of the start of the word has priced it already.
      const isPriced = rule.before.length > 0 || rule.kind === KINDS.accent;
      const change = edit(rule.typed.length, rule.meant, rule.cost + (isPriced ? 0 : surcharge), rule.kind);
      if (rule.before.length <= 1 && rule.typed.length + rule.after.length <= 1) insert(place, change);
      else possible.push([rule, change]);
    }
    if (previous !== '') insert(place, edit(0, previous, settings['undoubled-letter'], KINDS.doubling));
    if (letter !== '') insert(place, edit(1, '', settings['extra-letter'] + surcharge, KINDS.extra));
    if (letter === previous) insert(place, edit(1, '', settings['doubled-letter'], KINDS.doubling));
    for (const key of neighbours.get(letter) ?? '') {
      insert(place, edit(1, key, settings['neighbouring-key'] + surcharge, KINDS.keyboard));
    }
    const pairing = { place, windows: new Map<string, Window>() };
    return {
      pairing,
      back: 1,
      ahead: 1,
      wanted: 1,
      possible,
      isBrushed: false,
      wider: new Map(),
      places: [],
    };
  }

  function widened(window: Window, word: string, at: number): Window {
    const { pairing } = window;
    const back = window.back + Number(window.wanted < 0);
    const ahead = window.ahead + Number(window.wanted > 0);
    const possible = window.possible.filter(([rule]) => fits(rule, word, at, at - back, at + ahead));
    const near = neighbours.get(word.charAt(at)) ?? '';
    const isBrushed = [word[at - 1], word[at + 1]].some(
      (letter) => letter !== undefined && near.includes(letter),
    );
    const wanted = possible.some(([{ typed, after }]) => typed.length + after.length > ahead)
      ? ahead
      : possible.some(([{ before }]) => before.length > back)
        ? -back - 1
        : 0;
    const key = [back, ahead, isBrushed, ...possible.map(([rule]) => numbers.get(rule))].join();
    return memo(pairing.windows, key, () => ({
      pairing,
      back,
      ahead,
      wanted,
      possible,
      isBrushed,
      wider: new Map(),
      places: [],
    }));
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
    let window = pairings.get(pair);
    if (!window) pairings.set(pair, (window = pairingAt(word, at)));
    while (window.wanted !== 0) {
      const unit = unitAt(word, at + window.wanted);
      let wider: Window | undefined = window.wider.get(unit);
      if (!wider) window.wider.set(unit, (wider = widened(window, word, at)));
      window = wider;
    }
    return isInRepeat(word, at)
      ? finished(window, word, at, isLowerCase)
      : (window.places[Number(isLowerCase)] ??= finished(window, word, at, isLowerCase));
  }

  function finished(
    { pairing, possible, isBrushed }: Window,
    word: string,
    at: number,
    isLowerCase: boolean,
  ): Place {
    const place = copyOf(pairing.place);
    place.capital = isLowerCase ? settings.capital | 0 : 0;
    for (const [, change] of possible) insert(place, change);
    for (const slip of at < word.length ? slipsAt(word, at, isBrushed) : []) insert(place, slip);
    const listed = NO_EDITS.slice();
    for (const list of place.edits) for (const change of list) listed.push(change);
    place.listed = listed.sort((a, b) => a.cost - b.cost);
    place.leastCost = Math.min(place.leastCost, listed[0]?.cost ?? IMPOSSIBLE);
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
