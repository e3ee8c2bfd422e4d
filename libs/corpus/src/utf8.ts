import { isAscii, isUtf8, transcode } from 'node:buffer';

/** As `toString`, whose own decoder is several times slower outside ASCII. */
export function decodeUtf8(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isAscii(buffer) || !isUtf8(buffer)) return buffer.toString();
  return transcode(buffer, 'utf8', 'utf16le').toString('utf16le');
}
