// Start here: a grammar becomes a table of prefixes, which splits words and joins them again.
import { derive } from './derive.js';
import type { Grammar } from './grammar.js';

export interface Prefix {
  readonly text: string;
  /** The bits of all its derivations. */
  readonly provides: number;
}

/** A way to cut a word. It is legal when `form` exists and needs one of the bits in `provides`. */
export interface Split {
  readonly prefix: string;
  /** As the lexicon has it: a doubled first letter is single again. */
  readonly form: string;
  readonly provides: number;
}

/** A table as plain data, which is how compiled lexicons store it. */
export interface PrefixData {
  readonly bitNames: readonly string[];
  readonly doubled: string;
  readonly prefixes: readonly Prefix[];
}

interface TrieNode {
  prefix?: Prefix;
  readonly next: Map<number, TrieNode>;
}

export class PrefixTable implements PrefixData {
  readonly bitNames: readonly string[];
  readonly doubled: string;
  /** In code-point order, so the empty prefix comes first. */
  readonly prefixes: readonly Prefix[];
  private readonly root: TrieNode = { next: new Map() };

  constructor({ bitNames, doubled, prefixes }: PrefixData) {
    this.bitNames = bitNames;
    this.doubled = doubled;
    this.prefixes = prefixes.toSorted((a, b) => (a.text < b.text ? -1 : 1));
    for (const prefix of prefixes) {
      let node = this.root;
      for (let at = 0; at < prefix.text.length; at++) {
        const code = prefix.text.charCodeAt(at);
        if (!node.next.has(code)) node.next.set(code, { next: new Map() });
        node = node.next.get(code)!;
      }
      node.prefix = prefix;
    }
  }

  /** `switches` turn on the alternatives marked `if NAME`. */
  static fromGrammar(grammar: Grammar, switches: readonly string[] = []): PrefixTable {
    const bits = new Map<string, number>();
    for (const { text, provides } of derive(grammar, switches))
      bits.set(text, provides | (bits.get(text) ?? 0));
    return new PrefixTable({
      ...grammar,
      prefixes: Array.from(bits, ([text, provides]) => ({ text, provides })),
    });
  }

  /** The bits of a prefix; 0 when `text` is none. */
  provides(text: string): number {
    let node: TrieNode | undefined = this.root;
    for (let at = 0; node && at < text.length; at++) node = node.next.get(text.charCodeAt(at));
    return node?.prefix?.provides ?? 0;
  }

  namesOf(bits: number): string[] {
    return this.bitNames.filter((_, index) => bits & (1 << index));
  }

  /** How a prefix and a form are written together: ha- and vaad give הוועד. */
  attach(prefix: string, form: string): string {
    return this.doubles(prefix, form[0]) && form[1] !== form[0] ? prefix + form[0] + form : prefix + form;
  }

  /** Every prefix and non-empty form that `attach` joins to `word`, shortest prefix first. */
  splits(word: string): Split[] {
    const splits: Split[] = [];
    this.someSplit(word, ({ text, provides }, start) => {
      splits.push({ prefix: text, form: word.slice(start), provides });
      return false;
    });
    return splits;
  }

  /** `splits` for hot loops: the form is `word` from `start` on. Stops at the first that passes `test`. */
  someSplit(word: string, test: (prefix: Prefix, start: number) => boolean): boolean {
    let node: TrieNode | undefined = this.root;
    for (let at = 0; node && at < word.length; node = node.next.get(word.charCodeAt(at++))) {
      const { prefix } = node;
      if (!prefix) continue;
      const first = word[at];
      if (this.doubles(prefix.text, first)) {
        if (word[at + 1] !== first) continue;
        if (word[at + 2] !== first && test(prefix, at + 1)) return true;
      }
      if (test(prefix, at)) return true;
    }
    return false;
  }

  private doubles(prefix: string, first: string): boolean {
    return prefix !== '' && this.doubled.includes(first) && !prefix.endsWith(first);
  }
}
