import { breaksSentence, Mark, markOf, MARKS, type PlacedWord } from '../ngrams/symbols.js';

/**
 * What stands around a word, in reading order. Besides words there may be "." for the edge of a sentence, ","
 * for a pause and "0" for a number. Only the nearest two on each side count.
 */
export interface Neighbours {
  readonly before: readonly string[];
  readonly after: readonly string[];
}

export const REACH = 2;

/** The mark between word `index` and the one before it. */
function markBefore(text: string, words: readonly PlacedWord[], index: number): Mark {
  if (index === 0 || index === words.length) return Mark.Edge;
  const start = words[index - 1].end;
  const gap = text.slice(start, words[index].start);
  for (let at = gap.indexOf('\n'); at >= 0; at = gap.indexOf('\n', at + 1))
    if (breaksSentence(text, start + at)) return Mark.Edge;
  return gap === ' ' ? Mark.None : markOf(gap);
}

/** The neighbours of `words[index]`, where `words` are all those of `text`, as `tokenize` gives them. */
export function neighboursIn(text: string, words: readonly PlacedWord[], index: number): Neighbours {
  function outwards(step: 1 | -1): string[] {
    const found: string[] = [];
    for (let at = index + step; found.length < REACH; at += step) {
      const mark = markBefore(text, words, step === 1 ? at : at + 1);
      if (mark !== Mark.None) found.push(MARKS[mark]);
      if (mark === Mark.Edge) break;
      found.push(words[at].word);
    }
    return found.slice(0, REACH);
  }
  return { before: outwards(-1).reverse(), after: outwards(1) };
}
