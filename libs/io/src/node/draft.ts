import { closeSync, readSync, writeFileSync } from 'node:fs';
import { openScratchFile } from './scratch.js';

type Piece = string | Uint8Array;
/** Bytes from an iterable need only be good until the next piece is asked for. */
export type Content = Piece | Iterable<Piece> | AsyncIterable<Piece>;

const MOST_BYTES_HELD = 8 << 20;
const COPY_BYTES = 1 << 20;

const isPiece = (content: Content): content is Piece =>
  typeof content === 'string' || content instanceof Uint8Array;

/** Copies the bytes from `start` up to `end` to where the descriptor `to` stands. */
export function copyBytes(from: number, to: number, start = 0, end = Infinity): void {
  const buffer = Buffer.allocUnsafe(COPY_BYTES);
  for (
    let at = start, size;
    (size = readSync(from, buffer, 0, Math.min(COPY_BYTES, end - at), at));
    at += size
  )
    writeFileSync(to, buffer.subarray(0, size));
}

export async function writeContent(descriptor: number, content: Content): Promise<void> {
  for await (const piece of isPiece(content) ? [content] : content) writeFileSync(descriptor, piece);
}

/** A file's next content, kept where a killed process leaves no trace: in memory, then in a scratch file. */
export class Draft {
  private readonly held: Piece[] = [];
  private overflow?: number;

  async take(content: Content, folder: string): Promise<void> {
    if (isPiece(content)) return void this.held.push(content);
    let size = 0;
    for await (const piece of content) {
      if ((size += piece.length) <= MOST_BYTES_HELD) this.held.push(Buffer.from(piece));
      else writeFileSync((this.overflow ??= openScratchFile(folder)), piece);
    }
  }

  moveTo(descriptor: number): void {
    for (const piece of this.held) writeFileSync(descriptor, piece);
    if (this.overflow !== undefined) copyBytes(this.overflow, descriptor);
    this.discard();
  }

  discard(): void {
    if (this.overflow !== undefined) closeSync(this.overflow);
    this.overflow = undefined;
    this.held.length = 0;
  }
}
