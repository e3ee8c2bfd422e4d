// Start here: the immutable reader. builder.ts makes one from words.
import { InputError, type Section } from '@lexmill/io';

/** What a lookup gives for a missing word, arc or value. */
export const NONE = -1;

/** The arcs of state `s` are `firstArc[s]` to `firstArc[s + 1] - 1`, in the order of their labels. */
export interface AutomatonArrays {
  readonly firstArc: Uint32Array;
  /** By state: the value of the word that ends there, or NONE. */
  readonly values: Int32Array;
  /** By arc: a UTF-16 code unit. */
  readonly labels: Uint16Array;
  readonly targets: Uint32Array;
}

/**
 * A finite set of words, each with a whole number from 0 to 2³¹ − 1, as a minimal acyclic automaton.
 * Every arc leads to a lower state, so the root is the last. It takes 8 bytes a state and 6 an arc,
 * and 4 more an arc once ranks are used.
 */
export class Automaton implements AutomatonArrays {
  readonly firstArc: Uint32Array;
  readonly values: Int32Array;
  readonly labels: Uint16Array;
  readonly targets: Uint32Array;
  readonly root: number;
  private numbering?: { readonly wordsBefore: Uint32Array; readonly size: number };

  constructor(arrays: AutomatonArrays) {
    this.firstArc = arrays.firstArc;
    this.values = arrays.values;
    this.labels = arrays.labels;
    this.targets = arrays.targets;
    this.root = arrays.values.length - 1;
  }

  /** Opens what `toSections` gave under the same name. Nothing is copied or parsed. */
  static fromSections(sections: Readonly<Record<string, Section>>, name: string, file?: string): Automaton {
    const [firstArc, values, labels, targets] = ['firstArc', 'values', 'labels', 'targets'].map(
      (array) => sections[`${name}.${array}`],
    );
    if (
      firstArc instanceof Uint32Array &&
      values instanceof Int32Array &&
      labels instanceof Uint16Array &&
      targets instanceof Uint32Array &&
      values.length > 0 &&
      firstArc.length === values.length + 1 &&
      firstArc[values.length] === labels.length &&
      targets.length === labels.length
    ) {
      return new Automaton({ firstArc, values, labels, targets });
    }
    throw new InputError('is damaged; make it again', { file });
  }

  /** Sections for `packContainer`, whose names begin with `name`. */
  toSections(name: string): Record<string, Section> {
    return {
      [`${name}.firstArc`]: this.firstArc,
      [`${name}.values`]: this.values,
      [`${name}.labels`]: this.labels,
      [`${name}.targets`]: this.targets,
    };
  }

  /** The number of words. */
  get size(): number {
    return this.numbered().size;
  }

  /** Every character that the words use, in code unit order. */
  get alphabet(): string {
    const { firstArc, labels, targets } = this;
    const used = new Uint8Array(0x10000);
    const pairs = new Set<string>();
    for (let arc = 0; arc < labels.length; arc++) {
      const label = labels[arc];
      if (label < 0xd800 || label > 0xdfff) used[label] = 1;
      else if (label < 0xdc00) {
        for (let low = firstArc[targets[arc]]; low < firstArc[targets[arc] + 1]; low++) {
          pairs.add(String.fromCharCode(label, labels[low]));
        }
      }
    }
    for (let unit = 0; unit < used.length; unit++) if (used[unit]) pairs.add(String.fromCharCode(unit));
    return [...pairs].sort().join('');
  }

  /** The state after one code unit, or NONE. */
  step(state: number, unit: number): number {
    const arc = this.findArc(state, unit);
    return arc === NONE ? NONE : this.targets[arc];
  }

  /** The state after `text.slice(start, end)`, or NONE. */
  walk(state: number, text: string, start = 0, end = text.length): number {
    for (let at = start; at < end && state !== NONE; at++) state = this.step(state, text.charCodeAt(at));
    return state;
  }

  /** The value of `text.slice(start, end)`, or NONE. */
  get(text: string, start = 0, end = text.length): number {
    const state = this.walk(this.root, text, start, end);
    return state === NONE ? NONE : this.values[state];
  }

  has(word: string): boolean {
    return this.get(word) !== NONE;
  }

  /** The place of `text.slice(start, end)` among the words in code unit order, from 0, or NONE. */
  rank(text: string, start = 0, end = text.length): number {
    const { wordsBefore } = this.numbered();
    let state = this.root;
    let rank = 0;
    for (let at = start; at < end; at++) {
      const arc = this.findArc(state, text.charCodeAt(at));
      if (arc === NONE) return NONE;
      rank += wordsBefore[arc];
      state = this.targets[arc];
    }
    return this.values[state] === NONE ? NONE : rank;
  }

  /** The word with this rank. */
  wordAt(rank: number): string {
    const { wordsBefore, size } = this.numbered();
    if (!Number.isInteger(rank) || rank < 0 || rank >= size) throw new RangeError(`no word has rank ${rank}`);
    let word = '';
    for (let state = this.root; rank > 0 || this.values[state] === NONE;) {
      let arc = this.firstArc[state + 1] - 1;
      while (wordsBefore[arc] > rank) arc--;
      rank -= wordsBefore[arc];
      word += String.fromCharCode(this.labels[arc]);
      state = this.targets[arc];
    }
    return word;
  }

  /** The words that begin with `prefix`, with their values, in code unit order. */
  *entries(prefix = ''): Generator<[word: string, value: number]> {
    const { firstArc, values, labels, targets } = this;
    const start = this.walk(this.root, prefix);
    if (start === NONE) return;
    if (values[start] !== NONE) yield [prefix, values[start]];
    const texts = [prefix];
    const nextArc = [firstArc[start]];
    const endArc = [firstArc[start + 1]];
    for (let depth = 0; depth >= 0;) {
      if (nextArc[depth] === endArc[depth]) {
        depth--;
        continue;
      }
      const arc = nextArc[depth]++;
      const state = targets[arc];
      const text = texts[depth] + String.fromCharCode(labels[arc]);
      if (values[state] !== NONE) yield [text, values[state]];
      texts[++depth] = text;
      nextArc[depth] = firstArc[state];
      endArc[depth] = firstArc[state + 1];
    }
  }

  /** The words that begin with `prefix`, in code unit order. */
  *words(prefix = ''): Generator<string> {
    for (const [word] of this.entries(prefix)) yield word;
  }

  private findArc(state: number, unit: number): number {
    const { labels } = this;
    let low = this.firstArc[state];
    let high = this.firstArc[state + 1];
    while (high - low > 8) {
      const middle = (low + high) >>> 1;
      if (labels[middle] > unit) high = middle;
      else low = middle;
    }
    for (; low < high; low++) if (labels[low] === unit) return low;
    return NONE;
  }

  /** One pass over the arcs, on first use: it is cheaper than reading the numbers from a file. */
  private numbered(): { readonly wordsBefore: Uint32Array; readonly size: number } {
    if (this.numbering) return this.numbering;
    const { firstArc, values, targets } = this;
    const wordsBefore = new Uint32Array(targets.length);
    const wordsFrom = new Float64Array(values.length);
    for (let state = 0; state < values.length; state++) {
      let count = values[state] === NONE ? 0 : 1;
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        wordsBefore[arc] = count;
        count += wordsFrom[targets[arc]];
      }
      wordsFrom[state] = count;
    }
    return (this.numbering = { wordsBefore, size: wordsFrom[this.root] });
  }
}
