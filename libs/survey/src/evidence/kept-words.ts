// The part of a corpus's vocabulary that the evidence keeps in memory.
import { type Batch, type CountsTable, firstWords } from '@lexmill/corpus/internal';
import type { JobOptions } from '../job.js';
import { CountMap } from './count-map.js';

const FEW = 256;
/** About 40 MB. */
const MOST_HELD = 1_500_000;

const copied = ({ bytes, counts }: Batch): Batch => ({
  bytes: new Uint8Array(bytes),
  counts: counts.slice(),
});

/** The lowest count such that the words which reach it are few enough. */
function countFloor(batches: Iterable<Batch>, most: number): number {
  // Nearly all counts are small, and an array is quicker than a map.
  const withFew = new Uint32Array(FEW);
  const wordsWith = new Map<number, number>();
  for (const { counts } of batches) {
    for (let at = 0; at < counts.length; at++) {
      const count = counts[at];
      if (count < FEW && Number.isInteger(count)) withFew[count]++;
      else wordsWith.set(count, (wordsWith.get(count) ?? 0) + 1);
    }
  }
  let kept = 0;
  const tooRare = [...wordsWith, ...withFew.entries()]
    .sort((a, b) => b[0] - a[0])
    .find(([, words]) => (kept += words) > most);
  return tooRare ? tooRare[0] + 1 : 0;
}

/** At most `most` of the `distinct` words, in code point order. */
export function commonest(
  counts: CountsTable,
  distinct: number,
  most: number,
  { onProgress }: JobOptions = {},
): CountMap {
  // Each reading sorts or merges the words anew.
  const readings = distinct > Math.max(most, MOST_HELD) ? 2 : 1;
  const progress = {
    step: 'choosing the commonest words',
    done: 0,
    total: readings * distinct,
    unit: 'words' as const,
  };
  function* reading(): Iterable<Batch> {
    for (const batch of counts.sorted()) {
      progress.done += batch.counts.length;
      onProgress?.({ ...progress });
      yield batch;
    }
  }
  try {
    if (distinct <= most) return CountMap.ofBatches(reading());
    const held = readings === 1 ? Array.from(reading(), copied) : undefined;
    const floor = countFloor(held ?? reading(), most);
    return CountMap.ofBatches(held ?? reading(), floor);
  } finally {
    onProgress?.({ ...progress, isLast: true });
  }
}

/** The first `size` words, and those after them. */
export function splitAt(batches: Iterable<Batch>, size: number): [first: CountMap, rest: Iterable<Batch>] {
  const later = batches[Symbol.iterator]();
  const first: Batch[] = [];
  const over: Batch[] = [];
  for (let room = size, next; room > 0 && !(next = later.next()).done; room -= next.value.counts.length) {
    const { bytes, counts } = copied(next.value);
    const [head] = firstWords([{ bytes, counts }], room);
    first.push(head);
    if (room < counts.length)
      over.push({ bytes: bytes.subarray(head.bytes.length), counts: counts.subarray(room) });
  }
  function* rest(): Iterable<Batch> {
    yield* over;
    yield* { [Symbol.iterator]: () => later };
  }
  return [CountMap.ofBatches(first), rest()];
}
