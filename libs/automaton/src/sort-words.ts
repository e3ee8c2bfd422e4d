const SMALL_RANGE = 12;
const END = -1;

/**
 * The numbers of `count` words in code unit order, equal words in the order they came.
 * Word `n` is `units[starts[n]]` up to `starts[n + 1]`. A radix sort reads each unit about once,
 * where comparing strings would read shared beginnings again and again.
 */
export function sortWords(units: Uint16Array, starts: Uint32Array, count: number): Uint32Array {
  const order = new Uint32Array(count);
  for (let word = 0; word < count; word++) order[word] = word;
  const spare = new Uint32Array(count);
  const keys = new Int32Array(count);
  const bucketAt = new Uint32Array(0x10001);
  const usedKeys = new Int32Array(0x10001);

  function isAfter(word: number, other: number, depth: number): boolean {
    const end = starts[word + 1];
    const otherEnd = starts[other + 1];
    let at = starts[word] + depth;
    for (let otherAt = starts[other] + depth; at < end && otherAt < otherEnd; at++, otherAt++) {
      if (units[at] !== units[otherAt]) return units[at] > units[otherAt];
    }
    return at < end;
  }

  const ranges = [0, count, 0];
  while (ranges.length > 0) {
    const depth = ranges.pop()!;
    const end = ranges.pop()!;
    const start = ranges.pop()!;
    if (end - start <= SMALL_RANGE) {
      for (let at = start + 1; at < end; at++) {
        const word = order[at];
        let to = at;
        for (; to > start && isAfter(order[to - 1], word, depth); to--) order[to] = order[to - 1];
        order[to] = word;
      }
      continue;
    }

    let usedCount = 0;
    for (let at = start; at < end; at++) {
      const word = (spare[at] = order[at]);
      const place = starts[word] + depth;
      const key = (keys[at] = place < starts[word + 1] ? units[place] : END);
      if (bucketAt[key + 1]++ === 0) usedKeys[usedCount++] = key;
    }
    const sortedKeys = usedKeys.subarray(0, usedCount).sort();
    for (let index = 0, at = start; index < usedCount; index++) {
      const key = sortedKeys[index];
      const size = bucketAt[key + 1];
      if (size > 1 && key !== END) ranges.push(at, at + size, depth + 1);
      bucketAt[key + 1] = at;
      at += size;
    }
    for (let at = start; at < end; at++) order[bucketAt[keys[at] + 1]++] = spare[at];
    for (let index = 0; index < usedCount; index++) bucketAt[sortedKeys[index] + 1] = 0;
  }
  return order;
}
