// The one answer to "what format is this file?". A signature is believed first, then an extension that
// names a format, then the shape of the text. In doubt it is text.
import { looksBinary, utf16Order } from '../detect-encoding.js';
import { isSourceCode, shapeOf } from './text-shapes.js';
import { type FileKind, kindByExtension, kindBySignature } from './known-kinds.js';

/** How much of a file's start is looked at. */
export const KIND_BYTES = 1 << 16;

export const COMPRESSED_EXTENSION = /\.(?:gz|gzip|zst|zstd|bz2|xz)$/i;

/** The start of a file as text, whatever its encoding. Only its ASCII can be relied on. */
export function roughText(head: Uint8Array): string {
  const text = new TextDecoder(utf16Order(head) ?? 'utf-8').decode(head.subarray(0, KIND_BYTES));
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** In lower case and without its dot. That of compression does not count. */
export function extensionOf(name: string): string {
  return /[^/\\]\.(\w+)$/.exec(name.replace(COMPRESSED_EXTENSION, ''))?.[1].toLowerCase() ?? '';
}

/** `head` is the start of the file, unpacked if it is compressed. Without it, the name decides. */
export function fileKind(name: string, head: Uint8Array = new Uint8Array()): FileKind {
  const extension = extensionOf(name);
  const signed = kindBySignature(head, extension);
  if (signed) return signed;
  const named = kindByExtension(extension);
  if (named?.isBinary) return named.kind;
  if (!utf16Order(head) && looksBinary(head)) return named?.kind === 'picture' ? 'picture' : 'binary';
  const text = roughText(head).trimStart();
  if (isSourceCode(extension, text)) return 'code';
  return shapeOf(text, named?.kind, extension);
}
