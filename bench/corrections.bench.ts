// Corrections beside Hspell, Aspell and cspell: accuracy and time for a word, start-up, and a whole corpus.
import { readFrequencies } from '@lexmill/corpus/frequency-file';
import { createCorrector } from '@lexmill/correct';
import { openSpeller } from '@lexmill/dictionaries';
import { execFileSync } from 'node:child_process';
import { BIN, CSPELL, hebrewCorpus, LEXMILL, measure, printTable, referencePath } from './measure.js';

interface Scores {
  readonly checker: string;
  readonly pairs: number;
  readonly first: number;
  readonly top5: number;
  readonly msPerWord: number;
}

const ASPELL = 'pipe:aspell -a -l en_US';
const PAIR_FILES = [
  ['he', 'he/misspellings.tsv', 'pipe:hspell -a'],
  ['en', 'en/misspellings.tsv', ASPELL],
  ['en', 'en/misspellings-hard.tsv', ASPELL, CSPELL],
];

const frequencies = (language: string): string[] => [
  '--frequencies',
  referencePath(`${language}/frequencies.txt`),
];
const percent = (share: number): string => (share * 100).toFixed(1);

console.log(
  'Whole files, so half of the pairs were tuned on. Times are from a cold start, without loading.\n',
);
printTable(
  ['Pairs', 'Checker', 'First', 'Top five', 'ms a word'],
  PAIR_FILES.flatMap(([language, file, ...peers]) => {
    const args = [
      BIN,
      'eval',
      referencePath(file),
      '-d',
      language,
      ...peers.flatMap((peer) => ['-d', peer]),
      ...frequencies(language),
      '-qf',
      'json',
    ];
    const scores = JSON.parse(
      execFileSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1 << 26 }),
    ) as Scores[];
    return scores.map(({ checker, pairs, first, top5, msPerWord }) => [
      `${file} (${pairs})`,
      checker === CSPELL ? 'cspell' : checker,
      percent(first),
      percent(top5),
      msPerWord.toFixed(2),
    ]);
  }),
);

// The pair files are short, so starting up weighs on them. This list is longer, and has names and junk too.
const corrector = createCorrector(await openSpeller('he'), {
  frequencies: await readFrequencies(frequencies('he')[1]),
});
const unknown = execFileSync(
  process.execPath,
  [BIN, 'unknown', '-q', '--top', '5000', referencePath('he/corpus/comments.tsv')],
  { encoding: 'utf8' },
);
const words = unknown
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t')[0]);
const start = performance.now();
for (const word of words) corrector.suggest(word);
printTable(
  ['Words', 'ms a word'],
  [
    [
      `${words.length} unrecognised in he/corpus/comments.tsv`,
      ((performance.now() - start) / words.length).toFixed(2),
    ],
  ],
);

const COMMANDS: [label: string, args: string[], runs: number][] = [
  ['suggest, one Hebrew word', ['suggest', 'דוגמא'], 3],
  ['suggest, one English word', ['suggest', '-d', 'en', 'recieve'], 3],
  ['the same, with 50,000 frequencies', ['suggest', '-d', 'en', ...frequencies('en'), 'recieve'], 3],
  ['suggest, one Basque word', ['suggest', '-d', 'eu', 'gisonarentsat'], 3],
  ['misspellings, 30 MB of Hebrew', ['misspellings', '-q', hebrewCorpus(30)], 1],
];
printTable(
  ['Command', 'Seconds', 'Peak MB'],
  COMMANDS.map(([label, args, runs]) => {
    const { seconds, megabytes } = measure([...LEXMILL, ...args], { runs });
    return [label, seconds.toFixed(2), megabytes.toFixed(0)];
  }),
);
