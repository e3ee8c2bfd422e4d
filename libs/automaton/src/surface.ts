import { InputError } from '@lexmill/io';
import { NONE } from './automaton.js';
import { BLOCKED, FlagSettings } from './flag-diacritics.js';
import { type Dfa, minimize } from './minimize.js';
import { EPSILON, flagLabel, isTag, type Transducer } from './transducer.js';

/** What follows a state. The labels are UTF-16 code units, in ascending order. */
export interface SurfaceState {
  readonly final: boolean;
  readonly labels: readonly number[];
  readonly targets: readonly number[];
}

/** Flags and ambiguity can each multiply states without end; real descriptions stay far below these. */
const MAX_PATHS_AT_ONCE = 500_000;
const MAX_STATES = 2_000_000;
const MAX_WORK = 100_000_000;

/**
 * The words of a transducer as a deterministic automaton, which may have cycles. A state stands for
 * all the paths that read the same text, and is worked out when a walk first comes to it.
 */
export class SurfaceAutomaton {
  readonly root = 0;
  private readonly settings: FlagSettings;
  private readonly tagSymbols: readonly boolean[];
  /** A path is one number: its state, then its count of tags, then the settings of its flags. */
  private readonly paths: (readonly number[])[] = [[0]];
  private readonly numbers = new Map([['0', 0]]);
  private readonly states: (SurfaceState | undefined)[] = [undefined];
  private work = 0;

  /** With `maxTags`, a word must have an analysis with no more tags than that. */
  constructor(
    private readonly transducer: Transducer,
    private readonly maxTags?: number,
  ) {
    const { flags, symbols, file } = transducer.parts;
    this.settings = new FlagSettings(flags, file);
    this.tagSymbols = symbols.map((symbol) => maxTags !== undefined && isTag(symbol));
  }

  at(state: number): SurfaceState {
    return (this.states[state] ??= this.expand(this.paths[state]));
  }

  /** The state after `text`, or NONE. */
  walk(state: number, text: string): number {
    for (let at = 0; at < text.length; at++) {
      const { labels, targets } = this.at(state);
      const arc = labels.indexOf(text.charCodeAt(at));
      if (arc < 0) return NONE;
      state = targets[arc];
    }
    return state;
  }

  /** Works out every state, and merges the equal ones. */
  minimal(): Dfa {
    const firstArc = [0];
    const values: number[] = [];
    const labels: number[] = [];
    const targets: number[] = [];
    const workLimit = this.work + MAX_WORK;
    for (let state = 0; state < this.paths.length; state++) {
      if (this.paths.length > MAX_STATES || this.work > workLimit) throw this.tooLarge();
      const next = this.states[state] ?? this.expand(this.paths[state]);
      values.push(next.final ? 0 : NONE);
      next.labels.forEach((label, arc) => {
        labels.push(label);
        targets.push(next.targets[arc]);
      });
      firstArc.push(labels.length);
    }
    return minimize({
      root: this.root,
      firstArc: Uint32Array.from(firstArc),
      values: Int32Array.from(values),
      labels: Uint16Array.from(labels),
      targets: Uint32Array.from(targets),
    });
  }

  private expand(arrived: readonly number[]): SurfaceState {
    const { firstArc, finalWeights, labels, targets, outputs } = this.transducer.parts;
    const stateCount = finalWeights.length;
    const tagCounts = (this.maxTags ?? 0) + 1;
    const paths = new Set(arrived);
    const byLabel = new Map<number, number[]>();
    let final = false;
    // A set's iterator also visits what is added on the way, which closes it under empty arcs.
    for (const path of paths) {
      if (paths.size > MAX_PATHS_AT_ONCE) throw this.tooLarge();
      const state = path % stateCount;
      const memory = (path - state) / stateCount;
      const tagsBefore = memory % tagCounts;
      const before = (memory - tagsBefore) / tagCounts;
      final ||= finalWeights[state] !== Infinity;
      this.work += firstArc[state + 1] - firstArc[state];
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const label = labels[arc];
        const settings = label < EPSILON ? this.settings.apply(before, flagLabel(label)) : before;
        const tags = this.tagSymbols[outputs[arc]] ? tagsBefore + 1 : tagsBefore;
        if (settings === BLOCKED || tags === tagCounts) continue;
        const next = (settings * tagCounts + tags) * stateCount + targets[arc];
        if (label < 0) paths.add(next);
        else if (byLabel.has(label)) byLabel.get(label)!.push(next);
        else byLabel.set(label, [next]);
      }
    }
    const sorted = [...byLabel.keys()].sort((a, b) => a - b);
    return { final, labels: sorted, targets: sorted.map((label) => this.stateFor(byLabel.get(label)!)) };
  }

  private stateFor(arrivals: number[]): number {
    const paths = arrivals.length === 1 ? arrivals : [...new Set(arrivals)].sort((a, b) => a - b);
    const key = paths.join();
    let state = this.numbers.get(key);
    if (state === undefined) {
      this.numbers.set(key, (state = this.paths.push(paths) - 1));
      this.states.push(undefined);
    }
    return state;
  }

  private tooLarge(): InputError {
    return new InputError(
      'has too many combinations of flags or of ambiguous paths; remove its guessers, or its free compounding',
      { file: this.transducer.parts.file },
    );
  }
}
