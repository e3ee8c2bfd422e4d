// The Hebrew generator against Hspell's output, inferred readings against `hspell -l`, and he-2017.
import { openSpeller } from '@lexmill/dictionaries';
import { readFileSync } from 'node:fs';
import { agreement, COMPARISONS } from '../test-support/hebrew-agreement.js';
import { scoreReadings, treebankContentWords } from '../test-support/hebrew-readings.js';
import { LEXMILL, measure, printTable, referencePath } from './measure.js';

const percent = (share: number, decimals = 1): string => `${(100 * share).toFixed(decimals)}%`;

printTable(
  ['Forms of', 'Pairs', 'Only Hspell', 'Only lexmill', 'Shared'],
  COMPARISONS.map((comparison) => {
    const { union, missing, extra, share } = agreement(comparison);
    return [comparison.name, union.toLocaleString('en'), missing.length, extra.length, percent(share, 3)];
  }),
);

const readings = scoreReadings(await openSpeller('he'), treebankContentWords());
printTable(
  ['Tokens', 'The meant lemma is found', "All Hspell's lemmas found", 'Spurious readings'],
  [[readings.tokens, percent(readings.meant), percent(readings.all), percent(readings.spurious)]],
);

const current = await openSpeller('he-2017');
const misspellings = readFileSync(referencePath('he/misspellings.tsv'), 'utf8').trim().split('\n').slice(1);
const passed = misspellings.filter((row) => current.check(row.split('\t')[0]));
console.log(`he-2017 accepts ${passed.length} of ${misspellings.length} misspellings.\n`);

const sources = ['wolig.dat', 'woo.dat'].map((name) => referencePath(`he/hspell/${name}`));
const runs: [string, string[]][] = [
  ["`inflect --format hif`, all Hspell's base words", ['inflect', '--format', 'hif', ...sources]],
  ['`analyze`, one word, inferred', ['analyze', 'משטרה']],
  ['`check -d he`, no text', ['check', '-d', 'he']],
  ['`check -d he-2017`, no text', ['check', '-d', 'he-2017']],
];
printTable(
  ['Command', 'Seconds', 'MB'],
  runs.map(([name, args]) => {
    const { seconds, megabytes } = measure([...LEXMILL, ...args]);
    return [name, seconds.toFixed(2), megabytes.toFixed(0)];
  }),
);
