import { indexAt } from './prose.js';

/** Both count from 1, and columns count code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

function lineStarts(text: string, lineEnd?: RegExp): number[] {
  const starts = [0];
  if (lineEnd || text.includes('\r')) {
    for (const match of text.matchAll(lineEnd ?? /\r\n?|\n/g)) starts.push(match.index + match[0].length);
  } else for (let at = 0; (at = text.indexOf('\n', at) + 1) > 0;) starts.push(at);
  return starts;
}

/** Finds positions in `text`. Asked in ascending order, it passes over a long line only once. */
export function positionFinder(text: string, lineEnd?: RegExp): (offset: number) => Position {
  let starts: number[] | undefined;
  let last = { offset: 0, line: 1, column: 1 };
  return (offset) => {
    const line = indexAt((starts ??= lineStarts(text, lineEnd)), offset) + 1;
    const resumes = line === last.line && offset >= last.offset;
    let column = resumes ? last.column : 1;
    for (let at = resumes ? last.offset : starts[line - 1]; at < offset; at++) {
      if ((text.charCodeAt(at) & 0xfc00) !== 0xdc00) column++;
    }
    last = { offset, line, column };
    return { line, column };
  };
}
