import { InputError } from '@lexmill/io';
import { entriesOf } from '../counting/batch.js';
import type { ReadOptions } from '../options.js';
import { abandon } from '../sources/chunks.js';
import { openSource } from '../sources/open-source.js';
import { passagesOf } from './read.js';

/** Reads a counts file, or any frequency list that a corpus may be. Its counts need not be whole. */
export async function readFrequencies(
  file: string,
  options: ReadOptions = {},
): Promise<[word: string, count: number][]> {
  const source = await openSource({ file }, { ...options, format: 'frequencies', takesWeights: true });
  const counts: [string, number][] = [];
  try {
    if (source.format === 'counts') {
      const { openCountsFile } = await import('../counting/counts-file.js');
      return [...entriesOf(openCountsFile(file).batches())];
    }
    for await (const passages of await passagesOf(source)) {
      for (const { text, count } of passages) {
        if (count === undefined)
          throw new InputError('is not a frequency list; give a word and its count on each line', { file });
        if (text !== '') counts.push([text.normalize('NFC'), count]);
      }
    }
  } finally {
    await abandon(source.chunks);
  }
  if (counts.length === 0) throw new InputError('is empty; give a word and its count on each line', { file });
  return counts;
}
