import { blocksOf, countLines, type Unit } from '../sources/blocks.js';
import type { Source } from '../sources/source.js';
import { decodeUtf8 } from '../utf8.js';
import type { Passage, Passages } from './passage.js';

export interface Stretch {
  readonly text: string;
  /** The line that it starts on. */
  readonly line: number;
}

/** A source as strings that split no unit. */
export async function* stretchesOf(source: Source, unit: Unit): AsyncIterable<Stretch> {
  let line = 1;
  for await (const block of blocksOf(source.chunks, unit, (reason, lines) =>
    source.reject(reason, line + lines),
  )) {
    yield { text: decodeUtf8(block), line };
    line += countLines(block);
  }
}

type LineReader = (text: string, line: number) => Passage | undefined;

/** Empty lines are shown to `read` too. */
export function mapStretch({ text, line }: Stretch, read: LineReader): Passage[] {
  const lines = text.split(/\r?\n/);
  if (text.endsWith('\n')) lines.pop();
  const passages: Passage[] = [];
  for (let index = 0; index < lines.length; index++) {
    const passage = read(lines[index], line + index);
    if (passage) passages.push(passage);
  }
  return passages;
}

/** Reads a format that is made of lines. */
export async function* mapLines(source: Source, read: LineReader): Passages {
  for await (const stretch of stretchesOf(source, 'line')) yield mapStretch(stretch, read);
}
