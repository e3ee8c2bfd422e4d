// libs/hunspell beside libhunspell and the JavaScript spellers, each in a fresh process on the same words.
import { builtInBase } from '@lexmill/dictionaries';
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { libhunspellDriver } from '../test-support/libhunspell.js';
import { printTable, referencePath, scratchPath } from './measure.js';

const RUNNER = fileURLToPath(new URL('hunspell/speller.js', import.meta.url));
const PEERS = ['libhunspell', 'hunspell-asm', 'nspell', 'Typo.js'];
/** A speller that needs more than this is reported as failing. */
const LIMIT_SECONDS = 15;
const LIMIT_MEGABYTES = 2000;
/** Words to check: enough for a JIT to matter as little as it does on a corpus, and few enough for the peers. */
const CHECKED = { en: 500_000, he: 500_000, eu: 30_000 };
const CORRECTED = { en: 300, he: 80 };
/** These take up to seconds for a word. */
const CORRECTED_BY_SLOW_PEERS = 10;

interface Run {
  readonly loadSeconds: number;
  readonly secondsEach: number;
  readonly megabytes: number;
  readonly answers: string[];
}

function run(name: string, mode: string, language: string, words: readonly string[]): Run | undefined {
  const files = ['aff', 'dic'].map((extension) => `${builtInBase(language)}.${extension}`);
  const node = [process.execPath, `--max-old-space-size=${LIMIT_MEGABYTES}`, RUNNER, name];
  const command = [...(name === 'libhunspell' ? [libhunspellDriver()] : node), mode, ...files];
  const { stdout, stderr } = spawnSync(
    '/usr/bin/time',
    ['-f', 'kilobytes %M', 'timeout', '-s', 'KILL', String(LIMIT_SECONDS), ...command],
    { input: words.map((word) => `${word}\n`).join(''), encoding: 'utf8', maxBuffer: 1 << 28 },
  );
  const seconds = /^seconds (\S+) (\S+)/m.exec(stderr);
  if (!seconds) return undefined;
  return {
    loadSeconds: Number(seconds[1]),
    secondsEach: Number(seconds[2]) / words.length,
    megabytes: (Number(/kilobytes (\d+)/.exec(stderr)?.[1]) * 1024) / 1e6,
    answers: stdout.split('\n'),
  };
}

function firstColumn(file: string): string[] {
  const rows = readFileSync(referencePath(file), 'utf8').trim().split('\n').slice(1);
  return rows.map((row) => row.split(/[\t ]/)[0]);
}

/** `count` words, spread evenly over a list or going round it. */
function sample(words: readonly string[], count: number): string[] {
  const step = Math.max(1, words.length / count);
  return Array.from({ length: count }, (_, index) => words[Math.floor(index * step) % words.length]);
}

function agreement(answers: readonly string[], reference: readonly string[], count: number): string {
  const first = (line: string): string => line.split('\t')[0];
  const same = answers.slice(0, count).filter((line, index) => first(line) === first(reference[index]));
  return `${((100 * same.length) / count).toFixed(1)}%`;
}

/** The cells for one task: the time for a word, the speed as a multiple of libhunspell's, and agreement. */
function compared(result: Run | undefined, reference: Run, count: number, unit: number): string[] {
  if (!result) return [`over ${LIMIT_SECONDS} s`, '', ''];
  const speed = reference.secondsEach / result.secondsEach;
  return [
    (result.secondsEach * unit).toFixed(2),
    speed.toPrecision(3),
    agreement(result.answers, reference.answers, count),
  ];
}

process.env.LEXMILL_CACHE_DIR = scratchPath('hunspell-cache');
rmSync(process.env.LEXMILL_CACHE_DIR, { recursive: true, force: true });
const loading: string[][] = [];
const checking: string[][] = [];
const suggesting: string[][] = [];
const ONE_WORD = ['a'];

for (const language of ['en', 'he', 'eu'] as const) {
  const loads = new Map<string, Run | undefined>();
  loads.set('lexmill, first time', run('lexmill', 'check', language, ONE_WORD));
  for (const name of ['lexmill', ...PEERS]) loads.set(name, run(name, 'check', language, ONE_WORD));
  for (const [name, load] of loads) {
    const cost = load ? [(load.loadSeconds * 1000).toFixed(0), load.megabytes.toFixed(0)] : ['fails', ''];
    loading.push([language, name, ...cost]);
  }

  const names = ['libhunspell', ...['lexmill', ...PEERS.slice(1)].filter((name) => loads.get(name))];
  const words = sample(firstColumn(`${language}/frequencies.txt`), CHECKED[language]);
  const checks = names.map((name) => run(name, 'check', language, words));
  const misses = `${((100 * checks[0]!.answers.filter((line) => line === '0').length) / words.length).toFixed(0)}%`;
  names.forEach((name, index) => {
    checking.push([language, misses, name, ...compared(checks[index], checks[0]!, words.length, 1e6)]);
  });

  if (language === 'eu') continue;
  const wrong = sample(firstColumn(`${language}/misspellings.tsv`), CORRECTED[language]);
  const reference = run('libhunspell', 'suggest', language, wrong)!;
  for (const name of names) {
    const some = ['nspell', 'Typo.js'].includes(name) ? wrong.slice(0, CORRECTED_BY_SLOW_PEERS) : wrong;
    const result = name === 'libhunspell' ? reference : run(name, 'suggest', language, some);
    suggesting.push([language, String(some.length), name, ...compared(result, reference, some.length, 1e3)]);
  }
}

console.log(`"fails" is more than ${LIMIT_SECONDS} s, more than ${LIMIT_MEGABYTES} MB, or an error.\n`);
printTable(['Dictionary', 'Speller', 'Load (ms)', 'Peak memory (MB)'], loading);
printTable(
  ['Dictionary', 'Misses', 'Speller', 'Check (µs a word)', '× libhunspell', 'Same verdict'],
  checking,
);
printTable(
  ['Dictionary', 'Words', 'Speller', 'Suggest (ms a word)', '× libhunspell', 'Same first'],
  suggesting,
);
