import { type AffixRule, Trait } from '@lexmill/hunspell/internal';
import { groupBy, memo } from './grouping.js';
import { addTrie } from './lazy-trie.js';
import { ANY_LETTERS, letterBitsOf } from './letters.js';
import type { WordGraph } from './word-graph.js';

export const NEVER_OFFERED = Trait.Forbidden | Trait.NoSuggest | Trait.CapitalsOnly;
export const MAY_GO_ON = Trait.Compound | Trait.CompoundBegin | Trait.CompoundMiddle | Trait.InCompoundRule;
/** Each joint makes a compound less likely than a listed word; a second suffix does so a little. */
export const JOINT_COST = 45;
const SECOND_SUFFIX_COST = 5;

/** The rules of one flag that strip the same letters under the same condition. */
export interface SuffixGroup {
  readonly id: number;
  readonly rules: AffixRule[];
}

/** A node in the trie of the strings that suffixes strip. */
export interface Strip {
  readonly text: string;
  readonly longer: Map<number, Strip>;
  isUsed: boolean;
}

const stripOf = (text: string): Strip => ({ text, longer: new Map(), isUsed: false });

/**
 * A second suffix may strip more than the first added, and so cut into the stem. Each such pair becomes one
 * rule, under the first one's flag and condition.
 */
function composedRules(rules: readonly AffixRule[], byFlag: ReadonlyMap<number, AffixRule[]>): AffixRule[] {
  const strippingByFlag = new Map<number, Map<string, AffixRule[]>>();
  const strippingOf = (flag: number): Map<string, AffixRule[]> =>
    memo(strippingByFlag, flag, () =>
      groupBy(byFlag.get(flag)?.filter(({ strip }) => strip !== '') ?? [], ({ strip }) => strip),
    );
  const composed: AffixRule[] = [];
  for (const first of rules) {
    for (const flag of first.continuation) {
      for (const [strip, seconds] of strippingOf(flag)) {
        if (strip.length <= first.append.length || !strip.endsWith(first.append)) continue;
        const cut = strip.slice(0, strip.length - first.append.length) + first.strip;
        for (const { append, traits } of seconds)
          composed.push({ ...first, strip: cut, append, traits, continuation: [] });
      }
    }
  }
  return composed;
}

/** A dictionary's suffixes as tries, each built when a stem first needs it. */
export class SuffixTries {
  readonly strips = stripOf('');
  readonly suffixesByFlag: Map<number, AffixRule[]>;
  private readonly groupsByFlag = new Map<number, Map<string, SuffixGroup[]>>();
  private readonly groupsByContinuation = new Map<readonly number[], Map<string, SuffixGroup[]>>();
  private readonly bitsByFlag = new Map<number, number>();
  private readonly suffixTries = new Map<number, number>();
  private readonly mergedTries = new Map<string, number>();
  private groupCount = 0;

  /** The next part of a compound starts at `root`. */
  constructor(
    private readonly graph: WordGraph,
    rules: readonly AffixRule[],
    private readonly root: number,
  ) {
    this.suffixesByFlag = groupBy(rules, ({ flag }) => flag);
    const composed = composedRules(rules, this.suffixesByFlag);
    for (const rule of composed) this.suffixesByFlag.get(rule.flag)!.push(rule);
    for (const { strip } of rules.concat(composed)) {
      let node = this.strips;
      for (let at = 0; at < strip.length; at++)
        node = memo(node.longer, strip.charCodeAt(at), () => stripOf(strip.slice(0, at + 1)));
      node.isUsed = true;
    }
  }

  /** The letters that can follow a stem with this flag. */
  letterBitsOf(flag: number): number {
    return memo(this.bitsByFlag, flag, () => {
      const rules = this.suffixesByFlag.get(flag) ?? [];
      if (rules.some(({ continuation }) => continuation.length > 0)) return ANY_LETTERS;
      return rules.reduce((bits, { append }) => bits | letterBitsOf(append), 0);
    });
  }

  /** The suffix groups of some flags, by what they strip. */
  groupsFor(flags: readonly number[]): Map<string, SuffixGroup[]> {
    const byStrip = new Map<string, SuffixGroup[]>();
    for (const flag of flags) {
      for (const [strip, groups] of this.groupsOfFlag(flag))
        byStrip.set(strip, [...(byStrip.get(strip) ?? []), ...groups]);
    }
    return byStrip;
  }

  private groupsOfFlag(flag: number): Map<string, SuffixGroup[]> {
    return memo(this.groupsByFlag, flag, () => {
      const byStrip = new Map<string, SuffixGroup[]>();
      for (const [strip, alike] of groupBy(this.suffixesByFlag.get(flag) ?? [], (rule) => rule.strip)) {
        const byCondition = groupBy(alike, ({ condition }) => condition).values();
        byStrip.set(
          strip,
          Array.from(byCondition, (rules) => ({ id: this.groupCount++, rules })),
        );
      }
      return byStrip;
    });
  }

  /** One trie for several groups. */
  merged(groups: readonly SuffixGroup[], isFirst: boolean): number {
    const keys = groups.map(({ id }) => 2 * id + Number(isFirst));
    return memo(this.mergedTries, keys.join(), () =>
      this.graph.addMerged(
        groups.map(({ rules }, at) =>
          memo(this.suffixTries, keys[at], () => this.suffixTrie(rules, isFirst)),
        ),
      ),
    );
  }

  /** A first suffix may take a second, which begins where the letters that it strips would. */
  private suffixTrie(rules: readonly AffixRule[], isFirst: boolean): number {
    const texts = rules.map(({ append }) => append);
    const seconds: SuffixGroup[][] = [];
    for (const { append, continuation } of isFirst ? rules : []) {
      if (continuation.length === 0) continue;
      for (const [strip, groups] of memo(this.groupsByContinuation, continuation, () =>
        this.groupsFor(continuation),
      )) {
        if (!append.endsWith(strip)) continue;
        texts.push(append.slice(0, append.length - strip.length));
        seconds.push(groups);
      }
    }
    return addTrie(this.graph, texts, {
      onEnd: (outline, index) => {
        if (index >= rules.length)
          return outline.addLink(this.merged(seconds[index - rules.length], false), SECOND_SUFFIX_COST);
        const { traits } = rules[index];
        outline.isFinal ||= (traits & NEVER_OFFERED) === 0;
        if (traits & (MAY_GO_ON | Trait.CompoundPermit)) outline.addLink(this.root, JOINT_COST);
      },
    });
  }
}
