// The one reader of pairs, for `eval` and `learn`.
import { displayName, STANDARD_INPUT } from '@lexmill/corpus/internal';
import { decodeText, InputError } from '@lexmill/io';
import { readText } from '@lexmill/io/node';
import { buffer } from 'node:stream/consumers';
import type { ColumnChoice, Pair } from './pair.js';
import { halfOf, type HALVES, parsePairs } from './pairs.js';

export interface PairOptions extends ColumnChoice {
  /** Of the pairs. Default: detected. */
  readonly encoding?: string;
  /** Only one half of a fixed split of the pairs. */
  readonly half?: (typeof HALVES)[number];
}

export async function readPairs(input: string, options: PairOptions): Promise<Pair[]> {
  const file = displayName(input);
  const { encoding, half } = options;
  if (input === STANDARD_INPUT && process.stdin.isTTY)
    throw new InputError('give a file of misspelling pairs');
  const text =
    input === STANDARD_INPUT
      ? decodeText(await buffer(process.stdin), { file, encoding })
      : readText(input, encoding);
  const pairs = parsePairs(text, file, options).filter((pair) => !half || halfOf(pair) === half);
  if (pairs.length === 0) throw new InputError(`has no pairs in its ${half} half`, { file });
  return pairs;
}
