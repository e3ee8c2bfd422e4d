// The heart of the method: where to cut each path of the automaton.
//
// A word is spelt on up to three levels: a line of the .dic file, a suffix, and a second suffix. A walk
// spells out letters on its level until it cuts at an arc; that arc and everything after it become a class
// on the next level, which all the walks that cut there share. So a class has a price, divided among its
// users, and the best cuts follow from the prices by dynamic programming. The users follow from the cuts,
// and a few rounds of this settle both.
//
// With endlessly many words, each walk also carries its worth in bytes, which falls at every choice that it
// makes. Words that are not worth their lines are left out.
import { NONE } from '@lexmill/automaton';
import { type Dfa, withRoom } from '@lexmill/automaton/internal';
import type { Language } from './language.js';
import { ALL, bytesOf, type Likelihood, MAX_WORTH, MIN_WORTH, pathCounts, worthOf } from './likelihood.js';
import type { Line, Plan } from './plan.js';
import { mayBeInAffix, type ShallowPaths, shallowPaths, slownessOf, utf8Bytes } from './writable.js';

export interface CutOptions {
  /** Of suffixes. */
  readonly levels: 1 | 2;
  /** Lets words be left out. Without it, all are kept, and the automaton must have no cycles. */
  readonly likelihood?: Likelihood;
  /** With `likelihood`: keep all that follows a stem, wherever that is finite. */
  readonly keepFinite?: boolean;
}

/** Estimates, in bytes. A stem's line also costs the mean length of the paths to its state. */
const STEM_LINE = 4;
const SUFFIX_LINE = 18;
const FLAG = 1.5;
const CLASS_HEADER = 12;

/** Where a walk is. `next` is its stage after one more letter, and `cut` that of a class which it opens. */
const STAGES = [
  { level: 0, next: 0, cut: 1, linkBytes: 0 },
  // No two classes share a suffix that leads on to others, so a short one is a burden on every lookup.
  { level: 1, next: 2, cut: 4, linkBytes: slownessOf(1) },
  { level: 1, next: 3, cut: 4, linkBytes: slownessOf(2) },
  { level: 1, next: 3, cut: 4, linkBytes: 0 },
  { level: 2, next: 4, cut: NONE, linkBytes: 0 },
];

/** What is written at a node: nothing, a line that only ends a form, or a line with classes after it. */
const Choice = { None: 0, Ending: 1, Link: 2 } as const;

/** One stage's results in one round. A node is a state with the worth of the walks that reach it. */
class Results {
  /** By node: the least cost of everything after it; 0 until it is known. */
  costs = new Float64Array(1024);
  choices = new Uint8Array(1024);
  /** By node: how many walks come there. */
  walks = new Float64Array(1024);
  /** Each node after all those that it leads to. */
  readonly order: number[] = [];
}

export class Cutter {
  /** Of the last round: the bytes of its plan, and the share of the walks' worth that it leaves out. */
  estimate = { bytes: 0, lost: 0 };
  private readonly dfa: Dfa;
  private readonly shallow: ShallowPaths;
  private readonly stemBytes: Float64Array;
  private readonly fitsAffix: Uint8Array;
  /** By arc: its class. Arcs with the same label and target share one, whose number is the first of them. */
  private readonly classOf: Uint32Array;
  private readonly nodeAt: Int32Array;
  private readonly nodeStates: number[] = [NONE];
  private readonly nodeWorths: number[] = [NONE];
  /** By level and `slot`: the walks that might cut there; their number if they keep all, or else their worth. */
  private demand: Float64Array[] = [];
  /** The same, for the walks that did cut. */
  private used: Float64Array[] = [];
  private results: Results[] = [];
  private rootWorth = ALL;

  constructor(
    private readonly language: Language,
    private readonly options: CutOptions,
  ) {
    const dfa = (this.dfa = language.forms);
    this.shallow = shallowPaths(language);
    this.stemBytes = meanPathBytes(dfa);
    this.fitsAffix = new Uint8Array(dfa.labels.map((label) => Number(mayBeInAffix(label))));
    const firstOf = new Map<number, number>();
    this.classOf = dfa.targets.map((target, arc) => {
      const key = target * 0x10000 + dfa.labels[arc];
      return firstOf.get(key) ?? (firstOf.set(key, arc), arc);
    });
    this.nodeAt = new Int32Array((dfa.root + 1) * (options.likelihood ? ALL + 1 : 1));
  }

  /** Chooses the cuts. `rootWorth` is the worth of all the words together, if some may be left out. */
  settle(rounds: number, rootWorth = ALL): this {
    this.rootWorth = rootWorth;
    // A level opens one round after the one before it, once it is known how many walks pass each arc.
    let demand: Float64Array[] = [];
    for (let round = 0; round < rounds + this.options.levels; round++) {
      this.results = STAGES.map(() => new Results());
      this.demand = demand;
      demand = this.follow().slice(0, this.options.levels);
    }
    return this;
  }

  /** The lines of the cuts that `settle` chose. */
  plan(): Plan {
    const { firstArc, labels, targets, values } = this.dfa;
    const classes: Line[][] = [];
    const numbers = [new Map<number, number>(), new Map<number, number>()];
    const classAt = (stage: number, arc: number, worth: number): number => {
      const { level, cut } = STAGES[stage];
      const slot = this.slot(arc, worth);
      if (!numbers[level].has(slot)) {
        const lines: Line[] = [];
        const classWorth = worth === ALL ? ALL : worthOf(this.used[level][slot]);
        spell(cut, targets[arc], classWorth, String.fromCharCode(labels[arc]), lines);
        numbers[level].set(slot, lines.length > 0 ? classes.push(lines) - 1 : NONE);
      }
      return numbers[level].get(slot)!;
    };
    const spell = (stage: number, state: number, worth: number, text: string, lines: Line[]): void => {
      if (worth < MIN_WORTH) return;
      const choice = this.results[stage].choices[this.node(state, worth)];
      const following: number[] = [];
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const next = this.worthAfter(stage, arc, worth);
        if (choice === Choice.Link && this.cuts(stage, arc, next)) following.push(classAt(stage, arc, next));
        else if (stage === 0 || this.fitsAffix[arc]) {
          spell(STAGES[stage].next, targets[arc], next, text + String.fromCharCode(labels[arc]), lines);
        }
      }
      const kept = following.filter((number) => number !== NONE);
      if (choice !== Choice.None && (kept.length > 0 || values[state] !== NONE)) {
        lines.push({ text, usage: values[state], classes: kept });
      }
    };
    const stems: Line[] = this.shallow.words.map(([text, usage]) => ({ text, usage, classes: [] }));
    for (const { text, state, arcs } of this.shallow.starts)
      spell(0, state, this.worthAlong(arcs), text, stems);
    return { stems, classes };
  }

  private worthAlong(arcs: readonly number[]): number {
    return arcs.reduce((worth, arc) => this.worthAfter(0, arc, worth), this.rootWorth);
  }

  private worthAfter(stage: number, arc: number, worth: number): number {
    if (worth === ALL) return ALL;
    const { ofArc, ceilings, isFinite } = this.options.likelihood!;
    const after = Math.min(worth - ofArc[arc], ceilings[arc]);
    const isWhole = stage === 0 && this.options.keepFinite && isFinite[this.dfa.targets[arc]] === 1;
    // What a pattern matches must still be worth its line.
    return isWhole && (ceilings[arc] > MAX_WORTH || after > MIN_WORTH) ? ALL : after;
  }

  /** Walks that keep all, and walks that may lose some, cannot share a class. */
  private slot(arc: number, worth: number): number {
    return this.classOf[arc] * 2 + (worth === ALL ? 0 : 1);
  }

  private node(state: number, worth: number): number {
    const at = this.options.likelihood ? state * (ALL + 1) + worth : state;
    if (this.nodeAt[at] === 0) {
      this.nodeAt[at] = this.nodeStates.push(state) - 1;
      this.nodeWorths.push(worth);
    }
    return this.nodeAt[at];
  }

  private lineBytes(stage: number, state: number): number {
    return stage === 0 ? STEM_LINE + this.stemBytes[state] : SUFFIX_LINE;
  }

  private endingWorth(state: number, worth: number): number {
    if (this.dfa.values[state] === NONE) return 0;
    return worth === ALL ? Infinity : bytesOf(worth - this.options.likelihood!.ofEnding[state]);
  }

  /** The bytes that the words after a node take on this level and the next, plus the worth of those left out. */
  private cost(stage: number, state: number, worth: number): number {
    if (worth < MIN_WORTH) return bytesOf(worth);
    const results = this.results[stage];
    const node = this.node(state, worth);
    if (node < results.costs.length && results.costs[node] !== 0) return results.costs[node];
    const { firstArc, values } = this.dfa;
    let spelt = 0;
    let linked = STAGES[stage].linkBytes;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      const next = this.worthAfter(stage, arc, worth);
      const onward = this.onwardCost(stage, arc, next);
      spelt += onward;
      linked += Math.min(onward, this.cutCost(stage, arc, next));
    }
    // Hunspell ignores NEEDAFFIX on a second suffix, so a form that needs a prefix cannot end there.
    const needsPrefix = values[state] !== NONE && !this.language.usages[values[state]].bare;
    const line = needsPrefix && STAGES[stage].level === 2 ? Infinity : this.lineBytes(stage, state);
    const without = this.endingWorth(state, worth) + spelt;
    const least = Math.min(without, line + spelt, line + linked);
    if (node >= results.costs.length) {
      results.costs = withRoom(results.costs, node + 1);
      results.choices = withRoom(results.choices, node + 1);
      results.walks = withRoom(results.walks, node + 1);
    }
    results.choices[node] = least === without ? Choice.None : linked < spelt ? Choice.Link : Choice.Ending;
    results.order.push(node);
    return (results.costs[node] = least);
  }

  private onwardCost(stage: number, arc: number, worth: number): number {
    if (stage !== 0 && !this.fitsAffix[arc]) return bytesOf(worth);
    return this.cost(STAGES[stage].next, this.dfa.targets[arc], worth);
  }

  /** A walk's share in the cost of the class of an arc. */
  private cutCost(stage: number, arc: number, worth: number): number {
    const { level, cut } = STAGES[stage];
    if (level >= this.demand.length || !this.fitsAffix[arc]) return Infinity;
    const demand = this.demand[level][this.slot(arc, worth)];
    const classWorth = worth === ALL ? ALL : Math.max(worth, worthOf(demand));
    const share = worth === ALL ? 1 / Math.max(1, demand) : bytesOf(worth) / bytesOf(classWorth);
    return FLAG + (CLASS_HEADER + this.cost(cut, this.dfa.targets[arc], classWorth)) * share;
  }

  private cuts(stage: number, arc: number, worth: number): boolean {
    return this.cutCost(stage, arc, worth) < this.onwardCost(stage, arc, worth);
  }

  /** Follows every walk to its cut, level by level. Gives the demand that sets the next round's prices. */
  private follow(): Float64Array[] {
    const { targets } = this.dfa;
    const perSlot = (): Float64Array[] =>
      Array.from({ length: this.demand.length + 1 }, () => new Float64Array(targets.length * 2));
    const demand = perSlot();
    this.used = perSlot();
    this.estimate = { bytes: 0, lost: 0 };
    for (const { state, arcs } of this.shallow.starts) this.arrive(0, state, this.worthAlong(arcs), 1);
    STAGES.forEach(({ level, cut }, stage) => {
      if (level > this.demand.length) return;
      const { order, walks } = this.results[stage];
      for (let at = order.length - 1; at >= 0; at--) {
        if (walks[order[at]] > 0) this.leave(stage, order[at], demand[level]);
      }
      if (STAGES[stage + 1]?.level === level) return;
      this.used[level].forEach((amount, slot) => {
        if (amount > 0) this.arrive(cut, targets[slot >> 1], slot % 2 === 0 ? ALL : worthOf(amount), 1);
      });
    });
    this.estimate.lost /= bytesOf(this.rootWorth);
    return demand;
  }

  private arrive(stage: number, state: number, worth: number, count: number): void {
    const cost = this.cost(stage, state, worth);
    if (worth < MIN_WORTH) this.estimate.lost += count * cost;
    else this.results[stage].walks[this.node(state, worth)] += count;
  }

  private leave(stage: number, node: number, demand: Float64Array): void {
    const { firstArc, targets } = this.dfa;
    const { estimate } = this;
    const used = this.used[STAGES[stage].level];
    const count = this.results[stage].walks[node];
    const choice = this.results[stage].choices[node];
    const state = this.nodeStates[node];
    const worth = this.nodeWorths[node];
    if (choice === Choice.None) estimate.lost += count * this.endingWorth(state, worth);
    else estimate.bytes += count * this.lineBytes(stage, state);
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      const next = this.worthAfter(stage, arc, worth);
      const slot = this.slot(arc, next);
      const amount = next === ALL ? count : count * bytesOf(next);
      demand[slot] += amount;
      if (choice === Choice.Link && this.cuts(stage, arc, next)) {
        estimate.bytes += count * FLAG + (used[slot] === 0 ? CLASS_HEADER : 0);
        used[slot] += amount;
      } else if (stage === 0 || this.fitsAffix[arc])
        this.arrive(STAGES[stage].next, targets[arc], next, count);
      else estimate.lost += amount;
    }
  }
}

/** By state: the mean length in bytes of the paths to it that close no cycle. */
function meanPathBytes(dfa: Dfa): Float64Array {
  const { firstArc, labels, targets, root } = dfa;
  const paths = pathCounts(dfa);
  const bytes = new Float64Array(root + 1);
  for (let state = root; state >= 0; state--) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      if (targets[arc] < state) bytes[targets[arc]] += bytes[state] + paths[state] * utf8Bytes(labels[arc]);
    }
  }
  return bytes.map((total, state) => total / paths[state]);
}
