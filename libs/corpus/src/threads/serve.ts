// The other side of crew.ts.
import { parentPort } from 'node:worker_threads';
import type { Reply, Request, Services } from './crew.js';

let toMove: ArrayBuffer[] = [];

/** Marks buffers of the next answer or news, so that they are moved and not copied. */
export function giveAway(buffers: readonly ArrayBuffer[]): void {
  toMove = toMove.concat(buffers);
}

function send(reply: Reply): void {
  parentPort!.postMessage(reply, toMove);
  toMove = [];
}

export function sendNews(news: unknown): void {
  send({ news });
}

/** A call that throws ends the thread, and its caller gets the error. */
export function serve<Calls extends Services<Calls>>(calls: Calls): void {
  let last = Promise.resolve();
  parentPort!.on('message', ({ name, args }: Request) => {
    last = last.then(async () => send({ result: await calls[name as keyof Calls](...(args as never[])) }));
  });
}
