// Checks a batch of words in one loop, for a dictionary that has only prefixes, as Hspell's does. It makes no
// strings, and leaves to the Checker every word that needs cleaning, recasing or breaking.
import { Trait } from '../settings.js';
import { NONE, ROOT } from '../tables/trie.js';
import type { Checker } from './checker.js';
import { LONGEST_PLAIN, PLAIN } from './plain-letters.js';

export const Verdict = { Wrong: 0, Right: 1, Undecided: 2 } as const;

const DECISIVE = Trait.Forbidden | Trait.OnlyInCompound | Trait.Warn;

export class Sieve {
  private readonly codes = new Uint16Array(LONGEST_PLAIN);
  private readonly stem = new Uint16Array(LONGEST_PLAIN);

  private constructor(private readonly checker: Checker) {}

  static for(checker: Checker): Sieve | undefined {
    const { prefixes, suffixes, isMirrored } = checker.tables;
    const isSimple = prefixes.strips.every(
      (strip, rule) => strip === 0 && !(prefixes.traits[rule] & ~Trait.CrossProduct),
    );
    return isSimple && suffixes.size === 0 && !isMirrored && !checker.compounds.exist
      ? new Sieve(checker)
      : undefined;
  }

  /** `bytes` are words in UTF-8, each followed by a zero. */
  sift(bytes: Uint8Array, verdicts: Uint8Array): void {
    const { codes } = this;
    const { letters } = this.checker;
    const letterKinds = letters.kinds;
    for (let index = 0, at = 0; index < verdicts.length; index++) {
      let length = 0;
      let kinds = 0;
      for (let code; (code = bytes[at++]) !== 0; length++) {
        if (code >= 0x80) code = code >> 5 === 6 ? ((code & 31) << 6) | (bytes[at++] & 63) : 0;
        kinds |= letterKinds[code] || letters.kindOf(code);
        if (length < LONGEST_PLAIN) codes[length] = code;
      }
      verdicts[index] = kinds === PLAIN && length <= LONGEST_PLAIN ? this.judge(length) : Verdict.Undecided;
    }
  }

  /** The same for one word. */
  verdictOn(word: string): number {
    const { codes } = this;
    const { letters } = this.checker;
    if (word.length > LONGEST_PLAIN) return Verdict.Undecided;
    let kinds = 0;
    for (let at = 0; at < word.length; at++) {
      const code = (codes[at] = word.charCodeAt(at));
      kinds |= letters.kinds[code] || letters.kindOf(code);
    }
    return kinds === PLAIN ? this.judge(word.length) : Verdict.Undecided;
  }

  /** Cuts the word after each of its prefixes, the shortest first. */
  private judge(length: number): number {
    const { codes } = this;
    const { prefixes, stems } = this.checker.tables;
    for (
      let cut = 0, prefix = ROOT;
      cut < length && prefix !== NONE;
      prefix = prefixes.trie.child(prefix, codes[cut++])
    ) {
      const group = prefixes.trie.value(prefix);
      if (cut > 0 && group === NONE) continue;
      let node = ROOT;
      for (let at = cut; at < length && node !== NONE; at++) node = stems.trie.child(node, codes[at]);
      const first = node === NONE ? NONE : stems.trie.value(node);
      if (first === NONE) continue;
      let isBare = false;
      for (let entry = first; entry !== NONE; entry = stems.next(entry)) {
        if (stems.traits(entry) & DECISIVE) return Verdict.Undecided;
        if (cut === 0 && !(stems.traits(entry) & Trait.NeedAffix)) isBare = true;
      }
      if (isBare || (group !== NONE && this.takes(first, group, cut, length))) return Verdict.Right;
    }
    return Verdict.Wrong;
  }

  /** Whether a rule of `group` goes on the stem that starts at `cut`, whose first entry is `entry`. */
  private takes(entry: number, group: number, cut: number, length: number): boolean {
    const { prefixes, stems, flagSets } = this.checker.tables;
    const { groupStarts, flags } = prefixes;
    for (let at = cut; at < length; at++) this.stem[at - cut] = this.codes[at];
    for (; entry !== NONE; entry = stems.next(entry)) {
      const set = stems.flagSet(entry);
      for (let rule = groupStarts[group]; rule < groupStarts[group + 1]; rule++) {
        if (flagSets.has(set, flags[rule]) && prefixes.fits(rule, this.stem, length - cut)) return true;
      }
    }
    return false;
  }
}
