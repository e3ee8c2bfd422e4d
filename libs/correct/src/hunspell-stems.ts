import type { DictionaryView, StemTrie } from '@lexmill/hunspell/internal';
import { groupBy } from './grouping.js';

export const NONE = -1;

export type Stems = Omit<StemTrie, 'get' | 'child'>;

/** Under COMPLEXPREFIXES the dictionary's own trie runs backwards, so this builds one that runs forwards. */
function forwardStems(view: DictionaryView): Stems {
  const nodes = [
    {
      label: 0,
      depth: 0,
      stems: Array.from(view.entries(), ({ stem }) => stem),
      first: 0,
      count: 0,
      value: NONE,
    },
  ];
  for (const node of nodes) {
    const { depth } = node;
    node.first = nodes.length;
    for (const [letter, stems] of groupBy(node.stems.splice(0), (stem) => stem.charAt(depth))) {
      if (letter === '') node.value = view.trie.get([...stems[0]].reverse().join(''));
      else
        nodes.push({ label: letter.charCodeAt(0), depth: depth + 1, stems, first: 0, count: 0, value: NONE });
    }
    node.count = nodes.length - node.first;
  }
  return {
    firstChild: (node) => nodes[node].first,
    childCount: (node) => nodes[node].count,
    label: (node) => nodes[node].label,
    value: (node) => nodes[node].value,
  };
}

export function stemsOf(view: DictionaryView): Stems {
  return view.isMirrored ? forwardStems(view) : view.trie;
}
