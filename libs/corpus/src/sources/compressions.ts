export type Compression = 'gzip' | 'zstd' | 'bzip2' | 'xz';

/* eslint-disable no-control-regex -- these are binary signatures */
const SIGNATURES: [RegExp, Compression][] = [
  [/^\x1f\x8b/, 'gzip'],
  [/^(?:\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18)/, 'zstd'],
  [/^BZh[1-9](?:1AY&SY|\x17rE8P\x90)/, 'bzip2'],
  [/^\xfd7zXZ\x00/, 'xz'],
];
/* eslint-enable no-control-regex */

export function compressionOf(head: Buffer): Compression | undefined {
  const start = head.toString('latin1', 0, 16);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
