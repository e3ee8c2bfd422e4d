import { borrowEntries } from '@lexmill/io/node';
import { parentPort, workerData } from 'node:worker_threads';
import { packVerdicts } from './packed-verdicts.js';
import { openRecipe } from './setup.js';
import type { ThreadSetup, VerdictAnswer, VerdictRequest } from './verdict-thread.js';

async function serve(setup: ThreadSetup): Promise<void> {
  borrowEntries(setup.compiled);
  const { verdicts, brief } = (await openRecipe(setup.recipe))(setup);
  // The main thread is estimating the same now, and it readies all that verdicts need.
  if (setup.sightings) void verdicts.odds;
  parentPort!.on('message', ({ tokens, counts, briefing, next }: VerdictRequest) => {
    if (briefing) brief(briefing);
    const words = tokens.split('\0', counts.length);
    const given = next ? [] : words.map((token, at) => verdicts.of(token, counts[at]));
    const places: number[] = [];
    for (let at; next && (at = Atomics.add(next, 0, 1)) < words.length; places.push(at))
      given.push(verdicts.of(words[at], counts[at]));
    parentPort!.postMessage({
      packed: packVerdicts(given),
      places,
      odds: verdicts.odds,
    } satisfies VerdictAnswer);
  });
  parentPort!.postMessage('ready');
}

void serve(workerData as ThreadSetup);
