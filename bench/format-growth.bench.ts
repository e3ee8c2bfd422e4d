// Whether time is linear and memory bounded in each format: the same sentences at 3 MB, and ten times over.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { WRITERS } from '../test-support/formats.js';
import { hebrewCorpus, LEXMILL, measure, printTable, scratchPath } from './measure.js';

const all = readFileSync(hebrewCorpus(30), 'utf8').trimEnd().split('\n');
const tenth = all.slice(0, all.length / 10);
const sizes = [tenth, Array.from({ length: 10 }, () => tenth).flat()];
const words = [...new Set(all.join(' ').match(/[א-ת]+/g))];
const lists = [words.slice(0, words.length / 10), words].map((some) =>
  some.map((word, at) => [word, Math.ceil(1e6 / (at + 1))]),
);

function row(name: string, contentOf: (size: number) => string | Uint8Array): string[] {
  const file = scratchPath(`growth-${name}`);
  const [small, large] = [0, 1].map((size) => {
    writeFileSync(file, contentOf(size));
    return measure([...LEXMILL, 'count', '-l', 'he', '--threads', '1', file, '-o', '/dev/null']);
  });
  rmSync(file);
  const times = [small.seconds, large.seconds].map((seconds) => seconds.toFixed(2));
  return [
    name,
    ...times,
    (large.seconds / small.seconds).toFixed(1),
    small.megabytes.toFixed(0),
    large.megabytes.toFixed(0),
  ];
}

printTable(
  ['`lexmill count --threads 1`', 'Seconds', 'at ten times', 'Ratio', 'Peak MB', 'at ten times'],
  [
    ...Object.entries(WRITERS).map(([name, write]) => row(name, (size) => write(sizes[size], 'he'))),
    row('counts.tsv', (size) => lists[size].map((cells) => `${cells.join('\t')}\n`).join('')),
    row('counts.json', (size) => JSON.stringify(Object.fromEntries(lists[size]))),
  ],
);
