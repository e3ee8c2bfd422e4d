// The rules of one end of the word. A trie of what they append, read from that end inwards, leads to
// groups of rules that also strip the same letters, so that one search for the stem serves a whole group.
import type { RuleLine } from '../read/aff.js';
import { Trait } from '../settings.js';
import { reversed } from '../text.js';
import { buildTrie } from './build-trie.js';
import { holds, type LetterTest, parseCondition } from './condition.js';
import type { StringNumbering, StringPool } from './pools.js';
import { NONE, Trie } from './trie.js';

type Index = 'nodes' | 'groupStarts' | 'groupTraits';
type Column = 'ranks' | 'traits' | 'continuations' | 'strips';
/** Seldom read, so they are kept as narrow as they can be. */
type Texts = Record<'appends' | 'conditions' | 'morphologies', Uint8Array | Uint16Array | Int32Array>;
export type AffixArrays = Record<Index | Column, Int32Array> & Texts & { flags: Uint16Array };

function narrowed(column: Int32Array): Texts['appends'] {
  const highest = column.reduce((most, value) => Math.max(most, value), 0);
  return highest < 0x100 ? new Uint8Array(column) : highest < 0x10000 ? new Uint16Array(column) : column;
}

/** `traitsOf` gives a rule's traits, and `isSuffix` the end from which to read what it appends. */
export function packAffixes(
  rules: readonly RuleLine[],
  isSuffix: boolean,
  strings: StringNumbering,
  traitsOf: (rule: RuleLine) => number,
): AffixArrays {
  const ranks: number[] = [];
  const groupStarts: number[] = [];
  const groupTraits: number[] = [];
  const backwards = new Map<string, string>();
  const keyOf = (append: string): string =>
    backwards.get(append) ?? backwards.set(append, reversed(append)).get(append)!;
  const nodes = buildTrie(
    rules.map(({ append }) => (isSuffix ? keyOf(append) : append)),
    (indexes) => {
      const firstGroup = groupStarts.length;
      const byStrip = new Map<string, number[]>();
      // Of two rules that fit, Hunspell finds the later one.
      for (const index of indexes.toReversed()) {
        if (!byStrip.get(rules[index].strip)?.push(index)) byStrip.set(rules[index].strip, [index]);
      }
      for (const group of byStrip.values()) {
        groupStarts.push(ranks.length);
        groupTraits.push(
          group.reduce<number>((all, index) => all | traitsOf(rules[index]), Trait.HasHomonym),
        );
        for (const index of group) ranks.push(index);
      }
      groupTraits[groupTraits.length - 1] &= ~Trait.HasHomonym;
      return firstGroup;
    },
  );
  const column = (valueOf: (rule: RuleLine) => number): Int32Array =>
    new Int32Array(ranks.map((index) => valueOf(rules[index])));
  return {
    nodes,
    groupStarts: new Int32Array([...groupStarts, ranks.length]),
    groupTraits: new Int32Array(groupTraits),
    ranks: new Int32Array(ranks),
    flags: new Uint16Array(column((rule) => rule.flag)),
    traits: column(traitsOf),
    continuations: column((rule) => rule.continuation),
    strips: column((rule) => strings.numberOf(rule.strip)),
    appends: narrowed(column((rule) => strings.numberOf(rule.append))),
    conditions: narrowed(column((rule) => (rule.condition === '.' ? 0 : strings.numberOf(rule.condition)))),
    morphologies: narrowed(column((rule) => strings.numberOf(rule.morphology))),
  };
}

export class AffixTable {
  readonly trie: Trie;
  /** The first rule of each group. */
  readonly groupStarts: Int32Array;
  /** The traits that any rule of a group has, and HasHomonym if the next group appends the same letters. */
  readonly groupTraits: Int32Array;
  /** Where each rule stands in the file. */
  readonly ranks: Int32Array;
  readonly flags: Uint16Array;
  readonly traits: Int32Array;
  readonly continuations: Int32Array;
  readonly strips: Int32Array;
  private readonly tests = new Map<number, LetterTest[]>();
  private classes?: Map<number, number[]>;

  constructor(
    private readonly arrays: AffixArrays,
    private readonly strings: StringPool,
    readonly isSuffix: boolean,
    /** COMPLEXPREFIXES: words are kept backwards, though conditions stay as they were written. */
    private readonly isMirrored: boolean,
  ) {
    this.trie = new Trie(arrays.nodes);
    this.groupStarts = arrays.groupStarts;
    this.groupTraits = arrays.groupTraits;
    this.ranks = arrays.ranks;
    this.flags = arrays.flags;
    this.traits = arrays.traits;
    this.continuations = arrays.continuations;
    this.strips = arrays.strips;
  }

  get size(): number {
    return this.flags.length;
  }

  /** The next group that appends the same letters, or NONE. */
  nextGroup(group: number): number {
    return this.groupTraits[group] & Trait.HasHomonym ? group + 1 : NONE;
  }

  strip(rule: number): string {
    return this.strings.text(this.strips[rule]);
  }

  append(rule: number): string {
    return this.strings.text(this.arrays.appends[rule]);
  }

  condition(rule: number): string {
    return this.strings.text(this.arrays.conditions[rule]) || '.';
  }

  morphology(rule: number): string {
    return this.strings.text(this.arrays.morphologies[rule]);
  }

  /** Whether the rule's condition holds for the word that it is put on. */
  fits(rule: number, codes: Uint16Array, length: number): boolean {
    const condition = this.arrays.conditions[rule];
    if (condition === 0) return true;
    let tests = this.tests.get(condition);
    if (!tests) {
      tests = parseCondition(this.strings.text(condition));
      this.tests.set(condition, this.isSuffix === this.isMirrored ? tests : tests.reverse());
    }
    return holds(tests, codes, length, this.isSuffix ? -1 : 1);
  }

  /** The rules of a class, in the order of the file. */
  rulesOf(flag: number): readonly number[] {
    if (!this.classes) {
      this.classes = new Map();
      const inFileOrder = new Int32Array(this.size);
      this.ranks.forEach((rank, rule) => (inFileOrder[rank] = rule));
      for (const rule of inFileOrder) {
        if (!this.classes.get(this.flags[rule])?.push(rule)) this.classes.set(this.flags[rule], [rule]);
      }
    }
    return this.classes.get(flag) ?? [];
  }
}
