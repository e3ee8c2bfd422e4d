import { type Automaton, NONE } from '@lexmill/automaton';
import type { PrefixTable } from '@lexmill/prefix-grammar';
import { addTrie } from './lazy-trie.js';
import { foldUnit, letterBit } from './letters.js';
import type { WordGraph } from './word-graph.js';

interface State {
  readonly final: boolean;
  readonly labels: ArrayLike<number>;
  readonly targets: ArrayLike<number>;
}

/** A transducer's label for any character at all, which spells no word. */
const WILDCARD = 0xffff;

/** Adds a node for each state that the search reaches. There may be cycles. */
export function addStates(
  graph: WordGraph,
  root: number,
  stateAt: (state: number) => State,
  letterBits?: Int32Array,
): number {
  const nodes = new Map<number, number>();
  const filler = graph.addFiller((outline, state) => {
    const { final, labels, targets } = stateAt(state);
    outline.isFinal = final;
    for (let arc = 0; arc < labels.length; arc++)
      if (labels[arc] !== WILDCARD) outline.addArc(labels[arc], nodeFor(targets[arc]));
  });
  function nodeFor(state: number): number {
    let node = nodes.get(state);
    if (node === undefined) nodes.set(state, (node = graph.addNode(filler, state, 0, letterBits?.[state])));
    return node;
  }
  return nodeFor(root);
}

export function addAutomaton(
  graph: WordGraph,
  { firstArc, labels, targets, values, root }: Automaton,
): number {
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
  return addStates(graph, root, stateAt, letterBits);
}

/** Any prefix before any of `forms`. Each letter of the prefix costs `letterCost`. */
export function addPrefixed(graph: WordGraph, forms: number, table: PrefixTable, letterCost: number): number {
  const texts = table.prefixes.map(({ text }) => text);
  const starts = texts.map(() => forms);
  for (const letter of table.doubled) {
    const rest = graph.after(forms, letter);
    for (const { text } of table.prefixes) {
      const attached = table.attach(text, letter);
      if (rest === undefined || attached === text + letter) continue;
      texts.push(attached);
      starts.push(rest);
    }
  }
  return addTrie(graph, texts, {
    onEnd: (outline, index) => outline.addLink(starts[index], letterCost * texts[index].length),
  });
}
