import { InputError } from '@lexmill/io';
import { LexiconSpeller } from '../lexicon/lexicon-speller.js';
import { lexiconToBytes } from '../lexicon/lxm.js';
import type { OpenOptions } from './dictionary.js';
import { openSpeller } from './open.js';

export interface BuiltLxm {
  readonly bytes: Uint8Array;
  readonly contents: readonly { count: number; unit: string }[];
}

export async function buildLxm(spec: string, options: OpenOptions & { pack: boolean }): Promise<BuiltLxm> {
  const speller = await openSpeller(spec, options);
  if (!(speller instanceof LexiconSpeller)) throw new InputError(`"${spec}" is not a Hebrew lexicon`);
  return {
    bytes: lexiconToBytes(speller.lexicon, options),
    contents: [{ count: speller.automaton.size, unit: 'forms' }],
  };
}
