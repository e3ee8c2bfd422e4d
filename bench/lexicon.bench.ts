// Compiling Hspell's lexicon, opening the result, and triage of the 300 MB corpus. No peer does triage.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import {
  generated,
  hebrewCorpus,
  LEXMILL,
  measure,
  printTable,
  referencePath,
  scratchPath,
} from './measure.js';

const lexicon = referencePath('he/hspell');
const rows: (string | number)[][] = [];

function time(task: string, command: string[], runs: number, output?: string): void {
  const { seconds, megabytes } = measure(command, { runs });
  rows.push([
    task,
    seconds.toFixed(2),
    Math.round(megabytes),
    output ? statSync(output).size.toLocaleString('en') : '',
  ]);
}

for (const flags of [[], ['--pack']]) {
  const cache = mkdtempSync(scratchPath('cache-'));
  const output = scratchPath(`hspell${flags.join('')}.lxm`);
  const cold = ['env', `LEXMILL_CACHE_DIR=${cache}`, ...LEXMILL];
  time(
    `\`${['build', ...flags].join(' ')}\`, empty cache`,
    [...cold, 'build', lexicon, ...flags, '-o', output],
    1,
    output,
  );
  time('`check` of no words with that file, first use', [...cold, 'check', '--words', '-d', output], 1);
  time('the same, later', [...cold, 'check', '--words', '-d', output], 3);
  rmSync(cache, { recursive: true });
}

const corpus = hebrewCorpus(300);
// The dictionaries are compiled once, as they would be for a user's second command.
measure([...LEXMILL, 'triage', generated('he-word.txt', ['echo', 'ויקיפדיה'])], { runs: 1 });
time('`triage` of 300 MB', [...LEXMILL, 'triage', corpus, '--format', 'jsonl'], 1);
time('`triage --top 500` of 300 MB', [...LEXMILL, 'triage', corpus, '--top', '500'], 1);
printTable(['Task', 'Seconds', 'Peak MB', 'Bytes'], rows);
