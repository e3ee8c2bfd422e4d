// Answers each text with the number of its words, and the null that follows the last with all the runs.
import { InputError } from '@lexmill/io';
import { parentPort, workerData } from 'node:worker_threads';
import { type LaneTask, openLane } from './trigram-lane.js';

const lane = openLane(workerData as LaneTask);

parentPort!.on('message', (text: string | null) => {
  try {
    if (text !== null) return parentPort!.postMessage(lane.count(text));
    const runs = lane.finish();
    const buffers = runs.flatMap(({ blocks }) => blocks.map((block) => block.buffer as ArrayBuffer));
    parentPort!.postMessage(runs, buffers);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    parentPort!.postMessage({ reason: error.reason, place: error.place });
  }
});
