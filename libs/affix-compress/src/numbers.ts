// Numbers with suffixes: 1984'te, 20ko. Digits are the commonest cycle of all, and the only kind that
// Hunspell can follow. Short numbers become stems, and a compound rule puts more digits before them.
import { NONE } from '@lexmill/automaton';
import { type Dfa, minimize } from '@lexmill/automaton/internal';
import { walk } from './language.js';

const DIGITS = [...'0123456789'];
/** Enough for years, since Nuspell allows no suffix after a compound rule. */
export const LISTED_DIGITS = 4;

export const isDigit = (unit: number): boolean => unit >= 0x30 && unit <= 0x39;

/** How the words of a description may begin with any number of digits. */
export interface DigitRun {
  /** The digits that may come first. Any may follow them. */
  readonly first: readonly string[];
  /** Whether the words of this stem are also words after every such run. */
  mayFollow(stem: string): boolean;
}

/** Where the runs of digits lead that begin with one of `first`; NONE is among them if some lead nowhere. */
export function statesAfterDigits(dfa: Dfa, first: readonly string[]): Set<number> {
  const states = new Set(first.map((digit) => walk(dfa, dfa.root, digit)));
  for (const state of states) for (const digit of DIGITS) states.add(walk(dfa, state, digit));
  return states;
}

export function findDigitRun(dfa: Dfa): DigitRun | undefined {
  const first = DIGITS.filter((digit) => !statesAfterDigits(dfa, [digit]).has(NONE));
  if (first.length === 0) return undefined;
  const states = [...statesAfterDigits(dfa, first)];
  const mayFollow = (stem: string): boolean => {
    const own = isDigit(stem.charCodeAt(0)) ? walk(dfa, dfa.root, stem) : NONE;
    return own !== NONE && states.every((state) => walk(dfa, state, stem) === own);
  };
  return { first, mayFollow };
}

/** `dfa` without the words that begin with more digits than are listed. */
export function withShortNumbers(dfa: Dfa): Dfa {
  const [firstArc, values, labels, targets] = [
    [...dfa.firstArc],
    [...dfa.values],
    [...dfa.labels],
    [...dfa.targets],
  ];
  const copies = new Map<string, number>();
  const copy = (state: number, digits: number): number => {
    const key = `${state} ${digits}`;
    if (copies.has(key)) return copies.get(key)!;
    const arcs: [label: number, target: number][] = [];
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (!isDigit(labels[arc])) arcs.push([labels[arc], targets[arc]]);
      else if (digits < LISTED_DIGITS) arcs.push([labels[arc], copy(targets[arc], digits + 1)]);
    }
    for (const [label, target] of arcs) {
      labels.push(label);
      targets.push(target);
    }
    firstArc.push(labels.length);
    copies.set(key, values.length);
    return values.push(values[state]) - 1;
  };
  const root = copy(dfa.root, 0);
  return minimize({
    root,
    firstArc: Uint32Array.from(firstArc),
    values: Int32Array.from(values),
    labels: Uint16Array.from(labels),
    targets: Uint32Array.from(targets),
  });
}
