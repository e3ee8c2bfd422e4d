import { contentHash, readText } from '@lexmill/io/node';
import { WordListSpeller } from '@lexmill/speller';
import type { LoadedSpeller } from './dictionary.js';

/** A word a line. Anything after a tab, and a count after a space, is ignored. */
export function openWordList(path: string): LoadedSpeller {
  const words = readText(path)
    .normalize('NFC')
    .split(/\r\n?|\n/)
    .map((line) => line.trim().replace(/\s*\t.*|\s+\d+$/, ''))
    .filter(Boolean);
  return { speller: new WordListSpeller(words), fingerprint: contentHash(words.join('\n')) };
}
