import { contentHash, readText } from '@lexmill/io/node';
import { WordListSpeller } from '@lexmill/speller';
import type { LoadedSpeller } from './dictionary.js';

/** A word a line. Anything after a tab, and a count after a space, is ignored. */
function wordOfEachLine(path: string): string[] {
  return readText(path)
    .normalize('NFC')
    .split(/\r\n?|\n/)
    .map((line) => line.trim().replace(/\s*\t.*|\s+\d+$/, ''));
}

export function readWordList(path: string): { word: string; line: number }[] {
  return wordOfEachLine(path).flatMap((word, at) => (word ? { word, line: at + 1 } : []));
}

export function openWordList(path: string): LoadedSpeller {
  const words = wordOfEachLine(path).filter(Boolean);
  return { speller: new WordListSpeller(words), fingerprint: contentHash(words.join('\n')) };
}
