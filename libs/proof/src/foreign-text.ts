// Bilingual text: stretches of the other language are set aside, but a lone word of it may be a slip.
import type { Sentence } from './sentences.js';
import type { Word } from './vocabulary.js';

/** With fewer words than this, a sentence that both dictionaries accept is taken as native. */
const SHORTEST_FOREIGN_SENTENCE = 4;

/** Whether one insertion, deletion, change or swap of letters, accents aside, turns one word into the other. */
export function isOneSlipApart(first: string, second: string): boolean {
  const [a, b] = [first, second].map((word) => word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase());
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restOfA, restOfB] = [a.slice(same + 1), b.slice(same + 1)];
  const isSwap =
    a[same] === b[same + 1] && a[same + 1] === b[same] && a.slice(same + 2) === b.slice(same + 2);
  return restOfA === restOfB || restOfA === b.slice(same) || a.slice(same) === restOfB || isSwap;
}

export interface ForeignTests {
  inForeignDictionary(word: Word): boolean;
  isCloseToNative(word: Word): boolean;
}

/** The tokens of a sentence that are not in the language being proofed. */
export function foreignTokens({ words }: Sentence, tests: ForeignTests): number[] {
  const { inForeignDictionary, isCloseToNative } = tests;
  const isNativeOnly = (word: Word): boolean =>
    word.isWord && word.kind !== 'unknown' && !inForeignDictionary(word);
  const isForeignOnly = (word: Word): boolean => word.kind === 'unknown' && inForeignDictionary(word);
  if (!words.some(isForeignOnly) && words.some(isNativeOnly)) return [];

  const tokens = [...words.keys()].filter((token) => words[token].isWord);
  const foreignCount = words.filter(isForeignOnly).length;
  if (!words.some(isNativeOnly)) {
    const sharedCount = tokens.filter((token) => inForeignDictionary(words[token])).length;
    if (foreignCount > 1 || sharedCount >= SHORTEST_FOREIGN_SENTENCE) return tokens;
  }

  // Short words are often in both dictionaries, so a stretch runs until a word that only the native one has.
  const runs: number[][] = [[]];
  for (const token of tokens) {
    if (isNativeOnly(words[token])) runs.push([]);
    else runs.at(-1)!.push(token);
  }
  return runs.flatMap((run) => {
    const foreign = run.filter((token) => isForeignOnly(words[token]));
    if (foreign.length === 1)
      return words[foreign[0]].isCapitalised || !isCloseToNative(words[foreign[0]]) ? foreign : [];
    const isInside = (token: number): boolean => token > foreign[0] && token < foreign.at(-1)!;
    return foreign.length === 0
      ? []
      : run.filter((token) => isInside(token) || inForeignDictionary(words[token]));
  });
}
