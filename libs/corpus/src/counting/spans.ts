// How the scanner's spans differ from the text.
import { type TokenRules, trailingMarks } from '../tokens/rules.js';
import { type Batch, textOf } from './batch.js';
import type { WordTable } from './word-table.js';

/** `word,` then shares an entry with `word`. */
export function trimSpans({ scanner }: WordTable, rules: TokenRules): void {
  for (const byte of Buffer.from(trailingMarks(rules))) scanner.trimTrailing(byte);
}

/** With the spaces that the scanner bound put back. */
export function unbound(spans: string): string {
  return spans.includes('\x7f') ? spans.replace(/\x7f(?=[׳״])|(?<=[׳״])\x7f/g, ' ') : spans;
}

export function spansOf(batch: Batch): string[] {
  return unbound(textOf(batch)).slice(0, -1).split('\0');
}
