// A Hunspell dictionary as a word graph, never expanded: a trie of prefixes links to the trie of stems, and
// each stem links to the tries of the suffix classes that its flags name. A suffix that strips letters
// links from the node where those letters begin. Whether a prefix suits a stem is left to the speller.
import type { DictionaryView } from '@lexmill/hunspell/internal';
import { memo } from './grouping.js';
import { NONE, type Stems, stemsOf } from './hunspell-stems.js';
import { JOINT_COST, MAY_GO_ON, NEVER_OFFERED, type SuffixGroup, SuffixTries } from './hunspell-suffixes.js';
import { lazyTrie } from './lazy-trie.js';
import { ANY_LETTERS, foldUnit, GraphNode, letterBit } from './word-graph.js';

const DEFAULT_COMPOUND_MIN = 3;
/** Finding the letters below a node is given up after this many nodes: by then it has nearly all. */
const MOST_SURVEYED = 40;

class HunspellGraph {
  readonly root = new GraphNode(undefined);
  private readonly stems: Stems;
  private readonly stemRoots = new Map<string, GraphNode>();
  private readonly bitsByFlagSet: Record<number, number> = {};
  private readonly suffixes: SuffixTries;

  constructor(
    private readonly view: DictionaryView,
    prefixCost: number,
  ) {
    this.stems = stemsOf(view);
    this.suffixes = new SuffixTries(view.suffixes, this.root);
    this.root.addLink(this.stemRoot([]), 0);
    if (view.prefixes.length > 0) this.root.addLink(this.prefixTrie(prefixCost, view.isMirrored), 0);
  }

  private prefixTrie(letterCost: number, mayRepeat: boolean): GraphNode {
    const rules = this.view.prefixes;
    const inner = mayRepeat ? this.prefixTrie(letterCost, false) : undefined;
    return lazyTrie(
      rules.map(({ append }) => append),
      {
        onEnd: (node, index) => {
          const { strip, append, continuation } = rules[index];
          const granted = continuation.filter((flag) => this.suffixes.suffixesByFlag.has(flag));
          const cost = letterCost * Math.max(1, append.length);
          for (const next of [this.stemRoot(granted), continuation.length > 0 ? inner : undefined]) {
            const rest = next?.after(strip);
            if (rest) node.addLink(rest, cost);
          }
        },
      },
    );
  }

  /** The stems, each as if it also had the suffix flags that a prefix has `granted`. */
  private stemRoot(granted: readonly number[]): GraphNode {
    const { stems } = this;
    const hasSuffixes = this.suffixes.suffixesByFlag.size > 0;
    const groupsByFlagSet = new Map<number, Map<string, SuffixGroup[]>>();
    const groupsOf = (entry: number): Map<string, SuffixGroup[]> =>
      memo(groupsByFlagSet, this.view.flagSetOf(entry), () =>
        this.suffixes.groupsFor([...this.view.flagsOf(entry), ...granted]),
      );

    const fill = (node: GraphNode): void => {
      const first = stems.firstChild(node.place);
      const children: GraphNode[] = [];
      let letters = '';
      for (let child = first, end = first + stems.childCount(node.place); child < end; child++) {
        const letter = String.fromCharCode(stems.label(child));
        letters += letter;
        const next = new GraphNode(fill, child, node.depth + 1);
        if (hasSuffixes) next.text = node.text + letter;
        if (node.depth > 1 && granted.length === 0) next.letterBits = this.letterBitsBelow(child);
        children.push(next);
      }
      node.setArcs(letters, children);
      this.endStems(node);
      if (!hasSuffixes) return;
      const groups: SuffixGroup[] = [];
      this.collectSuffixes(node.text, '', node.place, this.suffixes.strips, groupsOf, groups);
      if (groups.length > 0) node.addLink(this.suffixes.merged(groups, true), 0);
    };
    return memo(this.stemRoots, granted.join(), () => new GraphNode(fill));
  }

  private letterBitsBelow(top: number): number {
    const { view, stems } = this;
    const places = [top];
    let bits = 0;
    for (const place of places) {
      for (let entry = stems.value(place); entry !== NONE; entry = view.nextHomonym(entry)) {
        bits |= view.traitsOf(entry) & MAY_GO_ON ? ANY_LETTERS : this.suffixBitsOf(entry);
      }
      const first = stems.firstChild(place);
      const end = first + stems.childCount(place);
      if (bits === ANY_LETTERS || places.length + end - first > MOST_SURVEYED) return ANY_LETTERS;
      for (let child = first; child < end; child++) {
        bits |= letterBit(foldUnit(stems.label(child)));
        places.push(child);
      }
    }
    return bits;
  }

  private suffixBitsOf(entry: number): number {
    return (this.bitsByFlagSet[this.view.flagSetOf(entry)] ??= this.view
      .flagsOf(entry)
      .reduce((bits, flag) => bits | this.suffixes.letterBitsOf(flag), 0));
  }

  private endStems(node: GraphNode): void {
    const { view } = this;
    for (let entry = this.stems.value(node.place); entry !== NONE; entry = view.nextHomonym(entry)) {
      const traits = view.traitsOf(entry);
      if (traits & NEVER_OFFERED) continue;
      node.isFinal = true;
      const isLongEnough = node.depth >= (view.settings.COMPOUNDMIN ?? DEFAULT_COMPOUND_MIN);
      if (traits & MAY_GO_ON && isLongEnough) node.addLink(this.root, JOINT_COST);
    }
  }

  /** Walks the stems and the strips together, to find the suffixes that can follow `kept`. */
  private collectSuffixes(
    kept: string,
    strip: string,
    place: number,
    strips: GraphNode,
    groupsOf: (entry: number) => Map<string, SuffixGroup[]>,
    found: SuffixGroup[],
  ): void {
    const { view, stems } = this;
    const { isFinal, letters, targets } = strips.open();
    for (let entry = isFinal ? stems.value(place) : NONE; entry !== NONE; entry = view.nextHomonym(entry)) {
      if (view.traitsOf(entry) & NEVER_OFFERED) continue;
      for (const group of groupsOf(entry).get(strip) ?? []) {
        if (view.withSuffix(kept + strip, group.rules[0]) !== undefined && !found.includes(group))
          found.push(group);
      }
    }
    for (let arc = 0; arc < letters.length; arc++) {
      const child = stems.child(place, letters.charCodeAt(arc));
      if (child !== NONE)
        this.collectSuffixes(kept, strip + letters[arc], child, targets[arc], groupsOf, found);
    }
  }
}

/** Each letter of a prefix costs `prefixCost`. */
export function hunspellGraph(view: DictionaryView, prefixCost: number): GraphNode {
  return new HunspellGraph(view, prefixCost).root;
}
