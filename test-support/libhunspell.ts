// Asks the real libhunspell, one whole word at a time: its command line would split words its own way.
// Use as `t.test(name, needs(...LIBHUNSPELL), …)`. `base` is a dictionary's path without its extension.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const LIBHUNSPELL = ['g++', '/usr/include/hunspell/hunspell.hxx'];

/** The path of the driver, which is compiled on first use. */
export function libhunspellDriver(): string {
  const source = fileURLToPath(new URL('libhunspell-driver.cc', import.meta.url));
  const hash = createHash('sha1').update(readFileSync(source)).digest('hex').slice(0, 12);
  const driver = fileURLToPath(new URL(`../.tap/libhunspell-${hash}`, import.meta.url));
  if (!existsSync(driver)) {
    const partial = `${driver}.${process.pid}`;
    mkdirSync(dirname(driver), { recursive: true });
    execFileSync('g++', ['-std=c++17', '-O1', source, '-o', partial, '-lhunspell-1.7']);
    renameSync(partial, driver);
  }
  return driver;
}

function ask(mode: string, base: string, words: readonly string[]): string[] {
  const { status, stdout, stderr } = spawnSync(libhunspellDriver(), [mode, `${base}.aff`, `${base}.dic`], {
    input: words.map((word) => `${word}\n`).join(''),
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  const lines = stdout.split('\n').slice(0, -1);
  if (status !== 0 || lines.length !== words.length)
    throw new Error(`libhunspell failed on ${base}: ${stderr}`);
  return lines;
}

const lists = (lines: string[]): string[][] => lines.map((line) => (line ? line.split('\t') : []));

export function libhunspellVerdicts(base: string, words: readonly string[]): boolean[] {
  return ask('check', base, words).map((line) => line === '1');
}

export function libhunspellSuggestions(base: string, words: readonly string[]): string[][] {
  return lists(ask('suggest', base, words));
}

export function libhunspellAnalyses(base: string, words: readonly string[]): string[][] {
  return lists(ask('analyze', base, words));
}
