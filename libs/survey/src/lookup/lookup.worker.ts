import type { Batch } from '@lexmill/corpus/internal';
import { openDictionary } from '@lexmill/dictionaries';
import type { Speller } from '@lexmill/speller';
import { parentPort, workerData } from 'node:worker_threads';
import { Judge } from './judge.js';
import type { LookupSetup } from './lookup-thread.js';

async function serve({ dictionaries, options, rules }: LookupSetup): Promise<void> {
  const spellers: Speller[] = [];
  for (const { spec, fingerprint } of dictionaries) {
    const dictionary = await openDictionary(spec, options);
    if (dictionary.fingerprint !== fingerprint || !dictionary.speller) throw new Error(`${spec} has changed`);
    spellers.push(dictionary.speller);
  }
  const judge = new Judge(spellers, rules);
  parentPort!.on('message', (batch: Batch) => parentPort!.postMessage(judge.verdicts(batch)));
  parentPort!.postMessage('ready');
}

void serve(workerData as LookupSetup);
