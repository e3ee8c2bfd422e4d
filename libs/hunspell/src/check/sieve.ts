// Decides most words several times faster than the Checker, in WebAssembly and without making a string. It knows
// letter case, affixes and plain breaks, and leaves to the Checker every word that needs more than those.
import type { AffixTable } from '../tables/affixes.js';
import type { Checker } from './checker.js';
import { type SieveModule, startSieve } from './sieve-module.js';

/** A word that the sieve calls wrong is merely missing, and never forbidden. */
export const Verdict = { Wrong: 0, Right: 1, Undecided: 2 } as const;

export interface Sifted {
  readonly verdicts: Uint8Array;
  /** Where each word's zero stands. */
  readonly ends: Uint32Array;
}

/** The Checker gets through this many words in the time that the sieve takes to start. */
const WORDS_BEFORE_START = 500;
/** And one more for so many rules or nodes, which have to be copied. */
const RULES_PER_WORD = 4;
const NODES_PER_WORD = 1000;

/**
 * The sieve reads words from their start, and takes each UTF-16 unit of a stem for a letter. Where any word
 * might be a compound, it would leave too many to the Checker to be of use.
 */
function suitsSieve({ tables, compounds }: Checker): boolean {
  const { isMirrored, prefixes, suffixes } = tables;
  const stripsPairs = (table: AffixTable): boolean =>
    table.groupTraits.some((_, group) => /[\ud800-\udfff]/.test(table.strip(table.groupStarts[group])));
  if (isMirrored || compounds.existByFlags) return false;
  return !stripsPairs(prefixes) && !stripsPairs(suffixes);
}

export class Sieve {
  /** Null if it cannot start. */
  private module?: SieveModule | null;
  private wordsToWait = 0;
  /** How often the stems had been edited when the module was due to start. */
  private edits = -1;

  private constructor(private readonly checker: Checker) {}

  static for(checker: Checker): Sieve | undefined {
    return suitsSieve(checker) ? new Sieve(checker) : undefined;
  }

  /** `bytes` are `count` words in UTF-8, each followed by a zero. */
  sift(bytes: Uint8Array, count: number): Sifted {
    const verdicts = new Uint8Array(count).fill(Verdict.Undecided);
    const ends = new Uint32Array(count);
    const module = this.moduleFor(count);
    for (let index = 0, at = 0; index < count; at = ends[index - 1] + 1) {
      const length = module ? bytes.subarray(at, at + module.batch.length).lastIndexOf(0) + 1 : 0;
      if (!module || length === 0) {
        ends[index++] = bytes.indexOf(0, at);
        continue;
      }
      module.batch.set(bytes.subarray(at, at + length));
      const words = module.sift(length, at);
      verdicts.set(module.verdicts.subarray(0, words), index);
      ends.set(module.ends.subarray(0, words), index);
      index += words;
    }
    return { verdicts, ends };
  }

  /** The same for one word. */
  verdictOn(word: string): number {
    const module = this.moduleFor(1);
    const { length } = word;
    if (!module || length > module.word.length) return Verdict.Undecided;
    const codes = module.word;
    for (let at = 0; at < length; at++) codes[at] = word.charCodeAt(at);
    return module.judge(length);
  }

  /** Starts the module once it has been asked about enough words since the last edit. */
  private moduleFor(words: number): SieveModule | null | undefined {
    if (this.edits !== this.checker.tables.stems.edits) this.reset();
    if (this.module === undefined && (this.wordsToWait -= words) <= 0) this.start();
    return this.module;
  }

  private reset(): void {
    const { stems, prefixes, suffixes } = this.checker.tables;
    const copying =
      (prefixes.size + suffixes.size) / RULES_PER_WORD + stems.trie.nodes.length / 4 / NODES_PER_WORD;
    this.edits = stems.edits;
    this.module = undefined;
    this.wordsToWait = WORDS_BEFORE_START + Math.ceil(copying);
  }

  private start(): void {
    try {
      this.module = startSieve(this.checker);
    } catch (error) {
      // A page's policy may forbid WebAssembly, and a limit on address space may leave it no memory.
      if (typeof WebAssembly === 'object' && error instanceof WebAssembly.LinkError) throw error;
      this.module = null;
    }
  }
}
