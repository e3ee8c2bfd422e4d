import type { Batch } from '@lexmill/corpus/counting/batch';
import { openDictionary } from '@lexmill/speller/node';
import { parentPort, workerData } from 'node:worker_threads';
import { Judge } from './judge.js';
import type { LookupSetup } from './lookup-thread.js';

const { dictionaries, options, rules } = workerData as LookupSetup;
const judges: Judge[] = [];
for (const { spec, fingerprint } of dictionaries) {
  const dictionary = await openDictionary(spec, options);
  if (dictionary.fingerprint !== fingerprint || !dictionary.speller) throw new Error(`${spec} has changed`);
  judges.push(new Judge(dictionary.speller, rules));
}
parentPort!.on('message', (batch: Batch) =>
  parentPort!.postMessage(judges.map((judge) => judge.verdicts(batch))),
);
parentPort!.postMessage('ready');
