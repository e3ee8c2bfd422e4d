// What a job of verdicts is. Its run's shared input is the evidence, and its own input is a request.
import { fileError } from '@lexmill/io/node';
import type { Recipe } from '@lexmill/survey/sharing';
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';

/** The options that name a file. */
export const FILE_OPTIONS = ['frequencies', 'errorModel', 'model', 'grammar'] as const;

export interface VerdictTask {
  /** Random, and the same for all the jobs of a run. */
  readonly id: string;
  /** Its files have absolute paths, and each of its SPECs has a place. */
  readonly recipe: Recipe;
  /** Of the files that FILE_OPTIONS name, in that order. */
  readonly hashes: readonly (string | null)[];
  /** How many items the whole run has. */
  readonly items: number;
}

export async function hashOfFile(file: string): Promise<string> {
  const hash = createHash('sha1');
  try {
    for await (const chunk of createReadStream(file)) hash.update(chunk);
  } catch (error) {
    throw fileError(error, file);
  }
  return hash.digest('hex');
}
