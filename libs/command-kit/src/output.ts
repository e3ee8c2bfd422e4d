import { writeAtomically } from '@lexmill/io/node';
import { once } from 'node:events';

const BATCH_CHARACTERS = 1 << 16;

type Text = Iterable<string> | AsyncIterable<string>;

async function* batched(text: Text): AsyncIterable<string> {
  if (Symbol.asyncIterator in text) return yield* text;
  let batch = '';
  for (const piece of text) {
    batch += piece;
    if (batch.length < BATCH_CHARACTERS) continue;
    yield batch;
    batch = '';
  }
  if (batch) yield batch;
}

/** Streams pieces of text to standard output, or to a file that is replaced only when all went well. */
export async function writeOutput(text: Text, file?: string): Promise<void> {
  if (file !== undefined && file !== '-') return writeAtomically(file, batched(text));
  for await (const batch of batched(text)) {
    if (!process.stdout.write(batch)) await once(process.stdout, 'drain');
  }
}

/** Shows control characters as escapes, so that text from a file cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function warn(message: string): void {
  process.stderr.write(`lexmill: warning: ${printable(message)}\n`);
}

/** 1234567 as 1,234,567, in every locale. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A share from 0 to 1 as a percentage. */
export function percent(share: number, decimals = 2): string {
  return `${(share * 100).toFixed(decimals)}%`;
}
