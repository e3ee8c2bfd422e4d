import { InputError } from '@lexmill/io';

const CHILD_BYTES = 12;

/** Lays dotted paths out in `region`, which is at `address`, as assembly/json-lines.ts reads them. */
export function writePathTree(region: Buffer, address: number, paths: readonly string[]): void {
  let used = 0;
  function allocate(bytes: number): number {
    if (used + bytes > region.length) throw new InputError('too many fields, or fields with names too long');
    return (used += bytes) - bytes;
  }
  function writeNode(rests: readonly string[]): number {
    // A key may itself hold dots, so each run of leading names is a child.
    const children = new Map<string, string[]>();
    for (const rest of rests.includes('') ? [] : rests) {
      const names = rest.split('.');
      names.forEach((_, last) => {
        const key = names.slice(0, last + 1).join('.');
        children.set(key, [...(children.get(key) ?? []), names.slice(last + 1).join('.')]);
      });
    }
    const node = allocate(4 + children.size * CHILD_BYTES);
    let at = region.writeUInt32LE(children.size, node);
    for (const [key, below] of children) {
      const keyAt = allocate(Buffer.byteLength(key));
      at = region.writeUInt32LE(address + nodeFor(below), at);
      at = region.writeUInt32LE(address + keyAt, at);
      at = region.writeUInt32LE(region.write(key, keyAt), at);
    }
    return node;
  }
  const written = new Map<string, number>();
  function nodeFor(rests: readonly string[]): number {
    const name = JSON.stringify(rests);
    if (!written.has(name)) written.set(name, writeNode(rests));
    return written.get(name)!;
  }
  writeNode(paths);
}
