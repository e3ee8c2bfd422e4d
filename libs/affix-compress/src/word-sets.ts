import { type Automaton, NONE } from '@lexmill/automaton';
import { type Dfa, StateRegister } from '@lexmill/automaton/internal';

/** The set with no word. */
export const EMPTY = 0;

/** Makes one set from two. It remembers its results, so keep it for reuse. */
export type Operation = (one: number, other: number) => number;

/**
 * Finite sets of words with values, each set a state of one minimal automaton. Equal sets are equal
 * numbers, and an operation costs what its automata do, however many words they hold.
 */
export class WordSets {
  readonly states = new StateRegister();
  /** Words that are in both keep the value that the constructor's `uniteValues` gives. */
  readonly union: Operation;
  readonly difference = this.operation((one, other) => (other === NONE ? one : NONE), 'first');
  /** Keeps the values of the first set. */
  readonly intersection = this.operation((one, other) => (other === NONE ? NONE : one), 'neither');
  private readonly counts: number[] = [];

  constructor(uniteValues: (one: number, other: number) => number = Math.max) {
    this.states.intern(NONE, [], []);
    const unite = this.operation((a, b) => (a === NONE ? b : b === NONE ? a : uniteValues(a, b)), 'both');
    this.union = (one, other) => (one === other ? one : unite(one, other));
  }

  /** The set of the empty word. */
  leaf(value = 0): number {
    return this.states.intern(value, [], []);
  }

  /** Copies in an acyclic automaton, whose arcs lead to lower states, with its values changed by `map`. */
  add(dfa: Dfa, map = (value: number): number => value): number {
    return this.copies(dfa, map)[dfa.root];
  }

  /** As `add`, but gives the set of each state, and only its words whose code units pass `allows`. */
  copies(
    { firstArc, labels, targets, values, root }: Dfa,
    map: (value: number) => number,
    allows?: (unit: number) => boolean,
  ): Int32Array {
    const copies = new Int32Array(root + 1);
    for (let state = 0; state <= root; state++) {
      const keptLabels: number[] = [];
      const keptTargets: number[] = [];
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        if (copies[targets[arc]] === EMPTY || allows?.(labels[arc]) === false) continue;
        keptLabels.push(labels[arc]);
        keptTargets.push(copies[targets[arc]]);
      }
      copies[state] = this.states.intern(
        values[state] === NONE ? NONE : map(values[state]),
        keptLabels,
        keptTargets,
      );
    }
    return copies;
  }

  extract(set: number): Automaton {
    return this.states.extract(set);
  }

  /** `text` followed by each word of `set`. */
  prepend(text: string, set: number): number {
    for (let at = text.length - 1; at >= 0 && set !== EMPTY; at--) {
      set = this.states.intern(NONE, [text.charCodeAt(at)], [set]);
    }
    return set;
  }

  /** What follows `text` in the words of `set`. */
  after(set: number, text: string): number {
    const { firstArc, labels, targets } = this.states;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      let arc = firstArc[set];
      const end = firstArc[set + 1];
      while (arc < end && labels[arc] < unit) arc++;
      if (arc === end || labels[arc] !== unit) return EMPTY;
      set = targets[arc];
    }
    return set;
  }

  has(set: number, word: string): boolean {
    return this.states.values[this.after(set, word)] !== NONE;
  }

  /** The union of each text followed by its set, built without a union for each pair. */
  graft(pairs: readonly (readonly [text: string, set: number])[]): number {
    const sorted = pairs.filter(([, set]) => set !== EMPTY).sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0));
    const build = (start: number, end: number, depth: number): number => {
      if (end - start === 1) return this.prepend(sorted[start][0].slice(depth), sorted[start][1]);
      let here = EMPTY;
      while (start < end && sorted[start][0].length === depth) here = this.union(here, sorted[start++][1]);
      const labels: number[] = [];
      const targets: number[] = [];
      while (start < end) {
        const from = start;
        const label = sorted[from][0].charCodeAt(depth);
        while (start < end && sorted[start][0].charCodeAt(depth) === label) start++;
        labels.push(label);
        targets.push(build(from, start, depth + 1));
      }
      return this.union(here, this.states.intern(NONE, labels, targets));
    };
    return build(0, sorted.length, 0);
  }

  /** Unites in a balanced tree, so that large sets are not rebuilt for each small one. */
  unionOf(sets: readonly number[]): number {
    if (sets.length <= 1) return sets[0] ?? EMPTY;
    const middle = sets.length >> 1;
    return this.union(this.unionOf(sets.slice(0, middle)), this.unionOf(sets.slice(middle)));
  }

  /** Inexact past 2⁵³. */
  size(set: number): number {
    const { counts } = this;
    const { firstArc, targets, values } = this.states;
    for (let state = counts.length; state <= set; state++) {
      let count = values[state] === NONE ? 0 : 1;
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) count += counts[targets[arc]];
      counts.push(count);
    }
    return counts[set];
  }

  /** In code unit order. */
  *words(set: number, text = ''): Generator<string> {
    if (this.states.values[set] !== NONE) yield text;
    for (const [letter, target] of this.arcs(set)) yield* this.words(target, text + letter);
  }

  /** Shortest first, and those of one length in code unit order. */
  *shortestWords(set: number): Generator<string> {
    const known = new Map<number, bigint>();
    /** One bit for each length that a word of the set has. */
    const lengthsOf = (state: number): bigint => {
      let lengths = known.get(state);
      if (lengths === undefined) {
        const below = this.arcs(state).reduce((bits, [, target]) => bits | lengthsOf(target), 0n);
        known.set(state, (lengths = (below << 1n) | BigInt(this.has(state, ''))));
      }
      return lengths;
    };
    for (let length = 0; lengthsOf(set) >> BigInt(length) > 0n; length++) {
      const pending: [string, number][] = [['', set]];
      for (let next; (next = pending.pop());) {
        const [text, state] = next;
        if (((lengthsOf(state) >> BigInt(length - text.length)) & 1n) === 0n) continue;
        if (text.length === length) yield text;
        else for (const [unit, target] of this.arcs(state).reverse()) pending.push([text + unit, target]);
      }
    }
  }

  arcs(set: number): [unit: string, target: number][] {
    const { firstArc, labels, targets } = this.states;
    const arcs: [string, number][] = [];
    for (let arc = firstArc[set]; arc < firstArc[set + 1]; arc++) {
      arcs.push([String.fromCharCode(labels[arc]), targets[arc]]);
    }
    return arcs;
  }

  /** `valueOf` takes a word's values in the two sets. `keeps` says whose words survive where the other has none. */
  operation(valueOf: (one: number, other: number) => number, keeps: 'both' | 'first' | 'neither'): Operation {
    const results = new PairMap();
    const labelStack: number[] = [];
    const targetStack: number[] = [];
    let top = 0;
    const apply = (one: number, other: number): number => {
      if (one === EMPTY) return keeps === 'both' ? other : EMPTY;
      if (other === EMPTY) return keeps === 'neither' ? EMPTY : one;
      const known = results.get(one, other);
      if (known !== NONE) return known;
      // These arrays may be outgrown on the way, but what they hold of old states stays true.
      const { firstArc, labels, targets, values } = this.states;
      const base = top;
      const [endA, endB] = [firstArc[one + 1], firstArc[other + 1]];
      for (let a = firstArc[one], b = firstArc[other]; a < endA || b < endB;) {
        const labelA = a < endA ? labels[a] : Infinity;
        const labelB = b < endB ? labels[b] : Infinity;
        const label = Math.min(labelA, labelB);
        const target = apply(
          labelA === label ? targets[a++] : EMPTY,
          labelB === label ? targets[b++] : EMPTY,
        );
        if (target === EMPTY) continue;
        labelStack[top] = label;
        targetStack[top++] = target;
      }
      const result = this.states.intern(
        valueOf(values[one], values[other]),
        labelStack,
        targetStack,
        base,
        top,
      );
      top = base;
      results.set(one, other, result);
      return result;
    };
    return apply;
  }
}

/** A map from two numbers above 0 to a number. A Map would box each key, and holds only 2²⁴ of them. */
export class PairMap {
  private cells = new Int32Array(3 * 64);
  private size = 0;

  get(one: number, other: number): number {
    const at = this.place(one, other);
    return this.cells[at] === 0 ? NONE : this.cells[at + 2];
  }

  set(one: number, other: number, value: number): void {
    if (++this.size * 6 > this.cells.length) {
      const old = this.cells;
      this.cells = new Int32Array(old.length * 2);
      for (let at = 0; at < old.length; at += 3)
        if (old[at] !== 0) this.put(old[at], old[at + 1], old[at + 2]);
    }
    this.put(one, other, value);
  }

  private put(one: number, other: number, value: number): void {
    const at = this.place(one, other);
    this.cells[at] = one;
    this.cells[at + 1] = other;
    this.cells[at + 2] = value;
  }

  private place(one: number, other: number): number {
    const { cells } = this;
    const mask = cells.length / 3 - 1;
    const hash = Math.imul(Math.imul(one, 0x9e3779b1) ^ other, 0x85ebca6b);
    let slot = (hash ^ (hash >>> 15)) & mask;
    while (cells[slot * 3] !== 0 && (cells[slot * 3] !== one || cells[slot * 3 + 1] !== other)) {
      slot = (slot + 1) & mask;
    }
    return slot * 3;
  }
}
