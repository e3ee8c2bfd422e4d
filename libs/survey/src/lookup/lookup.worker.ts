import { laneServices, serve } from '@lexmill/corpus/internal';
import { openDictionary } from '@lexmill/dictionaries';
import { borrowEntries } from '@lexmill/io/node';
import type { Speller } from '@lexmill/speller';
import type { LookupSetup, SurveyCalls } from './crew.js';
import { Judge } from './judge.js';

let judge: Judge;

async function open({ dictionaries, compiled, options, rules }: LookupSetup): Promise<void> {
  borrowEntries(compiled);
  const spellers: Speller[] = [];
  for (const { spec, fingerprint } of dictionaries) {
    const dictionary = await openDictionary(spec, options);
    if (dictionary.fingerprint !== fingerprint || !dictionary.speller) throw new Error(`${spec} has changed`);
    spellers.push(dictionary.speller);
  }
  judge = new Judge(spellers, rules);
}

serve<SurveyCalls>({ ...laneServices(), open, judge: (batch) => judge.verdicts(batch) });
