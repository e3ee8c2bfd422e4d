// Fits the verdict's weights, and scores them on what they were not fitted to. docs/evaluation.md has the method.
// Usage, after a build: node --import tsx bench/fit-verdict.ts [--write] [--reuse] [--redo he,ar] [--only he] [--rows FILE]
//   --write  replace datasets/verdict/weights.txt with weights that are fitted to everything
//   --reuse  take the clues from the last run, as when only the fitting has changed
//   --redo   the same, but for these languages
//   --only   score only these languages
//   --rows   write every held-out word with its probability, as JSON Lines
import { datasetPath } from '@lexmill/datasets';
import { contentHash } from '@lexmill/io/node';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { formatWeights } from '../libs/survey/src/verdict/weights.js';
import { scratchPath } from './measure.js';
import { fitWeights } from './verdict/fit.js';
import { printGlance } from './verdict/glance.js';
import { printDetection, printScores, score, type Scored } from './verdict/score.js';
import { type Case, DICTIONARIES, ESSAYS, type Trial, trialsOf } from './verdict/trials.js';

const HEADER = `; The weights of the verdict. bench/fit-verdict.ts writes this file, and docs/verdict.md explains it.
; A weight times its clue adds to the log odds of the table's question. libs/survey/src/verdict/ has the clues.
; Columns: a word in lower case; with a capital; with a capital where all nouns have one; in a script without case;
; in Hebrew.
`;
/** Each has a column of weights or clues to itself, so it is held out by halves and not as a whole. */
const BY_HALVES = ['de', 'he', 'ar', 'ko'];

const { values: flags } = parseArgs({
  options: {
    write: { type: 'boolean' },
    reuse: { type: 'boolean' },
    redo: { type: 'string' },
    only: { type: 'string' },
    rows: { type: 'string' },
  },
});

const everyTrial: Trial[] = [];
for (const language of Object.keys(DICTIONARIES)) {
  const file = scratchPath(`verdict-${language}.json`);
  const isReused = flags.reuse || (flags.redo !== undefined && !flags.redo.split(',').includes(language));
  if (!isReused || !existsSync(file)) writeFileSync(file, JSON.stringify(await trialsOf(language)));
  everyTrial.push(...JSON.parse(readFileSync(file, 'utf8')));
}
const trials = everyTrial.filter(({ name }) => name !== ESSAYS);

const halfOf = ({ word }: Case): number => parseInt(contentHash(word)[0], 16) % 2;

function heldOut(language: string, half?: number): Scored[] {
  const isHeld = (each: Case): boolean => half === undefined || halfOf(each) === half;
  const weights = fitWeights(trials, (each, trial) => trial.language !== language || !isHeld(each));
  return trials.flatMap((trial) => (trial.language === language ? score(trial, weights).filter(isHeld) : []));
}

const scored = (flags.only?.split(',') ?? Object.keys(DICTIONARIES)).flatMap((language) =>
  BY_HALVES.includes(language) ? [...heldOut(language, 0), ...heldOut(language, 1)] : heldOut(language),
);
printDetection(scored);
printScores(scored, trials);
printGlance(
  everyTrial,
  fitWeights(trials, () => true),
);
console.log('With de held out whole:\n');
printDetection(heldOut('de').filter(({ trial }) => trial === 'mixed'));
if (flags.rows) writeFileSync(flags.rows, scored.map((each) => `${JSON.stringify(each)}\n`).join(''));
if (flags.write)
  writeFileSync(datasetPath('verdict/weights.txt'), HEADER + formatWeights(fitWeights(trials, () => true)));
