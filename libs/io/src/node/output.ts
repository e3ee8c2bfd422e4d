import { fstatSync, writeFileSync } from 'node:fs';
import { writeAtomically } from './write.js';

const BATCH_CHARACTERS = 1 << 16;

/** Bytes are only good until the next piece is asked for. */
export type Pieces = Iterable<string | Uint8Array>;
type Text = Pieces | AsyncIterable<string | Uint8Array>;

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

/**
 * When standard output is a file, Node ignores a write that the system cut short, as at a full disk or a
 * size limit. This makes it write the rest, so that the stream gets the error.
 */
export function reportShortWrites(): void {
  const { stdout } = process;
  if (!fstatSync(stdout.fd).isFile()) return;
  stdout._write = (bytes: Uint8Array, _encoding, done) => {
    try {
      writeFileSync(stdout.fd, bytes);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}
