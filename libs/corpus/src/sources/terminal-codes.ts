import { TERMINAL_CODES } from '@lexmill/io/internal';

const ESCAPE = 27;

/** Saved output of a terminal has colour codes against its words, and inside them. */
export function withoutTerminalCodes(block: Buffer): Buffer {
  return block.includes(ESCAPE)
    ? Buffer.from(block.toString('latin1').replace(TERMINAL_CODES, ''), 'latin1')
    : block;
}
