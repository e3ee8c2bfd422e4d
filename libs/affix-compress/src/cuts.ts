// Chooses where each word is cut into a stem and up to two suffixes, so that the files are small.
//
// Take walk, walks, walked, talk, talks and talked. In their minimal automaton both stems lead to one state,
// whose arcs spell "s" and "ed". Written out, the words take six lines. Cut at those arcs, they take two lines
// and two suffixes, which the stems share. An arc with all that follows it is such a class of suffixes.
//
// Whether a cut pays depends on how many others make it, since they share the bytes of its class. So the
// search goes in rounds. With each class's price fixed, dynamic programming over the states finds the cheapest
// cuts. Counting the "walks", the paths from the start, that pass each arc then gives the next round's prices.
//
// A morphology may have endlessly many words. Each walk then carries a budget: the bytes that we would spend to
// keep the words ahead of it. The budget is divided at every branch (likelihood.ts), and words whose lines
// would cost more than it are left out. For a finite list every budget is UNLIMITED.
import { NONE } from '@lexmill/automaton';
import { type Dfa, withRoom } from '@lexmill/automaton/internal';
import type { Language } from './language.js';
import {
  UNLIMITED,
  bytesOf,
  type Likelihood,
  MAX_BUDGET,
  MIN_BUDGET,
  pathCounts,
  budgetOf,
} from './likelihood.js';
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

/** One stage's results in one round. A node is a state with the budget of the walks that reach it. */
class Results {
  /** By node: the least cost of everything after it; 0 until it is known. */
  costs = new Float64Array(1024);
  choices = new Uint8Array(1024);
  /** By node: how many walks come there. */
  walks = new Float64Array(1024);
  /** Each node after all those that it leads to. */
  readonly order: number[] = [];
}

/**
 * Who uses each class of one level. Walks that must keep every word and walks that may drop some cannot share
 * a class, so each arc stands for two classes, with an array for each.
 */
class Users {
  /** How many walks with no limit. */
  readonly unlimitedWalks: Float64Array;
  /** The sum of the other walks' budgets, in bytes. */
  readonly budgetBytes: Float64Array;

  constructor(arcs: number) {
    this.unlimitedWalks = new Float64Array(arcs);
    this.budgetBytes = new Float64Array(arcs);
  }

  /** The array that a walk with this budget is counted in. */
  like(budget: number): Float64Array {
    return budget === UNLIMITED ? this.unlimitedWalks : this.budgetBytes;
  }
}

export class Cutter {
  /** Of the last round: the bytes of its plan, and the share of the whole budget whose words it leaves out. */
  estimate = { bytes: 0, lost: 0 };
  private readonly dfa: Dfa;
  private readonly shallow: ShallowPaths;
  private readonly stemBytes: Float64Array;
  private readonly fitsAffix: Uint8Array;
  /** By arc: its class. Arcs with the same label and target share one, whose number is the first of them. */
  private readonly classOf: Uint32Array;
  private readonly nodeAt: Int32Array;
  private readonly nodeStates: number[] = [NONE];
  private readonly nodeBudgets: number[] = [NONE];
  /** By level: the walks that might cut at each class. */
  private demand: Users[] = [];
  /** By level: those that did. */
  private used: Users[] = [];
  private results: Results[] = [];
  private rootBudget = UNLIMITED;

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
    this.nodeAt = new Int32Array((dfa.root + 1) * (options.likelihood ? UNLIMITED + 1 : 1));
  }

  /** Chooses the cuts. `rootBudget` is the budget of all the words together, if some may be left out. */
  settle(rounds: number, rootBudget = UNLIMITED): this {
    this.rootBudget = rootBudget;
    // A level opens one round after the one before it, once it is known how many walks pass each arc.
    let demand: Users[] = [];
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
    const numbers = [new Map<string, number>(), new Map<string, number>()];
    const classAt = (stage: number, arc: number, budget: number): number => {
      const { level, cut } = STAGES[stage];
      const key = `${this.classOf[arc]} ${budget === UNLIMITED}`;
      if (!numbers[level].has(key)) {
        const lines: Line[] = [];
        const classBudget =
          budget === UNLIMITED ? UNLIMITED : budgetOf(this.used[level].budgetBytes[this.classOf[arc]]);
        spell(cut, targets[arc], classBudget, String.fromCharCode(labels[arc]), lines);
        numbers[level].set(key, lines.length > 0 ? classes.push(lines) - 1 : NONE);
      }
      return numbers[level].get(key)!;
    };
    const spell = (stage: number, state: number, budget: number, text: string, lines: Line[]): void => {
      if (budget < MIN_BUDGET) return;
      const choice = this.results[stage].choices[this.node(state, budget)];
      const following: number[] = [];
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const next = this.budgetAfter(stage, arc, budget);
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
      spell(0, state, this.budgetAlong(arcs), text, stems);
    return { stems, classes };
  }

  private budgetAlong(arcs: readonly number[]): number {
    return arcs.reduce((budget, arc) => this.budgetAfter(0, arc, budget), this.rootBudget);
  }

  private budgetAfter(stage: number, arc: number, budget: number): number {
    if (budget === UNLIMITED) return UNLIMITED;
    const { ofArc, ceilings, isFinite } = this.options.likelihood!;
    const after = Math.min(budget - ofArc[arc], ceilings[arc]);
    const isWhole = stage === 0 && this.options.keepFinite && isFinite[this.dfa.targets[arc]] === 1;
    // What a pattern matches must still have the budget for its line.
    return isWhole && (ceilings[arc] > MAX_BUDGET || after > MIN_BUDGET) ? UNLIMITED : after;
  }

  private node(state: number, budget: number): number {
    const at = this.options.likelihood ? state * (UNLIMITED + 1) + budget : state;
    if (this.nodeAt[at] === 0) {
      this.nodeAt[at] = this.nodeStates.push(state) - 1;
      this.nodeBudgets.push(budget);
    }
    return this.nodeAt[at];
  }

  private lineBytes(stage: number, state: number): number {
    return stage === 0 ? STEM_LINE + this.stemBytes[state] : SUFFIX_LINE;
  }

  private costOfDropping(state: number, budget: number): number {
    if (this.dfa.values[state] === NONE) return 0;
    return budget === UNLIMITED ? Infinity : bytesOf(budget - this.options.likelihood!.ofEnding[state]);
  }

  /** The bytes that the words after a node take on this level and the next, plus the budgets of those left out. */
  private cost(stage: number, state: number, budget: number): number {
    if (budget < MIN_BUDGET) return bytesOf(budget);
    const results = this.results[stage];
    const node = this.node(state, budget);
    if (node < results.costs.length && results.costs[node] !== 0) return results.costs[node];
    const { firstArc, values } = this.dfa;
    let spelt = 0;
    let linked = STAGES[stage].linkBytes;
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      const next = this.budgetAfter(stage, arc, budget);
      const onward = this.onwardCost(stage, arc, next);
      spelt += onward;
      linked += Math.min(onward, this.cutCost(stage, arc, next));
    }
    // Hunspell ignores NEEDAFFIX on a second suffix, so a form that needs a prefix cannot end there.
    const needsPrefix = values[state] !== NONE && !this.language.usages[values[state]].bare;
    const line = needsPrefix && STAGES[stage].level === 2 ? Infinity : this.lineBytes(stage, state);
    const without = this.costOfDropping(state, budget) + spelt;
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

  private onwardCost(stage: number, arc: number, budget: number): number {
    if (stage !== 0 && !this.fitsAffix[arc]) return bytesOf(budget);
    return this.cost(STAGES[stage].next, this.dfa.targets[arc], budget);
  }

  /** A walk's share in the cost of the class of an arc. */
  private cutCost(stage: number, arc: number, budget: number): number {
    const { level, cut } = STAGES[stage];
    if (level >= this.demand.length || !this.fitsAffix[arc]) return Infinity;
    const demand = this.demand[level].like(budget)[this.classOf[arc]];
    const classBudget = budget === UNLIMITED ? UNLIMITED : Math.max(budget, budgetOf(demand));
    const share = budget === UNLIMITED ? 1 / Math.max(1, demand) : bytesOf(budget) / bytesOf(classBudget);
    return FLAG + (CLASS_HEADER + this.cost(cut, this.dfa.targets[arc], classBudget)) * share;
  }

  private cuts(stage: number, arc: number, budget: number): boolean {
    return this.cutCost(stage, arc, budget) < this.onwardCost(stage, arc, budget);
  }

  /** Follows every walk to its cut, level by level. Gives the demand that sets the next round's prices. */
  private follow(): Users[] {
    const { targets } = this.dfa;
    const noUsers = (): Users[] =>
      Array.from({ length: this.demand.length + 1 }, () => new Users(targets.length));
    const demand = noUsers();
    this.used = noUsers();
    this.estimate = { bytes: 0, lost: 0 };
    for (const { state, arcs } of this.shallow.starts) this.arrive(0, state, this.budgetAlong(arcs), 1);
    STAGES.forEach(({ level, cut }, stage) => {
      if (level > this.demand.length) return;
      const { order, walks } = this.results[stage];
      for (let at = order.length - 1; at >= 0; at--) {
        if (walks[order[at]] > 0) this.leave(stage, order[at], demand[level]);
      }
      if (STAGES[stage + 1]?.level === level) return;
      // Each class in use is written once, so one walk goes on into it.
      const { unlimitedWalks, budgetBytes } = this.used[level];
      targets.forEach((target, arc) => {
        if (unlimitedWalks[arc] > 0) this.arrive(cut, target, UNLIMITED, 1);
        if (budgetBytes[arc] > 0) this.arrive(cut, target, budgetOf(budgetBytes[arc]), 1);
      });
    });
    this.estimate.lost /= bytesOf(this.rootBudget);
    return demand;
  }

  private arrive(stage: number, state: number, budget: number, count: number): void {
    const cost = this.cost(stage, state, budget);
    if (budget < MIN_BUDGET) this.estimate.lost += count * cost;
    else this.results[stage].walks[this.node(state, budget)] += count;
  }

  private leave(stage: number, node: number, demand: Users): void {
    const { firstArc, targets } = this.dfa;
    const { estimate } = this;
    const used = this.used[STAGES[stage].level];
    const count = this.results[stage].walks[node];
    const choice = this.results[stage].choices[node];
    const state = this.nodeStates[node];
    const budget = this.nodeBudgets[node];
    if (choice === Choice.None) estimate.lost += count * this.costOfDropping(state, budget);
    else estimate.bytes += count * this.lineBytes(stage, state);
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      const next = this.budgetAfter(stage, arc, budget);
      const suffixClass = this.classOf[arc];
      const amount = next === UNLIMITED ? count : count * bytesOf(next);
      demand.like(next)[suffixClass] += amount;
      if (choice === Choice.Link && this.cuts(stage, arc, next)) {
        estimate.bytes += count * FLAG + (used.like(next)[suffixClass] === 0 ? CLASS_HEADER : 0);
        used.like(next)[suffixClass] += amount;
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
