// Finds the words of a corpus that begin alike, and those that differ only by a prefix, without making a string.
import { CountMap } from '../evidence/count-map.js';
import { extended, type WordArrays } from '../evidence/word-index.js';

/** Below 0 if word `number` comes before `text`, and 0 if it begins with it. */
function compareStart({ units, starts }: WordArrays, number: number, text: string): number {
  // The zero that ends a shorter word is a difference too.
  for (let at = 0, start = starts[number]; at < text.length; at++) {
    const difference = units[start + at] - text.charCodeAt(at);
    if (difference !== 0) return difference;
  }
  return 0;
}

function isInOrder({ units, starts }: WordArrays): boolean {
  for (let number = 1; number < starts.length - 1; number++) {
    let [earlier, later] = [starts[number - 1], starts[number]];
    for (; units[earlier] === units[later] && units[later] !== 0; later++) earlier++;
    if (units[earlier] > units[later]) return false;
  }
  return true;
}

/** The same words, numbered in the order of their UTF-16 units. A corpus's are nearly always in it already. */
export function inOrder(counts: ReadonlyMap<string, number>): CountMap {
  if (counts instanceof CountMap && isInOrder(counts.words.arrays)) return counts;
  const words = [...counts.keys()].sort();
  return CountMap.of(
    words,
    words.map((word) => counts.get(word)!),
  );
}

/** Of the first `most` ordered words that begin with `start`, adds the numbers of those of up to `longest` units. */
export function addBeginningWith(
  found: number[],
  words: WordArrays,
  start: string,
  most: number,
  longest: number,
): void {
  const { starts } = words;
  const size = starts.length - 1;
  let low = 0;
  for (let high = size; low < high;) {
    const middle = (low + high) >> 1;
    if (compareStart(words, middle, start) < 0) low = middle + 1;
    else high = middle;
  }
  const end = Math.min(size, low + most);
  for (let number = low; number < end && compareStart(words, number, start) === 0; number++)
    if (starts[number + 1] - starts[number] - 1 <= longest) found.push(number);
}

const NONE = -1;

/** Files each word under what is left of it without each of some prefixes. */
export class PrefixedForms {
  /** Chains of entries by hash. An entry is a word's number, its prefix's length, and the next entry. */
  private readonly heads: Int32Array;
  private readonly entries: Int32Array;
  private readonly shift: number;

  /** The prefixes are of up to two letters, and the first letter of each is one too. */
  constructor(
    private readonly words: WordArrays,
    prefixes: readonly string[],
  ) {
    const { units, starts } = words;
    const size = starts.length - 1;
    const keys = new Set(
      prefixes.map((prefix) => (prefix.charCodeAt(0) << 14) + (prefix.charCodeAt(1) || 0)),
    );
    const shift = (this.shift = Math.clz32(size + 1) - 1);
    const heads = (this.heads = new Int32Array(2 ** (32 - shift)).fill(NONE));
    const entries = (this.entries = new Int32Array(9 * size));
    for (let number = 0, entry = 0; number < size; number++) {
      const start = starts[number];
      const first = units[start] << 14;
      const longest = !keys.has(first)
        ? 0
        : units[start + 1] !== 0 && keys.has(first + units[start + 1])
          ? 2
          : 1;
      // Hashed from the end, so that one pass serves for every prefix.
      for (let at = starts[number + 1] - 2, hash = 1; at >= start; at--) {
        hash = extended(hash, units[at]);
        if (at - start > longest) continue;
        entries[entry] = number;
        entries[entry + 1] = at - start;
        entries[entry + 2] = heads[hash >>> shift];
        heads[hash >>> shift] = entry;
        entry += 3;
      }
    }
  }

  /** Adds the numbers of the words that are `form`, with a prefix or without, unless they are there already. */
  addTo(found: number[], form: string): void {
    const { entries } = this;
    const { units, starts } = this.words;
    let hash = 1;
    for (let at = form.length - 1; at >= 0; at--) hash = extended(hash, form.charCodeAt(at));
    for (let entry = this.heads[hash >>> this.shift]; entry !== NONE; entry = entries[entry + 2]) {
      const number = entries[entry];
      const start = starts[number] + entries[entry + 1];
      let at = 0;
      while (at < form.length && units[start + at] === form.charCodeAt(at)) at++;
      if (at === form.length && units[start + at] === 0 && !found.includes(number)) found.push(number);
    }
  }
}
