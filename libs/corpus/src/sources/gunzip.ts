import { createGunzip } from 'node:zlib';
import type { Chunks } from './chunks.js';

/** Reads every member. Node's decoder stops at the zeros that pad one, so another is started after them. */
export async function* gunzip(chunks: Chunks): Chunks {
  const input = chunks[Symbol.asyncIterator]();
  const next = async (): Promise<Buffer | undefined> => (await input.next()).value;
  try {
    for (let chunk = await next(); chunk;) {
      const start = chunk.findIndex((byte) => byte !== 0);
      if (start < 0) {
        chunk = await next();
        continue;
      }
      const stream = createGunzip({ chunkSize: 1 << 18 });
      let wake = (): void => {};
      stream.on('close', () => wake());
      /** Returns the bytes that the decoder left. */
      const feed = async (first: Buffer): Promise<Buffer | undefined> => {
        let fed = 0;
        for (let bytes: Buffer | undefined = first; bytes && !stream.destroyed; bytes = await next()) {
          fed += bytes.length;
          await new Promise<void>((resolve) => {
            wake = resolve;
            stream.write(bytes, () => resolve());
          });
          if (stream.bytesWritten < fed) return bytes.subarray(stream.bytesWritten - fed);
        }
        stream.end();
        return undefined;
      };
      const left = feed(chunk.subarray(start)).catch((error: Error) => void stream.destroy(error));
      yield* stream;
      chunk = await left;
    }
  } finally {
    await input.return?.();
  }
}
