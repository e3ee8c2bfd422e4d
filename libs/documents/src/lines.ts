import { indexAt } from './prose.js';

/** Both count from 1, and columns count code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Finds positions in `text`. Asked in ascending order, it passes over a long line only once. */
export function positionFinder(text: string, lineEnd = /\r\n?|\n/g): (offset: number) => Position {
  let starts: number[] | undefined;
  let last = { offset: 0, line: 1, column: 1 };
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(lineEnd), (match) => match.index + match[0].length)];
    const line = indexAt(starts, offset) + 1;
    const resumes = line === last.line && offset >= last.offset;
    let column = resumes ? last.column : 1;
    for (let at = resumes ? last.offset : starts[line - 1]; at < offset; at++) {
      if ((text.charCodeAt(at) & 0xfc00) !== 0xdc00) column++;
    }
    last = { offset, line, column };
    return { line, column };
  };
}
