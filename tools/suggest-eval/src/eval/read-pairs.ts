// The one reader of pairs, for `eval` and `learn`.
import { displayName, STANDARD_INPUT } from '@lexmill/corpus/internal';
import type { Dictionary } from '@lexmill/dictionaries';
import { decodeText, InputError } from '@lexmill/io';
import { settleEncoding } from '@lexmill/io/internal';
import { readBytes } from '@lexmill/io/node';
import { dictionaryHints } from '@lexmill/survey';
import { isDecisionFile, recordFilesIn } from '@lexmill/survey/decisions';
import { existsSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decisionPairs } from './decision-pairs.js';
import type { ColumnChoice, Pair } from './pair.js';
import { halfOf, type HALVES, parsePairs } from './pairs.js';

export interface PairOptions extends ColumnChoice {
  /** Of the pairs. Default: detected. */
  readonly encoding?: string;
  /** Only one half of a fixed split of the pairs. */
  readonly half?: (typeof HALVES)[number];
}

type ReadingOptions = PairOptions & { onNote?: (message: string) => void };

async function allPairs(
  input: string,
  options: ReadingOptions,
  dictionaries: readonly Dictionary[],
): Promise<Pair[]> {
  const file = displayName(input);
  const { onNote } = options;
  const stats = input !== STANDARD_INPUT && existsSync(input) ? statSync(input) : undefined;
  if (stats?.isDirectory() && recordFilesIn(input).length > 0) return decisionPairs(input);
  if (input === STANDARD_INPUT && process.stdin.isTTY)
    throw new InputError('give a file of misspelling pairs');
  const bytes = input === STANDARD_INPUT ? await buffer(process.stdin) : readBytes(input);
  const { orthography, knows } = dictionaryHints(dictionaries);
  const dictionary = orthography && { ...orthography, knows };
  const encoding = await settleEncoding(bytes, { file, encoding: options.encoding, dictionary, onNote });
  const text = decodeText(bytes, { file, encoding });
  const isDecided = stats?.isFile() && isDecisionFile(text.split(/\r\n?|\n/, 3));
  return isDecided ? decisionPairs(input) : parsePairs(text, file, options);
}

export const inHalf = (pairs: readonly Pair[], { half }: PairOptions): Pair[] =>
  pairs.filter((pair) => !half || halfOf(pair) === half);

/** The dictionaries choose the code page, if the pairs are in one. */
export async function readPairs(
  input: string,
  options: ReadingOptions,
  dictionaries: readonly Dictionary[] = [],
): Promise<Pair[]> {
  const [file, { half }] = [displayName(input), options];
  const pairs = inHalf(await allPairs(input, options, dictionaries), options);
  if (pairs.length === 0) throw new InputError(`has no pairs in its ${half} half`, { file });
  return pairs;
}
