import { type Automaton, NONE } from '@lexmill/automaton';
import type { PrefixTable } from '@lexmill/prefix-grammar';
import { lazyTrie } from './lazy-trie.js';
import { foldUnit, GraphNode, letterBit } from './word-graph.js';

interface State {
  readonly final: boolean;
  readonly labels: ArrayLike<number>;
  readonly targets: ArrayLike<number>;
}

/** A transducer's label for any character at all, which spells no word. */
const WILDCARD = 0xffff;

/** A node for each state that the search reaches. There may be cycles. */
export function stateGraph(
  root: number,
  stateAt: (state: number) => State,
  letterBits?: Int32Array,
): GraphNode {
  const nodes = new Map<number, GraphNode>();
  function nodeFor(state: number): GraphNode {
    let node = nodes.get(state);
    if (!node) {
      nodes.set(state, (node = new GraphNode(fill, state)));
      if (letterBits) node.letterBits = letterBits[state];
    }
    return node;
  }
  function fill(node: GraphNode): void {
    const { final, labels, targets } = stateAt(node.place);
    let letters = '';
    const next: GraphNode[] = [];
    for (let arc = 0; arc < labels.length; arc++) {
      if (labels[arc] === WILDCARD) continue;
      letters += String.fromCharCode(labels[arc]);
      next.push(nodeFor(targets[arc]));
    }
    node.setArcs(letters, next);
    node.isFinal = final;
  }
  return nodeFor(root);
}

export function automatonGraph({ firstArc, labels, targets, values, root }: Automaton): GraphNode {
  // Every arc leads to a lower state, so one pass upwards gathers the letters below each.
  const letterBits = new Int32Array(values.length);
  for (let state = 0; state < values.length; state++) {
    for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
      letterBits[state] |= letterBit(foldUnit(labels[arc])) | letterBits[targets[arc]];
    }
  }
  const stateAt = (state: number): State => ({
    final: values[state] !== NONE,
    labels: labels.subarray(firstArc[state], firstArc[state + 1]),
    targets: targets.subarray(firstArc[state], firstArc[state + 1]),
  });
  return stateGraph(root, stateAt, letterBits);
}

/** Any prefix before any form. Each letter of the prefix costs `letterCost`. */
export function prefixedGraph(forms: GraphNode, table: PrefixTable, letterCost: number): GraphNode {
  const texts: string[] = [];
  const starts: GraphNode[] = [];
  for (const { text } of table.prefixes) {
    texts.push(text);
    starts.push(forms);
    for (const letter of table.doubled) {
      const rest = forms.after(letter);
      const attached = table.attach(text, letter);
      if (!rest || attached === text + letter) continue;
      texts.push(attached);
      starts.push(rest);
    }
  }
  return lazyTrie(texts, {
    onEnd: (node, index) => node.addLink(starts[index], letterCost * texts[index].length),
  });
}
