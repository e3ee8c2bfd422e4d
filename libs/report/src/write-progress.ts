import type { Pieces } from '@lexmill/io/node';
import type { Progress } from '@lexmill/survey';

export type Text = Pieces | AsyncIterable<string | Uint8Array>;

const BYTES_BETWEEN_REPORTS = 1 << 18;

/** The same text, as a step that reports progress while it is read. */
export function withProgress(text: Text, onProgress: (progress: Progress) => void): Text {
  let [done, reported] = [0, -Infinity];
  function counted<Piece extends string | Uint8Array>(piece: Piece): Piece {
    done += Buffer.byteLength(piece);
    if (done - reported >= BYTES_BETWEEN_REPORTS)
      onProgress({ step: 'writing', done: (reported = done), unit: 'bytes' });
    return piece;
  }
  const end = (): void => onProgress({ step: 'writing', done, unit: 'bytes', isLast: true });
  function* atOnce(pieces: Pieces): Pieces {
    try {
      for (const piece of pieces) yield counted(piece);
    } finally {
      end();
    }
  }
  async function* awaited(): AsyncIterable<string | Uint8Array> {
    try {
      for await (const piece of text) yield counted(piece);
    } finally {
      end();
    }
  }
  return Symbol.asyncIterator in text ? awaited() : atOnce(text);
}
