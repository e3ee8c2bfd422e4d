import { parentPort, workerData } from 'node:worker_threads';
import { watchParts, type WatchTask } from './lane.js';

void watchParts(workerData as WatchTask).then((outcome) => parentPort!.postMessage(outcome));
