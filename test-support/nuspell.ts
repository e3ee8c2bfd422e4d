// Asks Nuspell's library, one whole word at a time. Use as `t.test(name, needs(...NUSPELL), …)`.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export const NUSPELL = ['g++', '/usr/include/nuspell/dictionary.hxx'];

function nuspellDriver(): string {
  const source = fileURLToPath(new URL('nuspell-driver.cc', import.meta.url));
  const driver = fileURLToPath(new URL('../.tap/nuspell-driver', import.meta.url));
  if (existsSync(driver) && statSync(driver).mtimeMs > statSync(source).mtimeMs) return driver;
  mkdirSync(dirname(driver), { recursive: true });
  execFileSync('g++', ['-std=c++17', source, '-o', `${driver}.${process.pid}`, '-lnuspell', '-licuuc']);
  renameSync(`${driver}.${process.pid}`, driver);
  return driver;
}

/** `base` is a dictionary's path without its extension. */
export function nuspellVerdicts(base: string, words: readonly string[]): boolean[] {
  const input = words.map((word) => `${word}\n`).join('');
  const answers = execFileSync(nuspellDriver(), [`${base}.aff`], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (answers.length !== words.length) throw new Error(`Nuspell failed on ${base}`);
  return Array.from(answers, (answer) => answer === '1');
}
