// What the two measures of triage's accuracy share.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import type { TriageRow } from '../tools/triage/src/triage.js';
import { BIN, printTable, scratchPath } from './measure.js';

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

export type TrialRow = Pick<TriageRow, 'lemma' | 'kind' | 'entries' | 'forms' | 'count' | 'confidence'>;

/** LEXMILL_BIN names another build, to compare with. */
export function triageRows(corpus: string, spec: string, cwd: string): TrialRow[] {
  const args = [
    process.env.LEXMILL_BIN ?? BIN,
    'triage',
    corpus,
    '-d',
    spec,
    '-f',
    'jsonl',
    '-q',
    '--threads',
    '1',
  ];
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

const CONFIDENCE_BOUNDS = [0, 0.3, 0.5, 0.7, 0.85, 1.01];

/** How often the first entries of each confidence are right. */
export function printCalibration(trials: readonly { row: TrialRow; isRight: boolean }[]): void {
  printTable(
    ['Confidence from', 'Rows', 'Mean confidence', 'Right'],
    CONFIDENCE_BOUNDS.slice(0, -1).flatMap((low, at) => {
      const some = trials.filter(
        ({ row }) =>
          typeof row.confidence === 'number' &&
          row.confidence >= low &&
          row.confidence < CONFIDENCE_BOUNDS[at + 1],
      );
      const mean = some.reduce((sum, { row }) => sum + row.confidence!, 0) / some.length;
      return some.length > 0
        ? [[low, some.length, `${(100 * mean).toFixed(1)}%`, shareOf(some, ({ isRight }) => isRight)]]
        : [];
    }),
  );
}
