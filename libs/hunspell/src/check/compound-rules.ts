// COMPOUNDRULE: regular expressions over the flags of the parts, run together as one automaton.
import type { CompoundRuleStep } from '../settings.js';
import type { Tables } from '../tables/tables.js';

/** The steps, of any rule, that the next part could take. An empty list is a dead end. */
export type RuleState = readonly number[];

export class CompoundRules {
  readonly start: RuleState;
  /** All the rules end to end, each followed by `undefined`. */
  private readonly steps: (CompoundRuleStep | undefined)[];

  constructor(private readonly tables: Tables) {
    this.steps = tables.settings.compoundRules.flatMap((rule) => [...rule, undefined]);
    const start = new Set<number>();
    this.steps.forEach((_, at) => this.steps[at - 1] ?? this.enter(at, start));
    this.start = [...start];
  }

  after(state: RuleState, entry: number): RuleState {
    const next = new Set<number>();
    for (const at of state) {
      const step = this.steps[at];
      if (step && this.tables.entryHas(entry, step.flag)) this.enter(step.repeat === '*' ? at : at + 1, next);
    }
    return [...next];
  }

  endsWith(state: RuleState, entry: number): boolean {
    return this.after(state, entry).some((at) => !this.steps[at]);
  }

  /** Adds a step, and those that are reached by passing over optional ones. */
  private enter(at: number, state: Set<number>): void {
    while (!state.has(at) && state.add(at) && this.steps[at]?.repeat) at++;
  }
}
