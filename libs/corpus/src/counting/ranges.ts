// Merges the threads' tables on all of them at once. The vocabulary is cut into as many ranges as there are
// threads. Each hands over its words of the others' ranges, then adds up and sorts its own, and the ranges end to
// end are all the words in order.
import type { CrewThread } from '../threads/crew.js';
import { type Batch, buffersOf } from './batch.js';
import type { Lane, TableSample } from './lane.js';
import type { LaneCalls } from './lane-services.js';

/** The keys at which the ranges after the first start. A key weighs as many words as it was sampled from. */
function cutsOf(samples: readonly TableSample[]): bigint[] {
  const weighed = samples
    .flatMap(({ keys, words }) => Array.from(keys, (key) => ({ key, weight: words / keys.length })))
    .sort((a, b) => Number(a.key - b.key));
  const share = weighed.reduce((sum, { weight }) => sum + weight, 0) / samples.length;
  let [next, passed] = [0, 0];
  return samples.slice(1).map((_, range) => {
    while (next < weighed.length - 1 && passed < share * (range + 1)) passed += weighed[next++].weight;
    return weighed[next]?.key ?? 0n;
  });
}

/** All the words of the lanes, each once, in code point order. `samples` has the own lane's first. */
export async function mergeByRange(
  own: Lane,
  threads: readonly CrewThread<LaneCalls>[],
  samples: readonly TableSample[],
): Promise<Batch[]> {
  const cuts = cutsOf(samples);
  /** The other threads are asked first, so that they work while this one does. */
  function onEach<Result>(
    ask: (thread: CrewThread<LaneCalls>, range: number) => Promise<Result>,
    here: () => Result,
  ): Promise<Result[]> {
    const asked = threads.map((thread, at) => ask(thread, at + 1));
    return Promise.all([Promise.resolve().then(here), ...asked]);
  }
  const handed = await onEach(
    (thread, range) => thread.call('takeOut', [cuts, range]),
    () => own.takeOut(cuts, 0),
  );
  const arrivals = samples.map((_, range) => handed.flatMap((ranges) => ranges[range]));
  const sorted = await onEach(
    (thread, range) => thread.call('sortWith', [arrivals[range]], buffersOf(arrivals[range])),
    () => own.sortWith(arrivals[0]),
  );
  return sorted.flat();
}
