// A user's typed program. check-install compares what it prints with what the five commands print.
import { diff, evaluate, misspellings, type Progress, triage, unknown } from 'lexmill';

const corpus = ['node_modules/lexmill/datasets/he/sample.txt'];
const steps: Progress[] = [];
const settings = { signal: new AbortController().signal, onProgress: (step: Progress) => steps.push(step) };
const print = (row: object): void => console.log(JSON.stringify(row));

const missing = await unknown(corpus, settings);
// @ts-expect-error: without real types, this line would pass
const words: string = missing.summary.words;
for await (const row of missing.rows) print(row);
for await (const row of (await diff(corpus, { dictionaries: ['he', 'he-2017'] })).rows) print(row);
for await (const row of (await misspellings(corpus)).rows) print(row);
for await (const row of (await triage(corpus)).rows) print(row);
for await (const row of (await evaluate('pairs.tsv', { dictionaries: ['en'] })).rows)
  print({ ...row, msPerWord: 0 });
if (!words || steps.length === 0) throw new Error('unknown gave no summary or no progress');
