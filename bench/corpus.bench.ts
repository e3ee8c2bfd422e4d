// The main job beside its peers.
import { inHebrewCodePage } from './corpora.js';
import {
  type Cost,
  generated,
  hebrewCorpus,
  LEXMILL,
  measure,
  median,
  printTable,
  scratchPath,
} from './measure.js';

const ROUNDS = 5;

const corpus = hebrewCorpus(300);
const small = hebrewCorpus(30);
const converted = inHebrewCodePage(corpus);
const toJsonLines = `require('readline').createInterface({ input: fs.createReadStream(process.argv[1]) })
  .on('line', (text) => process.stdout.write(JSON.stringify({ text }) + '\\n'))`;
const jsonLines = generated('he-300.jsonl', [process.execPath, '-e', toJsonLines, corpus]);
const counts = scratchPath('he-300.counts');
measure([...LEXMILL, 'count', corpus, '--no-evidence', '-o', counts], { runs: 1 });

const contenders: Record<string, () => Cost> = {
  '`hspell -s`, input already converted': () => measure(['hspell', '-s'], { runs: 1, input: converted }),
  '`lexmill unknown`': () => measure([...LEXMILL, 'unknown', corpus], { runs: 1 }),
  '`lexmill unknown --threads 1`': () =>
    measure([...LEXMILL, 'unknown', corpus, '--threads', '1'], { runs: 1 }),
  '`lexmill unknown`, JSON Lines': () => measure([...LEXMILL, 'unknown', jsonLines], { runs: 1 }),
  '`lexmill unknown`, counts file': () => measure([...LEXMILL, 'unknown', counts], { runs: 1 }),
};
// In turns, so that a slow spell of the machine falls on all alike.
const rounds = Array.from({ length: ROUNDS }, () => Object.values(contenders).map((run) => run()));
const seconds = (index: number): number => median(rounds.map((costs) => costs[index].seconds));
printTable(
  ['300 MB', 'Seconds', "Times Hspell's speed", 'Peak MB'],
  Object.keys(contenders).map((name, index) => [
    name,
    seconds(index).toFixed(2),
    (seconds(0) / seconds(index)).toFixed(1),
    Math.max(...rounds.map((costs) => costs[index].megabytes)).toFixed(0),
  ]),
);

const ranked = (checker: string): string[] => [
  'sh',
  '-c',
  `LC_ALL=C.UTF-8 ${checker} | sort | uniq -c | sort -rn`,
];
printTable(
  ['30 MB', 'Seconds'],
  Object.entries({
    '`lexmill unknown`': measure([...LEXMILL, 'unknown', small]),
    '`aspell list`, sorted and counted': measure(ranked('aspell -l he list'), { input: small }),
    '`hunspell -l`, sorted and counted': measure(ranked('hunspell -d he_IL -l'), { input: small, runs: 1 }),
  }).map(([name, cost]) => [name, cost.seconds.toFixed(2)]),
);
