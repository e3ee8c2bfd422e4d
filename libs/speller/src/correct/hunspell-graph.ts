// A Hunspell dictionary as a word graph, never expanded: a trie of prefixes links to the trie of stems, and
// each stem links to the tries of the suffix classes that its flags name. A suffix that strips letters
// links from the node where those letters begin. Whether a prefix suits a stem is left to the speller.
import { type AffixRule, type DictionaryView, type StemTrie, Trait } from '@lexmill/hunspell/internal';
import { lazyTrie } from './lazy-trie.js';
import { GraphNode, mergeNodes } from './word-graph.js';

const NONE = -1;
const NEVER_OFFERED = Trait.Forbidden | Trait.NoSuggest | Trait.CapitalsOnly;
const MAY_GO_ON = Trait.Compound | Trait.CompoundBegin | Trait.CompoundMiddle | Trait.InCompoundRule;
const DEFAULT_COMPOUND_MIN = 3;
/** Each joint makes a compound less likely than a listed word; a second suffix does so a little. */
const JOINT_COST = 45;
const SECOND_SUFFIX_COST = 5;

/** The rules of one flag that strip the same letters under the same condition. */
interface SuffixGroup {
  readonly id: number;
  readonly rules: AffixRule[];
}

type Stems = Omit<StemTrie, 'get'>;

function memo<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

/** Under COMPLEXPREFIXES the dictionary's own trie runs backwards, so this builds one that runs forwards. */
function forwardStems(view: DictionaryView): Stems {
  const nodes = [{ label: 0, depth: 0, stems: Array.from(view.entries(), ({ stem }) => stem), first: 0, count: 0, value: NONE }];
  for (const node of nodes) {
    const { depth } = node;
    node.first = nodes.length;
    for (const [letter, stems] of groupBy(node.stems.splice(0), (stem) => stem.charAt(depth))) {
      if (letter === '') node.value = view.trie.get([...stems[0]].reverse().join(''));
      else nodes.push({ label: letter.charCodeAt(0), depth: depth + 1, stems, first: 0, count: 0, value: NONE });
    }
    node.count = nodes.length - node.first;
  }
  return {
    firstChild: (node) => nodes[node].first,
    childCount: (node) => nodes[node].count,
    label: (node) => nodes[node].label,
    value: (node) => nodes[node].value,
    child(node, label) {
      const { first, count } = nodes[node];
      for (let child = first; child < first + count; child++) if (nodes[child].label === label) return child;
      return NONE;
    },
  };
}

class HunspellGraph {
  readonly root = new GraphNode(undefined);
  private readonly stems: Stems;
  private readonly suffixesByFlag: Map<number, AffixRule[]>;
  /** Every string that a suffix strips. */
  private readonly strips: GraphNode;
  private readonly groupsByFlag = new Map<number, Map<string, SuffixGroup[]>>();
  private readonly groupsByContinuation = new Map<readonly number[], Map<string, SuffixGroup[]>>();
  private readonly suffixTries = new Map<number, GraphNode>();
  private readonly mergedTries = new Map<string, GraphNode>();
  private readonly stemRoots = new Map<string, GraphNode>();
  private groupCount = 0;

  constructor(
    private readonly view: DictionaryView,
    prefixCost: number,
  ) {
    this.stems = view.isMirrored ? forwardStems(view) : view.trie;
    this.suffixesByFlag = groupBy(view.suffixes, ({ flag }) => flag);
    const strips = new Set(['']);
    for (const { strip } of view.suffixes) strips.add(strip);
    this.strips = lazyTrie([...strips]);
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
          const granted = continuation.filter((flag) => this.suffixesByFlag.has(flag));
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
    const groupsByFlagSet = new Map<number, Map<string, SuffixGroup[]>>();
    const groupsOf = (entry: number): Map<string, SuffixGroup[]> =>
      memo(groupsByFlagSet, this.view.flagSetOf(entry), () => this.groupsFor([...this.view.flagsOf(entry), ...granted]));

    const fill = (node: GraphNode): void => {
      const first = stems.firstChild(node.place);
      const children: GraphNode[] = [];
      let letters = '';
      for (let child = first, end = first + stems.childCount(node.place); child < end; child++) {
        const letter = String.fromCharCode(stems.label(child));
        letters += letter;
        children.push(new GraphNode(fill, child, node.depth + 1));
        if (this.suffixesByFlag.size > 0) children.at(-1)!.text = node.text + letter;
      }
      node.setArcs(letters, children);
      this.endStems(node);
      if (this.suffixesByFlag.size === 0) return;
      const groups: SuffixGroup[] = [];
      this.collectSuffixes(node.text, '', node.place, this.strips, groupsOf, groups);
      if (groups.length > 0) node.addLink(this.merged(groups, true), 0);
    };
    return memo(this.stemRoots, granted.join(), () => new GraphNode(fill));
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
        if (view.withSuffix(kept + strip, group.rules[0]) !== undefined && !found.includes(group)) found.push(group);
      }
    }
    for (let arc = 0; arc < letters.length; arc++) {
      const child = stems.child(place, letters.charCodeAt(arc));
      if (child !== NONE) this.collectSuffixes(kept, strip + letters[arc], child, targets[arc], groupsOf, found);
    }
  }

  /** The suffix groups of some flags, by what they strip. */
  private groupsFor(flags: readonly number[]): Map<string, SuffixGroup[]> {
    const byStrip = new Map<string, SuffixGroup[]>();
    for (const flag of flags) {
      for (const [strip, groups] of this.groupsOfFlag(flag)) byStrip.set(strip, [...(byStrip.get(strip) ?? []), ...groups]);
    }
    return byStrip;
  }

  private groupsOfFlag(flag: number): Map<string, SuffixGroup[]> {
    return memo(this.groupsByFlag, flag, () => {
      const byStrip = new Map<string, SuffixGroup[]>();
      for (const [strip, alike] of groupBy(this.suffixesByFlag.get(flag) ?? [], (rule) => rule.strip)) {
        const byCondition = groupBy(alike, ({ condition }) => condition).values();
        byStrip.set(strip, Array.from(byCondition, (rules) => ({ id: this.groupCount++, rules })));
      }
      return byStrip;
    });
  }

  private merged(groups: readonly SuffixGroup[], isFirst: boolean): GraphNode {
    const keys = groups.map(({ id }) => 2 * id + Number(isFirst));
    return memo(this.mergedTries, keys.join(), () =>
      mergeNodes(groups.map(({ rules }, at) => memo(this.suffixTries, keys[at], () => this.suffixTrie(rules, isFirst)))),
    );
  }

  /** A first suffix may take a second, which begins where the letters that it strips would. */
  private suffixTrie(rules: readonly AffixRule[], isFirst: boolean): GraphNode {
    const texts = rules.map(({ append }) => append);
    const seconds: SuffixGroup[][] = [];
    for (const { append, continuation } of isFirst ? rules : []) {
      if (continuation.length === 0) continue;
      for (const [strip, groups] of memo(this.groupsByContinuation, continuation, () => this.groupsFor(continuation))) {
        if (!append.endsWith(strip)) continue;
        texts.push(append.slice(0, append.length - strip.length));
        seconds.push(groups);
      }
    }
    return lazyTrie(texts, {
      onEnd: (node, index) => {
        if (index >= rules.length) return node.addLink(this.merged(seconds[index - rules.length], false), SECOND_SUFFIX_COST);
        const { traits } = rules[index];
        node.isFinal ||= (traits & NEVER_OFFERED) === 0;
        if (traits & (MAY_GO_ON | Trait.CompoundPermit)) node.addLink(this.root, JOINT_COST);
      },
    });
  }
}

/** Each letter of a prefix costs `prefixCost`. */
export function hunspellGraph(view: DictionaryView, prefixCost: number): GraphNode {
  return new HunspellGraph(view, prefixCost).root;
}
