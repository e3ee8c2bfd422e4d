// Sightings in a counts file: blocks of deflated JSON, each a version and some words in code unit order.
import type { CountsTable } from '@lexmill/corpus/internal';
import { InputError } from '@lexmill/io';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { JobOptions } from '../job.js';
import { addSightings, type Sighting, sightingOf, TALLIES } from './sighting.js';

const VERSION = 1;
const WORDS_IN_BLOCK = 2000;
const LARGEST_BLOCK = 1 << 26;

type StoredWord = [word: string, tallies: number[], lookalikes: string[], ...examples: string[][]];

export function packSightings(sightings: ReadonlyMap<string, Sighting>): Uint8Array[] {
  const words = [...sightings.keys()].sort();
  return Array.from({ length: Math.ceil(words.length / WORDS_IN_BLOCK) }, (_, block) => {
    const stored = words
      .slice(block * WORDS_IN_BLOCK, (block + 1) * WORDS_IN_BLOCK)
      .map((word): StoredWord => {
        const sighting = sightings.get(word)!;
        const examples = sighting.examples.map(({ before, word, after, source }) => [
          before,
          word,
          after,
          source,
        ]);
        return [word, TALLIES.map((tally) => sighting[tally]), [...sighting.lookalikes], ...examples];
      });
    return deflateRawSync(JSON.stringify([VERSION, stored]), { level: 1 });
  });
}

function isStoredWord(value: unknown): value is StoredWord {
  if (!Array.isArray(value) || value.length < 3) return false;
  const [word, tallies, ...lists] = value;
  const areTexts = (list: unknown): boolean =>
    Array.isArray(list) && list.every((text) => typeof text === 'string');
  const areTallies =
    Array.isArray(tallies) && tallies.length === TALLIES.length && tallies.every(Number.isFinite);
  return typeof word === 'string' && areTallies && tallies[0] > 0 && tallies[1] > 0 && lists.every(areTexts);
}

function wordsIn(block: Uint8Array, file: string): StoredWord[] {
  let [version, words]: unknown[] = [];
  try {
    [version, words] = JSON.parse(inflateRawSync(block, { maxOutputLength: LARGEST_BLOCK }).toString());
  } catch {
    // It is reported below, like any other damage.
  }
  if (Number(version) > VERSION)
    throw new InputError('holds evidence from a newer lexmill; upgrade, or count again', { file });
  if (!Array.isArray(words) || !words.every(isStoredWord))
    throw new InputError('holds damaged evidence; count again', { file });
  return words;
}

/** The sum of the sightings in the counts files of a corpus, for the words that are wanted. Nothing if they hold none. */
export function storedSightings(
  { files }: CountsTable,
  isWanted: (word: string) => boolean,
  examples: number,
  { onProgress }: JobOptions = {},
): Map<string, Sighting> | undefined {
  const holders = files.filter(({ evidenceBlocks }) => evidenceBlocks !== undefined);
  if (holders.length === 0) return undefined;
  const shareOf = ({ origins: [first] }: (typeof files)[number]): number =>
    first ? first.index / first.of : 1;
  const sightings = new Map<string, Sighting>();
  const blocks = holders.reduce((sum, { evidenceBlocks = 0 }) => sum + evidenceBlocks, 0);
  const progress = {
    step: 'reading evidence',
    done: 0,
    total: blocks * WORDS_IN_BLOCK,
    unit: 'words' as const,
  };
  for (const holder of holders.sort((a, b) => shareOf(a) - shareOf(b))) {
    for (const block of holder.evidence()) {
      onProgress?.({ ...progress });
      progress.done += WORDS_IN_BLOCK;
      for (const [word, tallies, lookalikes, ...stored] of wordsIn(block, holder.file)) {
        if (!isWanted(word)) continue;
        const shown = stored.map(([before = '', word = '', after = '', source = '']) => ({
          before,
          word,
          after,
          source,
        }));
        const sighting = sightingOf(tallies, 0, shown, lookalikes);
        const known = sightings.get(word);
        sightings.set(word, known ? addSightings(known, sighting, examples) : sighting);
      }
    }
  }
  onProgress?.({ ...progress, isLast: true });
  return sightings;
}

/** The same for all their words, or for the `most` that were seen most often. */
export function mergedSightings(counts: CountsTable, most: number): Map<string, Sighting> | undefined {
  const seen = new Map<string, number>();
  const commonest = (size: number): [string, number][] =>
    [...seen].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1)).slice(0, size);
  for (const holder of counts.files) {
    for (const block of holder.evidence())
      for (const [word, [occurrences]] of wordsIn(block, holder.file))
        seen.set(word, (seen.get(word) ?? 0) + occurrences);
    if (seen.size < 4 * most) continue;
    const kept = commonest(2 * most);
    seen.clear();
    for (const entry of kept) seen.set(...entry);
  }
  const wanted = new Map(commonest(most));
  return storedSightings(counts, (word) => wanted.has(word), 1);
}
