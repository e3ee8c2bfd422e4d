import { parentPort, workerData } from 'node:worker_threads';
import { watchParts, type WatchTask } from './lane.js';

parentPort!.postMessage(await watchParts(workerData as WatchTask));
