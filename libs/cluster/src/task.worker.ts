// The thread on which a worker does its tasks. A task is data, and each handler checks all of it.
import { InputError } from '@lexmill/io';
import { on } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { countTask } from './count-task.js';
import { confinedTo } from './root.js';
import { suggestTask } from './suggest-task.js';
import type { TaskOrder, TaskReply, TaskSettings } from './task-thread.js';
import { verdictTask } from './verdict-task.js';
import { type InputName, NotHere, type Workplace } from './workplace.js';

type Handler = (task: unknown, workplace: Workplace) => AsyncIterable<Uint8Array>;

const HANDLERS = new Map<string, Handler>([
  ['count', countTask],
  ['suggest', suggestTask],
  ['verdicts', verdictTask],
]);

const { root, budget } = workerData as TaskSettings;
const inbox = on(parentPort!, 'message');
const reply = (message: TaskReply): void => parentPort!.postMessage(message);

async function input(wants: InputName): Promise<Uint8Array> {
  reply({ wants });
  return (await inbox.next()).value[0];
}

async function perform({ kind, task }: TaskOrder): Promise<void> {
  const handler = HANDLERS.get(kind);
  if (!handler) throw new InputError('the job is malformed');
  const notes: string[] = [];
  const onNote = (note: string): number => notes.push(note);
  for await (const piece of handler(task, { confine: confinedTo(root), budget, onNote, input })) {
    // A view would be sent with all of its buffer.
    reply({ piece: new Uint8Array(piece) });
    await inbox.next();
  }
  reply({ notes });
}

for await (const [order] of inbox) {
  try {
    await perform(order);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ fault: error.message, isLocal: error instanceof NotHere });
  }
}
