import { tokenize } from '@lexmill/corpus';
import { TextAtHand } from '@lexmill/correct';
import { openDictionary, openOptions } from '@lexmill/dictionaries';
import { parentPort, workerData } from 'node:worker_threads';
import type { Sighting } from '../evidence/sighting.js';
import { bareWordOf } from '../lookup/bare-word.js';
import { openVerdicts } from './open-verdicts.js';
import { unpackCounts, type VerdictRequest, type VerdictSetup } from './verdict-thread.js';

async function serve(setup: VerdictSetup): Promise<void> {
  const { spec, options, rules, total, threshold, pieces } = setup;
  const dictionary = await openDictionary(spec, openOptions(options));
  if (dictionary.fingerprint !== setup.fingerprint || !dictionary.speller)
    throw new Error(`${spec} has changed`);
  const sightings = new Map<string, Sighting>();
  const [counts, unknown] = [setup.counts, setup.unknown].map(unpackCounts);
  const evidence = {
    rules,
    total,
    counts,
    unknown,
    sightings,
    bareWord: bareWordOf(dictionary.speller, rules),
  };
  const text = pieces && { pieces, atHand: new TextAtHand((stretch) => tokenize(stretch, rules)) };
  for (const piece of pieces ?? []) text!.atHand.add(piece);
  const verdicts = (await openVerdicts(dictionary, options))(evidence, { threshold, text });
  parentPort!.on('message', (request: VerdictRequest) => {
    verdicts.odds = request.odds;
    sightings.clear();
    for (const [word, sighting] of request.sightings) sightings.set(word, sighting);
    parentPort!.postMessage(request.tokens.map(([token, count]) => verdicts.of(token, count)));
  });
  parentPort!.postMessage('ready');
}

void serve(workerData as VerdictSetup);
