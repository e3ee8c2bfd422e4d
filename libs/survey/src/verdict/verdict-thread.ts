import { builtPath } from '@lexmill/datasets';
import { Worker } from 'node:worker_threads';
import type { Evidence } from '../evidence/evidence.js';
import type { Sighting } from '../evidence/sighting.js';
import { HelperThread } from '../helper-thread.js';
import type { Recipe } from './recipe.js';
import type { Odds, Verdict } from './verdict.js';

/** A map as a few large values, which are much quicker to send than many small ones. */
export interface PackedCounts {
  readonly words: string;
  readonly counts: Float64Array;
}

export interface VerdictSetup extends Recipe, Pick<Evidence, 'rules' | 'total'> {
  readonly counts: PackedCounts;
  readonly unknown: PackedCounts;
}

export interface VerdictRequest {
  readonly odds: Odds;
  readonly tokens: readonly (readonly [token: string, count: number])[];
  /** Of these tokens' bare words. */
  readonly sightings: readonly (readonly [word: string, sighting: Sighting])[];
}

export type VerdictThread = HelperThread<VerdictRequest, Verdict[]>;

export function packCounts(counts: ReadonlyMap<string, number>): PackedCounts {
  return { words: [...counts.keys()].join('\0'), counts: Float64Array.from(counts.values()) };
}

export function unpackCounts({ words, counts }: PackedCounts): Map<string, number> {
  const unpacked = new Map<string, number>();
  words.split('\0', counts.length).forEach((word, at) => unpacked.set(word, counts[at]));
  return unpacked;
}

export function startVerdictThread(setup: VerdictSetup): VerdictThread {
  return new HelperThread(new Worker(builtPath('verdict.worker.cjs'), { workerData: setup, execArgv: [] }));
}
