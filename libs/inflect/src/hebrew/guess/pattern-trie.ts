/** In a pattern, any one letter. */
export const ANY_LETTER = '?';
/** At the start of a pattern, any two letters or more. */
export const ANY_STEM = '*';

interface TrieNode<T> {
  readonly next: Map<number, TrieNode<T>>;
  any?: TrieNode<T>;
  /** Patterns that start here, and patterns that have any stem before this point. */
  readonly whole: T[];
  readonly afterStem: T[];
}

const newNode = <T>(): TrieNode<T> => ({ next: new Map(), whole: [], afterStem: [] });

/** Finds all the patterns that a word fits in one walk. It reads from the end, where Hebrew inflects. */
export class PatternTrie<T> {
  private readonly root = newNode<T>();

  add(pattern: string, value: T): void {
    const hasStem = pattern[0] === ANY_STEM;
    let node = this.root;
    for (let at = pattern.length - 1; at >= Number(hasStem); at--) {
      const code = pattern.charCodeAt(at);
      if (pattern[at] === ANY_LETTER) node = node.any ??= newNode();
      else node = node.next.get(code) ?? node.next.set(code, newNode()).get(code)!;
    }
    (hasStem ? node.afterStem : node.whole).push(value);
  }

  /** Adds the value of each pattern that `word` fits to `found`. */
  find(word: string, found: T[] = [], node = this.root, left = word.length): T[] {
    if (left >= 2) for (const value of node.afterStem) found.push(value);
    if (left === 0) {
      for (const value of node.whole) found.push(value);
      return found;
    }
    const exact = node.next.get(word.charCodeAt(left - 1));
    if (exact) this.find(word, found, exact, left - 1);
    return node.any ? this.find(word, found, node.any, left - 1) : found;
  }
}
