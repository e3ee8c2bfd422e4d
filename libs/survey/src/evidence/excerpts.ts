// What is cut from the text around an occurrence.
import type { Example } from './sighting.js';

const MARGIN = 60;
const MOST_LOOKALIKES = 4;
const MOST_MATCHES = 24;
const SHORTEST_HALF = 2;
const LETTER = /[\p{L}\p{M}]/u;
const ODD_SPACE = /[^\S ]|\p{Cc}| {2}/u;

/** With one space for each run of white space and control characters. */
const squeezed = (text: string): string => (ODD_SPACE.test(text) ? text.replace(/[\s\p{Cc}]+/gu, ' ') : text);

/** The occurrence from `start` to `end`, with whole words of its own line on either side. */
export function excerptAt(text: string, start: number, end: number): Omit<Example, 'source'> {
  const left = text.slice(Math.max(0, start - MARGIN), start);
  const right = text.slice(end, end + MARGIN);
  const [lineStart, lineEnd] = [left.lastIndexOf('\n'), right.indexOf('\n')];
  const before =
    lineStart < 0 && start > MARGIN
      ? `…${left.replace(/^\S{0,20}\s|^[\udc00-\udfff]/, '')}`
      : left.slice(lineStart + 1).trimStart();
  const after =
    lineEnd < 0 && end + MARGIN < text.length
      ? `${right.replace(/\s\S{0,20}$|[\ud800-\udbff]$/, '')}…`
      : right.slice(0, lineEnd < 0 ? MARGIN : lineEnd).trimEnd();
  return { before: squeezed(before), word: squeezed(text.slice(start, end)), after: squeezed(after) };
}

/** Other words of `text` that have half of `word` and about its length. One slip leaves a half whole. */
export function lookalikesIn(text: string, word: string): string[] {
  const half = word.length >> 1;
  if (half < SHORTEST_HALF) return [];
  const found = new Set<string>();
  for (const part of [word.slice(0, half), word.slice(-half)]) {
    let at = text.indexOf(part);
    for (let matches = 0; at >= 0 && matches < MOST_MATCHES; matches++) {
      let [start, end] = [at, at + half];
      while (start > 0 && end - start < word.length + 2 && LETTER.test(text[start - 1])) start--;
      while (end < text.length && end - start < word.length + 2 && LETTER.test(text[end])) end++;
      const other = text.slice(start, end);
      const isAlike = Math.abs(other.length - word.length) <= 1 && (start === at || end === at + half);
      if (isAlike && other !== word) found.add(other);
      at = text.indexOf(part, end);
    }
  }
  return [...found].slice(0, MOST_LOOKALIKES).map(squeezed);
}
