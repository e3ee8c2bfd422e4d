import type { Chunks } from './chunks.js';

/** Reads a stream as headers of known length and bodies that need never be in memory. */
export class ByteReader {
  private readonly input: AsyncIterator<Buffer>;
  private held: Buffer = Buffer.alloc(0);
  /** How many bytes have been taken. */
  position = 0;

  /** `onTake` sees each byte once. */
  constructor(
    chunks: Chunks,
    private readonly onTake?: (bytes: Buffer) => void,
  ) {
    this.input = chunks[Symbol.asyncIterator]();
  }

  /** The bytes ahead: at least `length`, unless the stream ends first. */
  async peek(length: number): Promise<Buffer> {
    const pieces = [this.held];
    let size = this.held.length;
    while (size < length) {
      const { done, value } = await this.input.next();
      if (done) break;
      pieces.push(Buffer.from(value));
      size += value.length;
    }
    if (pieces.length > 1)
      this.held = pieces.length === 2 && pieces[0].length === 0 ? pieces[1] : Buffer.concat(pieces);
    return this.held;
  }

  /** Takes up to `length` of the bytes that `peek` has shown. */
  take(length: number): Buffer {
    const bytes = this.held.subarray(0, length);
    this.held = this.held.subarray(bytes.length);
    this.position += bytes.length;
    this.onTake?.(bytes);
    return bytes;
  }

  /** Fewer than `length` bytes only if the stream ends. */
  async read(length: number): Promise<Buffer> {
    await this.peek(length);
    return this.take(length);
  }

  /** The bytes up to position `end`, or to the end of the stream. */
  async *streamTo(end: number): Chunks {
    while (this.position < end && (await this.peek(1)).length > 0) yield this.take(end - this.position);
  }

  async close(): Promise<void> {
    await this.input.return?.();
  }

  /** False if the stream ends first. */
  async skipTo(end: number): Promise<boolean> {
    while (this.position < end && (await this.peek(1)).length > 0) this.take(end - this.position);
    return this.position >= end;
  }
}
