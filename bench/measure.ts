import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BIN } from '../test-support/bin.js';

// With this set, Node spends some 40 ms on certificates before it runs anything.
delete process.env.NODE_EXTRA_CA_CERTS;

export { BIN };
export const LEXMILL = [process.execPath, BIN];

export const CSPELL = `pipe:'${process.execPath}' '${fileURLToPath(new URL('cspell-pipe.js', import.meta.url))}'`;

export function referencePath(name: string): string {
  const data = process.env.LEXMILL_REFERENCE_DATA;
  if (!data) throw new Error('Set LEXMILL_REFERENCE_DATA: see docs/development.md.');
  return resolve(data, name);
}

export function scratchPath(name: string): string {
  const folder = join(tmpdir(), 'lexmill-bench');
  mkdirSync(folder, { recursive: true });
  return join(folder, name);
}

const shellLine = (command: readonly string[]): string =>
  command.map((word) => `'${word.replaceAll("'", `'\\''`)}'`).join(' ');

/** A scratch file with the standard output of `command`, made on first use. */
export function generated(name: string, command: readonly string[]): string {
  const file = scratchPath(name);
  if (!existsSync(file)) {
    const partial = `${file}.${process.pid}`;
    execFileSync('sh', ['-c', `${shellLine(command)} > ${shellLine([partial])}`]);
    renameSync(partial, file);
  }
  return file;
}

export function hebrewCorpus(megabytes: number): string {
  const generator = referencePath('../make-corpus.mjs');
  return generated(`he-${megabytes}.txt`, [process.execPath, generator, String(megabytes)]);
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The median wall time and the highest peak memory of a whole process. Its output is thrown away. */
export function measure(command: readonly string[], { runs = 3, input = '/dev/null' } = {}): Cost {
  const log = scratchPath(`time-${process.pid}`);
  const line = `${shellLine(['/usr/bin/time', '-f', '%M', '-o', log, ...command])} < ${shellLine([input])}`;
  const costs = Array.from({ length: runs }, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync('sh', ['-c', `exec ${line} > /dev/null`], { maxBuffer: 1 << 28 });
    const seconds = (performance.now() - start) / 1000;
    // Status 1 means findings.
    if (status !== 0 && status !== 1) throw new Error(`${command.join(' ')} failed: ${stderr}`);
    return { seconds, megabytes: (Number(/(\d+)\s*$/.exec(readFileSync(log, 'utf8'))?.[1]) * 1024) / 1e6 };
  });
  return {
    seconds: median(costs.map((cost) => cost.seconds)),
    megabytes: Math.max(...costs.map((cost) => cost.megabytes)),
  };
}

export type Run = () => Cost;

/** In turns, so that a slow spell of the machine falls on all alike. */
export function inTurns(rounds: number, ...runs: Run[]): Cost[] {
  const costs = Array.from({ length: rounds }, () => runs.map((each) => each()));
  return runs.map((_, at) => ({
    seconds: median(costs.map((round) => round[at].seconds)),
    megabytes: Math.max(...costs.map((round) => round[at].megabytes)),
  }));
}

/** The processor time of a process and all its threads, in seconds. */
export function processorSeconds(command: readonly string[]): number {
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', 'processor %U %S', ...command], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  // After a warning the command may have done other work than was meant.
  if (status !== 0 || stderr.includes('warning:')) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  const [, user, system] = /^processor (\S+) (\S+)/m.exec(stderr)!;
  return Number(user) + Number(system);
}

/** The time that a speller's driver says that it took over the words, without loading. */
export function secondsAtWork(command: readonly string[], input: string): Cost {
  const { stderr } = spawnSync('/usr/bin/time', ['-f', 'kilobytes %M', ...command], {
    input,
    encoding: 'utf8',
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  const [, seconds, kilobytes] = /^seconds \S+ (\S+)[^]*kilobytes (\d+)/m.exec(stderr) ?? [];
  if (!seconds) throw new Error(`${command.join(' ')} failed: ${stderr}`);
  return { seconds: Number(seconds), megabytes: (Number(kilobytes) * 1024) / 1e6 };
}

/** Prints a Markdown table, ready for docs/benchmarks.md. */
export function printTable(header: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}
