import { parentPort, workerData } from 'node:worker_threads';
import { packVerdicts } from './packed-verdicts.js';
import { openRecipe, type VerdictSetup } from './setup.js';
import type { VerdictRequest } from './verdict-thread.js';

async function serve(setup: VerdictSetup): Promise<void> {
  const { verdicts, brief } = (await openRecipe(setup.recipe))(setup);
  // The main thread is estimating the same now, and it readies all that verdicts need.
  if (setup.sightings) void verdicts.odds;
  parentPort!.on('message', ({ tokens, counts, briefing }: VerdictRequest) => {
    if (briefing) brief(briefing);
    const words = tokens.split('\0', counts.length);
    parentPort!.postMessage(packVerdicts(words.map((token, at) => verdicts.of(token, counts[at]))));
  });
  parentPort!.postMessage('ready');
}

void serve(workerData as VerdictSetup);
