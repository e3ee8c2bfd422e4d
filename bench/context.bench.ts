// Models that `learn` makes: their accuracy on the held-out half of the errors, and what they cost.
// `context.bench.ts accuracy` leaves out the times, and cspell, which takes minutes.
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import {
  BIN,
  CSPELL,
  hebrewCorpus,
  LEXMILL,
  measure,
  printTable,
  referencePath,
  scratchPath,
} from './measure.js';

interface Scores {
  readonly pairs: number;
  readonly missed: number;
  readonly first: number;
  readonly firstOfNonWords?: number;
  readonly firstOfRealWords?: number;
  readonly realWordAlarms?: number;
  readonly msPerWord: number;
}

const isWhole = process.argv[2] !== 'accuracy';
const lexmill = (...args: string[]): string =>
  execFileSync(process.execPath, [BIN, ...args, '-q'], {
    encoding: 'utf8',
    maxBuffer: 1 << 26,
    stdio: 'pipe',
  });
const heldOut = (pairs: string, ...args: string[]): Scores =>
  (JSON.parse(lexmill('eval', pairs, '--half', 'held-out', '-f', 'json', ...args)) as Scores[])[0];
const percent = (share = 0): string => (share * 100).toFixed(1);
const errorsIn = (language: string): string => referencePath(`errors-in-context/${language}.jsonl`);

/** There is no other Ukrainian text, so its corpus is the uncorrected sentences of its errors. */
function ukrainianSentences(): string {
  const lines = readFileSync(errorsIn('uk'), 'utf8').trim().split('\n');
  const sentences = new Set(lines.map((line) => (JSON.parse(line) as { text: string }).text));
  writeFileSync(scratchPath('uk.txt'), [...sentences].join('\n'));
  return scratchPath('uk.txt');
}

const hebrewFiles = ['corpus/wikipedia.txt', 'corpus/comments.tsv', 'architecture.txt.gz'];
const TRIALS = [
  { name: 'Web English', spec: 'en', pairs: errorsIn('en'), corpus: [referencePath('en/text')] },
  {
    name: "Learners' Spanish",
    spec: 'es_ES',
    pairs: errorsIn('es'),
    corpus: [referencePath('es/essays.txt.gz')],
  },
  { name: 'Ukrainian', spec: 'uk_UA', pairs: errorsIn('uk'), corpus: [ukrainianSentences()] },
  {
    name: 'Hebrew, no sentences',
    spec: 'he',
    pairs: referencePath('he/misspellings.tsv'),
    corpus: hebrewFiles.map((file) => referencePath(`he/${file}`)),
  },
];

const times: string[][] = [];
console.log('Right first, in percent of the held-out errors that the dictionary rejects.\n');
printTable(
  [
    'Errors',
    'Rejected',
    'No model',
    'Learnt costs alone',
    'Model, default costs',
    'Model',
    'Model with pairs',
  ],
  TRIALS.map(({ name, spec, pairs, corpus }) => {
    const [model, paired, costs] = ['.lm', '-pairs.lm', '.model'].map((ending) => scratchPath(spec + ending));
    lexmill('learn', '-d', spec, ...corpus, '-o', model, '--write-error-model', costs);
    lexmill('learn', '-d', spec, ...corpus, '-o', paired, '--pairs', pairs, '--half', 'tuning');
    // The costs that the learning started from are the lines above the learnt ones.
    const [defaults, learnt] = readFileSync(costs, 'utf8').split('; Learnt changes.');
    writeFileSync(scratchPath('default.model'), defaults);
    const settings = [
      [],
      learnt ? ['--error-model', costs] : undefined,
      learnt ? ['--model', model, '--error-model', scratchPath('default.model')] : undefined,
      ['--model', model],
      ['--model', paired],
    ];
    const scores = settings.map((flags) => flags && heldOut(pairs, '-d', spec, ...flags));
    const [plain, , , inContext] = scores;
    times.push([name, plain!.msPerWord.toFixed(2), inContext!.msPerWord.toFixed(2)]);
    const cells = scores.map((each) => (each ? percent(each.firstOfNonWords ?? each.first) : ''));
    return [name, Math.round(plain!.pairs * (1 - plain!.missed)), ...cells];
  }),
);

const clean = ['--real-words', '--clean', referencePath('edited/en.conllu.gz')];
printTable(
  ['Real-word errors in web English', 'Mended', 'False alarms in 1,000 words'],
  Object.entries({ Model: 'en.lm', 'Model with pairs': 'en-pairs.lm' }).map(([label, model]) => {
    const scores = heldOut(errorsIn('en'), '-d', 'en', '--model', scratchPath(model), ...clean);
    return [label, percent(scores.firstOfRealWords), scores.realWordAlarms!.toFixed(2)];
  }),
);
printTable(
  ['Peer on web English', 'Right first, of what it rejects'],
  Object.entries({ Aspell: 'pipe:aspell -a -l en_US', ...(isWhole && { cspell: CSPELL }) }).map(
    ([label, spec]) => [
      label,
      percent(heldOut(errorsIn('en'), '-d', spec, '--timeout', '300').firstOfNonWords),
    ],
  ),
);

if (isWhole) {
  printTable(['Errors', 'ms a word, no model', 'In context'], times);
  const output = scratchPath('timed.lm');
  const english = ['-q', '-d', 'en', referencePath('en/text')];
  const commands = {
    'unknown, 28 MB of English': ['unknown', ...english],
    'learn, the same': ['learn', ...english, '-o', output],
    'learn, 300 MB of Hebrew, --memory 512M': [
      'learn',
      '-q',
      hebrewCorpus(300),
      '--memory',
      '512M',
      '-o',
      output,
    ],
  };
  printTable(
    ['Command', 'Seconds', 'Peak MB', 'Model, MB'],
    Object.entries(commands).map(([label, args]) => {
      const { seconds, megabytes } = measure([...LEXMILL, ...args], { runs: 1 });
      const size = args[0] === 'learn' ? (statSync(output).size / 1e6).toFixed(1) : '';
      return [label, seconds.toFixed(1), megabytes.toFixed(0), size];
    }),
  );
}
