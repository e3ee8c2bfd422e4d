// A lane on another thread.
import { giveAway, sendNews } from '../threads/serve.js';
import { type Batch, buffersOf } from './batch.js';
import { BATCHES_IN_FLIGHT, Lane } from './lane.js';

export type LaneCalls = Pick<Lane, 'count' | 'emitAll' | 'takeOut' | 'sortWith'>;

/** Bounds the memory of batches that wait while the main thread writes to disk. */
const MOST_IN_FLIGHT = 64;

function send(batch: Batch, counters: Int32Array): void {
  for (let waiting; (waiting = Atomics.load(counters, BATCHES_IN_FLIGHT)) >= MOST_IN_FLIGHT;) {
    Atomics.wait(counters, BATCHES_IN_FLIGHT, waiting);
  }
  Atomics.add(counters, BATCHES_IN_FLIGHT, 1);
  giveAway(buffersOf([batch]));
  sendNews(batch);
}

/** The batches that the lane emits go to the main thread as news. */
export function laneServices(): LaneCalls {
  let lane: Lane;
  return {
    count: (task) => (lane = new Lane((batch) => send(batch, task.counters))).count(task),
    emitAll: () => lane.emitAll(),
    takeOut(cuts, own) {
      const ranges = lane.takeOut(cuts, own);
      giveAway(buffersOf(ranges.flat()));
      return ranges;
    },
    sortWith(arrivals) {
      const sorted = lane.sortWith(arrivals);
      lane.takeTable();
      return sorted;
    },
  };
}
