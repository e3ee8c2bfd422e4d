// Numbered strings in flat arrays, which a file or another thread can use as they are.

export const ABSENT = -1;

export interface VocabularyArrays {
  /** The strings in UTF-16, each followed by a line feed. */
  readonly letters: Uint16Array;
  /** Where each starts, and where the last ends. */
  readonly starts: Uint32Array;
  /** A hash table of their numbers plus one, at most half full. */
  readonly slots: Uint32Array;
}

/** FNV-1a. Stored files depend on it. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 1;
}

export class Vocabulary {
  constructor(readonly arrays: VocabularyArrays) {}

  /** Numbers distinct strings by their place. */
  static of(words: readonly string[]): Vocabulary {
    const starts = new Uint32Array(words.length + 1);
    words.forEach((word, number) => (starts[number + 1] = starts[number] + word.length + 1));
    const letters = new Uint16Array(starts[words.length]).fill('\n'.charCodeAt(0));
    const slots = new Uint32Array(2 * words.length + 1);
    words.forEach((word, number) => {
      for (let at = 0; at < word.length; at++) letters[starts[number] + at] = word.charCodeAt(at);
      let slot = hashOf(word) % slots.length;
      while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
      slots[slot] = number + 1;
    });
    return new Vocabulary({ letters, starts, slots });
  }

  get size(): number {
    return this.arrays.starts.length - 1;
  }

  /** Or ABSENT. */
  numberOf(word: string): number {
    const { letters, starts, slots } = this.arrays;
    for (let slot = hashOf(word) % slots.length; slots[slot] !== 0; slot = (slot + 1) % slots.length) {
      const number = slots[slot] - 1;
      const start = starts[number];
      if (starts[number + 1] - start - 1 !== word.length) continue;
      let at = 0;
      while (at < word.length && letters[start + at] === word.charCodeAt(at)) at++;
      if (at === word.length) return number;
    }
    return ABSENT;
  }

  words(): string[] {
    return new TextDecoder('utf-16le').decode(this.arrays.letters).split('\n').slice(0, -1);
  }
}
