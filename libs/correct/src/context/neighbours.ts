import { breaksSentence, Mark, markOf, MARKS, type PlacedWord, type Tokenizer } from '../ngrams/symbols.js';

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

/** The neighbours of a word that comes with the text on either side. It is one word, however it would be cut. */
export function neighboursAround(
  before: string,
  word: string,
  after: string,
  tokenize: Tokenizer,
): Neighbours {
  const [start, end] = [before.length, before.length + word.length];
  const text = before + word + after;
  const words = tokenize(text);
  const earlier = words.filter((other) => other.end <= start);
  const later = words.filter((other) => other.start >= end);
  return neighboursIn(text, [...earlier, { word, start, end }, ...later], earlier.length);
}
