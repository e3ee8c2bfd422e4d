import { writeAtomically } from '@lexmill/io/node';

const BATCH_CHARACTERS = 1 << 16;

/** Bytes are only good until the next piece is asked for. */
export type Pieces = Iterable<string | Uint8Array>;
type Text = Pieces | AsyncIterable<string>;

async function* batched(text: Text): AsyncIterable<string | Uint8Array> {
  if (Symbol.asyncIterator in text) return yield* text;
  let batch = '';
  for (const piece of text) {
    if (typeof piece === 'string' && (batch += piece).length < BATCH_CHARACTERS) continue;
    if (batch) yield batch;
    batch = '';
    if (typeof piece !== 'string') yield piece;
  }
  if (batch) yield batch;
}

/** Streams pieces of text to standard output, or to a file that is replaced only when all went well. */
export async function writeOutput(text: Text, file?: string): Promise<void> {
  if (file !== undefined && file !== '-') return writeAtomically(file, batched(text));
  for await (const batch of batched(text)) {
    await new Promise((resolve) => process.stdout.write(batch, resolve));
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
