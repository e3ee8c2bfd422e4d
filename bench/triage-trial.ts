// What the two measures of triage's accuracy share.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { BIN, scratchPath } from './measure.js';

const REMOVED = 150;

/** A random sample that depends only on the seed and the items' names. */
export function drawn<T>(items: readonly T[], seed: string, nameOf: (item: T) => string): T[] {
  return items
    .map((item) => ({
      item,
      place: createHash('sha1')
        .update(seed + nameOf(item))
        .digest('hex'),
    }))
    .sort((a, b) => (a.place < b.place ? -1 : 1))
    .slice(0, REMOVED)
    .map(({ item }) => item);
}

export function inScratchFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(scratchPath('recovery-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function triageRows(corpus: string, spec: string, cwd: string): { kind: string; entries: string[] }[] {
  const args = [BIN, 'triage', corpus, '-d', spec, '-f', 'jsonl', '-q'];
  const output = execFileSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    stdio: 'pipe',
  });
  return output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export function shareOf<T>(items: readonly T[], test: (item: T) => boolean): string {
  return `${((100 * items.filter(test).length) / items.length).toFixed(1)}%`;
}
