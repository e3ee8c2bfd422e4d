// A Hunspell dictionary as a word graph, never expanded: a trie of prefixes links to the trie of stems, and
// each stem links to the tries of the suffix classes that its flags name. A suffix that strips letters
// links from the node where those letters begin. Whether a prefix suits a stem is left to the speller.
import type { DictionaryView } from '@lexmill/hunspell/internal';
import { memo } from './grouping.js';
import { NONE, type Stems, stemsOf } from './hunspell-stems.js';
import {
  JOINT_COST,
  MAY_GO_ON,
  NEVER_OFFERED,
  type Strip,
  type SuffixGroup,
  SuffixTries,
} from './hunspell-suffixes.js';
import { addTrie } from './lazy-trie.js';
import { ANY_LETTERS, foldUnit, letterBit } from './letters.js';
import type { Outline, WordGraph } from './word-graph.js';

const DEFAULT_COMPOUND_MIN = 3;
/** Finding the letters below a node is given up after this many nodes: by then it has nearly all. */
const MOST_SURVEYED = 24;

type GroupsOf = (entry: number) => Map<string, SuffixGroup[]>;

class HunspellGraph {
  readonly root: number;
  private readonly stems: Stems;
  private readonly suffixes: SuffixTries;
  private readonly stemRoots = new Map<string, number>();
  private readonly bitsByFlagSet = new Map<number, number>();
  private readonly surveyed = new Int32Array(MOST_SURVEYED);

  constructor(
    private readonly graph: WordGraph,
    private readonly view: DictionaryView,
    prefixCost: number,
  ) {
    this.root = graph.addNode(
      graph.addFiller((outline) => {
        outline.addLink(this.stemRoot([]), 0);
        if (view.prefixes.length > 0) outline.addLink(this.prefixTrie(prefixCost, view.isMirrored), 0);
      }),
    );
    this.stems = stemsOf(view);
    this.suffixes = new SuffixTries(graph, view.suffixes, this.root);
  }

  private prefixTrie(letterCost: number, mayRepeat: boolean): number {
    const { graph } = this;
    const rules = this.view.prefixes;
    const inner = mayRepeat ? [this.prefixTrie(letterCost, false)] : [];
    const onEnd = (outline: Outline, index: number): void => {
      const { strip, append, continuation } = rules[index];
      const granted = continuation.filter((flag) => this.suffixes.suffixesByFlag.has(flag));
      for (const next of [this.stemRoot(granted), ...inner]) {
        const rest = graph.after(next, strip);
        if (rest !== undefined) outline.addLink(rest, letterCost * Math.max(1, append.length));
      }
    };
    return addTrie(
      graph,
      rules.map(({ append }) => append),
      { onEnd },
    );
  }

  /** The stems, each as if it also had the suffix flags that a prefix has `granted`. */
  private stemRoot(granted: readonly number[]): number {
    return memo(this.stemRoots, granted.join(), () => {
      const { graph, stems, view, suffixes } = this;
      const groupsByFlagSet = new Map<number, Map<string, SuffixGroup[]>>();
      const groupsOf: GroupsOf = (entry) =>
        memo(groupsByFlagSet, view.flagSetOf(entry), () =>
          suffixes.groupsFor([...view.flagsOf(entry), ...granted]),
        );
      // A node's detail is the index here of what its parent spells.
      const texts: string[] = [];
      const filler: number = graph.addFiller((outline, place, parent) => {
        const text = parent === NONE ? '' : texts[parent] + String.fromCharCode(stems.label(place));
        const first = stems.firstChild(place);
        const end = first + stems.childCount(place);
        if (end > first) texts.push(text);
        for (let child = first; child < end; child++) {
          const bits = text.length > 1 && granted.length === 0 ? this.letterBitsBelow(child) : ANY_LETTERS;
          outline.addArc(stems.label(child), graph.addNode(filler, child, texts.length - 1, bits));
        }
        this.endStems(outline, place, text.length);
        if (suffixes.suffixesByFlag.size === 0) return;
        const groups: SuffixGroup[] = [];
        this.collectSuffixes(text, place, suffixes.strips, groupsOf, groups);
        if (groups.length > 0) outline.addLink(suffixes.merged(groups, true), 0);
      });
      return graph.addNode(filler, 0, NONE);
    });
  }

  private letterBitsBelow(top: number): number {
    const { view, stems, surveyed } = this;
    let bits = 0;
    surveyed[0] = top;
    for (let done = 0, found = 1; done < found; done++) {
      const place = surveyed[done];
      for (let entry = stems.value(place); entry !== NONE; entry = view.nextHomonym(entry)) {
        bits |= view.traitsOf(entry) & MAY_GO_ON ? ANY_LETTERS : this.suffixBitsOf(entry);
      }
      const first = stems.firstChild(place);
      const end = first + stems.childCount(place);
      if (bits === ANY_LETTERS || found + end - first > MOST_SURVEYED) return ANY_LETTERS;
      for (let child = first; child < end; child++) {
        bits |= letterBit(foldUnit(stems.label(child)));
        surveyed[found++] = child;
      }
    }
    return bits;
  }

  private suffixBitsOf(entry: number): number {
    const { view, suffixes } = this;
    if (suffixes.suffixesByFlag.size === 0) return 0;
    return memo(this.bitsByFlagSet, view.flagSetOf(entry), () =>
      view.flagsOf(entry).reduce((bits, flag) => bits | suffixes.letterBitsOf(flag), 0),
    );
  }

  private endStems(outline: Outline, place: number, length: number): void {
    const { view } = this;
    for (let entry = this.stems.value(place); entry !== NONE; entry = view.nextHomonym(entry)) {
      const traits = view.traitsOf(entry);
      if (traits & NEVER_OFFERED) continue;
      outline.isFinal = true;
      if (traits & MAY_GO_ON && length >= (view.settings.COMPOUNDMIN ?? DEFAULT_COMPOUND_MIN))
        outline.addLink(this.root, JOINT_COST);
    }
  }

  /** Walks the stems and the strips together, to find the suffixes that can follow `kept`. */
  private collectSuffixes(
    kept: string,
    place: number,
    strip: Strip,
    groupsOf: GroupsOf,
    found: SuffixGroup[],
  ): void {
    const { view, stems } = this;
    for (
      let entry = strip.isUsed ? stems.value(place) : NONE;
      entry !== NONE;
      entry = view.nextHomonym(entry)
    ) {
      if (view.traitsOf(entry) & NEVER_OFFERED) continue;
      for (const group of groupsOf(entry).get(strip.text) ?? []) {
        if (view.withSuffix(kept + strip.text, group.rules[0]) !== undefined && !found.includes(group))
          found.push(group);
      }
    }
    if (strip.longer.size === 0) return;
    for (let child = stems.firstChild(place), end = child + stems.childCount(place); child < end; child++) {
      const longer = strip.longer.get(stems.label(child));
      if (longer) this.collectSuffixes(kept, child, longer, groupsOf, found);
    }
  }
}

/** Adds the dictionary's words and gives their root. Each letter of a prefix costs `prefixCost`. */
export function addHunspell(graph: WordGraph, view: DictionaryView, prefixCost: number): number {
  return new HunspellGraph(graph, view, prefixCost).root;
}
