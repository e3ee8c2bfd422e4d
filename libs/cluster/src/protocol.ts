// What both ends of the queue agree on. Version 1 had jobs numbered by Redis, and no runs or builds.
import { builtPath } from '@lexmill/datasets';
import type { Queue } from 'bullmq';
import { readFileSync } from 'node:fs';
import type { Link } from './redis.js';

export const QUEUE_NAME = 'lexmill';
export const PROTOCOL_VERSION = 2;
/** How a worker of version 1 fails a job of a later one. */
export const VERSION_1_REFUSAL = 'the job is not one that this version of lexmill knows';

/** For what no one is left to remove. */
export const KEEP_SECONDS = 24 * 60 * 60;
/** A run lives while its client renews its key. */
export const LEASE_SECONDS = 15;
/** A job that was handed back waits this long. If no worker can do it this many times running, it fails. */
export const HAND_BACK_MILLISECONDS = 500;
export const MOST_ROUNDS_STRANDED = 20;

export type JobKind = 'count' | 'suggest' | 'verdicts';

export interface JobName {
  /** Random, so that no two clients share one, whatever Redis has forgotten. */
  readonly run: string;
  readonly part: number;
}

export interface JobData extends JobName {
  readonly version: number;
  readonly build: string;
  readonly task: unknown;
}

/** The bytes are in a hash, as pieces numbered from 0. */
export interface JobResult extends JobName {
  /** Each attempt has its own hash, so a job that is done twice cannot mix its results. */
  readonly attempt: string;
  readonly pieces: number;
  readonly notes: readonly string[];
}

/** The progress of a job that was handed back. */
export interface Refusals {
  readonly workers: readonly string[];
  readonly reason: string;
  /** How many times running it was found that every worker had refused. */
  readonly roundsStranded: number;
}

export const jobIdOf = ({ run, part }: JobName): string => `${run}_${part}`;
export const runOfJobId = (id: string): string | undefined => /^([\da-f-]{36})_\d+$/.exec(id)?.[1];
export const leaseKey = (run: string): string => `lexmill:run:${run}`;
/** A hash of the bytes that jobs need beside their data: each part's under its number, and those that all share. */
export const inputKey = (run: string): string => `lexmill:input:${run}`;
export const SHARED_INPUT = 'shared';
export const resultKey = (result: JobName & { attempt: string }): string =>
  `lexmill:result:${jobIdOf(result)}:${result.attempt}`;

/** Other code may cut or rank words otherwise, and a report must not be a mixture. */
export function thisBuild(): string {
  return readFileSync(builtPath('build-id'), 'utf8').slice(0, 12);
}

/**
 * The workers on this database, by name; those of version 1 have the name ''. Redis lists the clients of
 * all its databases together. Undefined if it does not list them at all.
 */
export async function workersOn(queue: Queue, { database }: Link): Promise<string[] | undefined> {
  const clients = await queue.getWorkers().catch(() => undefined);
  if (!clients?.every(({ db }) => db !== undefined)) return undefined;
  return clients
    .filter(({ db }) => Number(db) === database)
    .map(({ rawname }) => rawname.split(':w:')[1] ?? '');
}
