type Numbers = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float64Array;

/** `array` if it has room for `length` items, or else a copy with room to spare. */
export function withRoom<Array extends Numbers>(array: Array, length: number): Array {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Array)(Math.max(length, array.length * 2));
  larger.set(array);
  return larger;
}
