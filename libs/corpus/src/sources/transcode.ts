import { InputError } from '@lexmill/io';
import { chooseEncoding } from '@lexmill/io/node';
import { isAscii, isUtf8 } from 'node:buffer';
import { type Chunks, peek, prepend } from './chunks.js';

export const SAMPLE_BYTES = 1 << 16;

/** The encoding of a file that starts with `head`, or undefined while it has shown only ASCII. */
export function encodingOf(head: Buffer, label: string | undefined, file: string): string | undefined {
  const encoding = chooseEncoding(head, label, file);
  return label === undefined && encoding === 'utf-8' && isAscii(head) ? undefined : encoding;
}

/** Whole lines of UTF-8 in a file that began in a code page: someone joined two files. */
function turnsToUtf8(chunk: Buffer): boolean {
  const lines = chunk.subarray(
    chunk.lastIndexOf(10, Math.max(0, chunk.length - 4096)) + 1,
    chunk.lastIndexOf(10) + 1,
  );
  return lines.length > 256 && !isAscii(lines) && isUtf8(lines);
}

async function* decoded(chunks: Chunks, encoding: string, file: string): Chunks {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) {
    if (encoding.startsWith('windows-') && turnsToUtf8(chunk)) {
      throw new InputError(`mixes UTF-8 with ${encoding}; give its parts as separate files`, { file });
    }
    yield Buffer.from(decoder.decode(chunk, { stream: true }));
  }
  if (decoder.decode() !== '')
    throw new InputError(`ends in the middle of a ${encoding} character`, { file });
}

/** ASCII passes through until another byte shows what the encoding is. */
async function* decodedOnceKnown(chunks: Chunks, file: string): Chunks {
  const rest = chunks[Symbol.asyncIterator]();
  try {
    for (let next = await rest.next(); !next.done; next = await rest.next()) {
      if (isAscii(next.value)) {
        yield next.value;
        continue;
      }
      const first = next.value.findIndex((byte) => byte >= 0x80);
      const from = Math.max(0, first - 1);
      const { head, chunks: remainder } = await peek(prepend(next.value, rest), from + SAMPLE_BYTES);
      return yield* toUtf8(remainder, chooseEncoding(head.subarray(from), undefined, file), file);
    }
  } finally {
    await rest.return?.();
  }
}

/** UTF-8 is passed on unchecked, since only its reader can say where the damage is. */
export function toUtf8(chunks: Chunks, encoding: string | undefined, file: string): Chunks {
  if (encoding === undefined) return decodedOnceKnown(chunks, file);
  return encoding === 'utf-8' ? chunks : decoded(chunks, encoding, file);
}
