import { parentPort, workerData } from 'node:worker_threads';
import type { Batch } from './batch.js';
import { BATCHES_IN_FLIGHT, type LaneTask, runLane } from './lane.js';
import type { WordTable } from './word-table.js';

/** Bounds the memory of batches that wait while the main thread writes to disk. */
const MOST_IN_FLIGHT = 64;

const task = workerData as LaneTask;

function send(batch: Batch): void {
  for (let waiting; (waiting = Atomics.load(task.counters, BATCHES_IN_FLIGHT)) >= MOST_IN_FLIGHT;) {
    Atomics.wait(task.counters, BATCHES_IN_FLIGHT, waiting);
  }
  Atomics.add(task.counters, BATCHES_IN_FLIGHT, 1);
  parentPort!.postMessage(batch, [batch.bytes.buffer, batch.counts.buffer] as ArrayBuffer[]);
}

function sendTable(table: WordTable): void {
  for (const batch of table.unsorted()) send(batch);
}

void runLane(task, { add: send, addTable: sendTable }).then((outcome) => parentPort!.postMessage(outcome));
