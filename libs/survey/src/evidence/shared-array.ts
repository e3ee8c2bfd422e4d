interface ArrayKind<Numbers> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: SharedArrayBuffer): Numbers;
}

/** Zeros that go to another thread without being copied. */
export function sharedArray<Numbers>(Kind: ArrayKind<Numbers>, length: number): Numbers {
  return new Kind(new SharedArrayBuffer(length * Kind.BYTES_PER_ELEMENT));
}

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

/** The same plain data, with a copy of each typed array that is not yet in shared memory. */
export function inSharedMemory<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(inSharedMemory) as Data;
  if (!ArrayBuffer.isView(data))
    return Object.fromEntries(
      Object.entries(data).map(([name, value]) => [name, inSharedMemory(value)]),
    ) as Data;
  if (data.buffer instanceof SharedArrayBuffer) return data;
  const buffer = new SharedArrayBuffer(data.byteLength);
  new Uint8Array(buffer).set(bytesOf(data));
  return new (data.constructor as ArrayKind<Data>)(buffer);
}
