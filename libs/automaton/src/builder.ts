import { type Automaton, NONE } from './automaton.js';
import { withRoom } from './grow.js';
import { StateRegister } from './register.js';
import { sortWords } from './sort-words.js';

/** Takes words in any order. Until `finish` it holds 2 bytes a code unit and 8 a word, and no strings. */
export class AutomatonBuilder {
  private units = new Uint16Array(1024);
  private starts = new Uint32Array(256);
  private values = new Int32Array(256);
  private count = 0;

  /** `merge` gives the value of a word that is added again. By default their bits are united. */
  constructor(private readonly merge = (earlier: number, later: number): number => earlier | later) {}

  add(word: string, value = 0): this {
    if (value !== (value & 0x7fffffff)) throw new RangeError(`a word's value cannot be ${value}`);
    const start = this.starts[this.count];
    if (start + word.length > this.units.length) this.units = withRoom(this.units, start + word.length);
    if (this.count + 2 > this.starts.length) {
      this.starts = withRoom(this.starts, this.count + 2);
      this.values = withRoom(this.values, this.starts.length);
    }
    const { units } = this;
    for (let at = 0; at < word.length; at++) units[start + at] = word.charCodeAt(at);
    this.values[this.count] = value;
    this.starts[++this.count] = start + word.length;
    return this;
  }

  /** In sorted order, the states beyond what a word shares with the next are complete and can be merged. */
  finish(): Automaton {
    const { units, starts } = this;
    const register = new StateRegister();
    // The unfinished states lie along the latest word; their arcs are stacked in one pair of arrays.
    const labels: number[] = [];
    const targets: number[] = [];
    const firstArc = [0];
    const values = [NONE];
    let arcCount = 0;
    let depth = 0;
    const closeDownTo = (shared: number): void => {
      for (; depth > shared; depth--) {
        const state = register.intern(values[depth], labels, targets, firstArc[depth], arcCount);
        arcCount = firstArc[depth];
        targets[arcCount - 1] = state;
      }
    };

    let previous = 0;
    for (const word of sortWords(units, starts, this.count)) {
      const start = starts[word];
      const length = starts[word + 1] - start;
      let shared = 0;
      while (shared < depth && shared < length && units[start + shared] === units[previous + shared])
        shared++;
      closeDownTo(shared);
      while (depth < length) {
        labels[arcCount] = units[start + depth];
        targets[arcCount++] = 0;
        firstArc[++depth] = arcCount;
        values[depth] = NONE;
      }
      const value = this.values[word];
      values[depth] = values[depth] === NONE ? value : this.merge(values[depth], value);
      previous = start;
    }
    closeDownTo(0);
    return register.extract(register.intern(values[0], labels, targets, 0, arcCount));
  }
}

/** The automaton of some words, in any order, each with the value 0. */
export function buildAutomaton(words: Iterable<string>): Automaton {
  const builder = new AutomatonBuilder();
  for (const word of words) builder.add(word);
  return builder.finish();
}
