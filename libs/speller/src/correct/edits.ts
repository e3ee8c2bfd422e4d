// Applies an error model to one typed word: which edits may start at each place, and what they cost.
import type { ErrorModel, Rule } from './error-model.js';
import { foldCase, letterBit } from './word-graph.js';

/** Reads `length` typed letters as `meant`. */
export interface Edit {
  readonly length: number;
  readonly meant: string;
  /** The `letterBit` of the first letter of `meant`; every bit when there is none. */
  readonly firstBit: number;
  readonly cost: number;
  readonly kind: string;
}

/** One place in the typed word. The last place is its end. */
export interface Place {
  /** The letter in lower case, or -1 at the end. */
  readonly key: number;
  /** Cheapest first. */
  readonly edits: readonly Edit[];
  /** What it costs to put any letter in place of this one, or before it. */
  readonly anyWrong: number;
  readonly anyMissing: number;
  /** The least that any edit here costs. */
  readonly cheapest: number;
  /** What it costs to read this letter as a capital. */
  readonly capital: number;
}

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

function edit(length: number, meant: string, cost: number, kind: string): Edit {
  return { length, meant, firstBit: meant === '' ? -1 : letterBit(meant.charCodeAt(0)), cost, kind };
}

function append<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

function accentRules(alphabet: string, cost: number): Rule[] {
  const families = new Map<string, string[]>();
  for (const letter of new Set(foldCase(alphabet))) {
    const [base, ...marks] = letter.normalize('NFD');
    if (/^\p{M}+$/u.test(marks.join(''))) append(families, base, letter);
  }
  const shared = { before: [], after: [], cost, kind: KINDS.accent, line: 0 };
  return [...families].flatMap(([base, marked]) =>
    [base, ...marked].flatMap((typed, _, family) =>
      family.filter((meant) => meant !== typed).map((meant) => ({ typed, meant, ...shared })),
    ),
  );
}

function fits({ typed, before, after }: Rule, word: string, at: number): boolean {
  if (!word.startsWith(typed, at)) return false;
  for (let back = 0; back < before.length; back++) {
    if (!before[back].includes(at > back ? word[at - 1 - back] : '#')) return false;
  }
  for (let ahead = 0, next = at + typed.length; ahead < after.length; ahead++, next++) {
    if (!after[ahead].includes(next < word.length ? word[next] : '#')) return false;
  }
  return true;
}

/** Keeps `edits` in order of cost, and each change only at its lowest. */
function insert(edits: Edit[], added: Edit): void {
  for (let index = 0; index < edits.length; index++) {
    const other = edits[index];
    if (other.firstBit !== added.firstBit || other.length !== added.length || other.meant !== added.meant)
      continue;
    if (other.cost <= added.cost) return;
    edits.splice(index, 1);
    break;
  }
  let at = edits.length;
  for (; at > 0 && edits[at - 1].cost > added.cost; at--) edits[at] = edits[at - 1];
  edits[at] = added;
}

/** Gives the function that lists the places of a typed word. */
export function editPlanner(model: ErrorModel, alphabet: string): (typed: string) => Place[] {
  const { settings, neighbours } = model;
  const rulesByStart = new Map<string, Rule[]>();
  for (const rule of [...model.rules, ...accentRules(alphabet, settings.accent)]) {
    append(rulesByStart, rule.typed.slice(0, 2), rule);
  }

  function editsAt(word: string, at: number): Edit[] {
    const edits: Edit[] = [];
    const surcharge = at === 0 ? settings['first-letter'] : 0;
    const add = (length: number, meant: string, cost: number, kind: string): void =>
      insert(edits, edit(length, meant, cost, kind));
    for (let length = 0; length <= 2 && at + length <= word.length; length++) {
      for (const rule of rulesByStart.get(word.slice(at, at + length)) ?? []) {
        if (!fits(rule, word, at)) continue;
        // A rule that speaks of the start of the word has priced it already.
        const isPriced = rule.before.length > 0 || rule.kind === KINDS.accent;
        add(rule.typed.length, rule.meant, rule.cost + (isPriced ? 0 : surcharge), rule.kind);
      }
    }
    const [previous, letter, next] = [word.charAt(at - 1), word.charAt(at), word.charAt(at + 1)];
    if (previous !== '') add(0, previous, settings['undoubled-letter'], KINDS.doubling);
    if (letter === '') return edits;
    add(1, '', settings['extra-letter'] + surcharge, KINDS.extra);
    if (letter === previous) {
      let run = 1;
      while (word.charAt(at + run) === letter) run++;
      if (run > 1 || word.charAt(at - 2) === letter)
        add(run, '', settings['stretched-letter'], KINDS.stretched);
      else add(1, '', settings['doubled-letter'], KINDS.doubling);
    }
    if (next !== '' && next !== letter) {
      add(2, next + letter, settings['swapped-letters'] + surcharge, KINDS.swapped);
    }
    for (const key of neighbours.get(letter) ?? '') {
      add(1, key, settings['neighbouring-key'] + surcharge, KINDS.keyboard);
      if (key === previous || key === next)
        add(1, '', settings['neighbouring-key'] - 5 + surcharge, KINDS.keyboard);
    }
    return edits;
  }

  return (typed) => {
    const word = foldCase(typed);
    const places: Place[] = [];
    for (let at = 0; at <= word.length; at++) {
      const surcharge = at === 0 ? settings['first-letter'] : 0;
      const edits = editsAt(word, at);
      const anyWrong = settings['wrong-letter'] + surcharge;
      const anyMissing = settings['missing-letter'] + surcharge;
      places.push({
        key: at < word.length ? word.charCodeAt(at) : -1,
        edits,
        anyWrong,
        anyMissing,
        cheapest: Math.min(anyWrong, anyMissing, edits[0]?.cost ?? anyWrong),
        capital: typed.charAt(at) === word.charAt(at) ? settings.capital : 0,
      });
    }
    return places;
  };
}
