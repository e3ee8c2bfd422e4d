// The share of each corpus job that more cores, or more workers, would not shorten, and the gain that follows.
import { dirname } from 'node:path';
import { startProcess, startRedis, until } from '../test-support/processes.js';
import { inStreams } from './corpora.js';
import { hebrewCorpus, inTurns, LEXMILL, measure, printTable, processorSeconds } from './measure.js';

const large = hebrewCorpus(300);
const JOBS = [
  ['`unknown`, 300 MB', 'unknown', large, 5],
  ['`unknown`, 100 MB in bzip2 streams', 'unknown', inStreams(hebrewCorpus(100), 'bzip2'), 1],
  ['`misspellings`, 300 MB', 'misspellings', large, 1],
  ['`triage`, 300 MB', 'triage', large, 1],
] as const;

/** By Amdahl's law. */
const gain = (unshared: number, hands: number): string =>
  (1 / (unshared + (1 - unshared) / hands)).toFixed(1);
const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;

const stops: (() => unknown)[] = [];
const owner = { teardown: (stop: () => unknown) => stops.push(stop) };
try {
  const { url } = await startRedis(owner);
  const worker = startProcess(owner, ['worker', '--queue', url, '--root', dirname(large), '--threads', '1']);
  await until(() => worker.seen.stderr.includes('waiting') || worker.child.exitCode !== null);
  const rows = JOBS.map(([name, job, file, rounds]) => {
    const command = (threads: string): string[] => [...LEXMILL, job, file, '--threads', threads];
    const [one, two] = inTurns(
      rounds,
      ...['1', '2'].map((threads) => () => measure(command(threads), { runs: 1 })),
    );
    // What a second thread costs counts as unshared.
    const onOneCore = Math.max(0, Math.min(1, (2 * two.seconds) / one.seconds - 1));
    const kept = Math.min(
      1,
      processorSeconds([...command('1'), '--queue', url]) / processorSeconds(command('1')),
    );
    return [
      name,
      one.seconds.toFixed(2),
      two.seconds.toFixed(2),
      percent(onOneCore),
      gain(onOneCore, 16),
      percent(kept),
      gain(kept, 8),
    ];
  });
  printTable(
    [
      'Work',
      'One thread',
      'Two',
      'On one core',
      'Gain on 16 cores',
      'Left to the command',
      'Gain on 8 workers',
    ],
    rows,
  );
} finally {
  for (const stop of stops) stop();
}
