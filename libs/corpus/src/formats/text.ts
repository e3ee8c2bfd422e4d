import { TERMINAL_CODES } from '@lexmill/io/internal';
import type { Source } from '../sources/source.js';
import type { Passages } from './passage.js';
import { mapLines } from './stretches.js';

const ESCAPE = 27;

/** Saved output of a terminal has colour codes against its words, and inside them. */
export function withoutTerminalCodes(block: Buffer): Buffer {
  return block.includes(ESCAPE)
    ? Buffer.from(block.toString('latin1').replace(TERMINAL_CODES, ''), 'latin1')
    : block;
}

export function readText(source: Source): Passages {
  return mapLines(
    source,
    (text, line) =>
      text ? { text: text.includes('\x1b') ? text.replace(TERMINAL_CODES, '') : text, line } : undefined,
    'span',
  );
}
