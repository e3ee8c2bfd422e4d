import * as zlib from 'node:zlib';

let table: Int32Array | undefined;

function tableEntry(byte: number): number {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
}

/** The checksum of zip members and Parquet pages, going on from `sum`. Node has its own from 20.15. */
export function crc32(bytes: Uint8Array, sum = 0): number {
  if (bytes.length === 0) return sum;
  if (zlib.crc32) return zlib.crc32(bytes, sum);
  table ??= Int32Array.from({ length: 256 }, (_, byte) => tableEntry(byte));
  sum = ~sum;
  for (let at = 0; at < bytes.length; at++) sum = table[(sum ^ bytes[at]) & 0xff] ^ (sum >>> 8);
  return ~sum >>> 0;
}
