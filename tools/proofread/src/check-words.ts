import { displayName } from '@lexmill/corpus/internal';
import { decodeText } from '@lexmill/io';
import { type EncodingOptions, printable, TERMINAL_CODES } from '@lexmill/io/internal';
import { afterLines, openBytes, textBlocks } from './blocks.js';
import type { ReviewProgress } from './review-progress.js';

const wordIn = (line: string): string =>
  (line.includes('\x1b') ? line.replace(TERMINAL_CODES, '') : line).trim();

/** The lines that `checkAll` rejects, as text, while the input is still arriving. Blank lines pass. */
export async function* rejectedLines(
  inputs: readonly string[],
  checkAll: (words: readonly string[]) => Promise<boolean[]>,
  progress: ReviewProgress,
  label?: string,
  guessing?: Pick<EncodingOptions, 'dictionary' | 'onNote'>,
): AsyncIterable<string> {
  for (const input of inputs) {
    const file = displayName(input);
    let linesRead = 0;
    const blocks = textBlocks(await openBytes(input, 2, progress.onBytes), {
      ...guessing,
      file,
      encoding: label,
      eager: true,
    });
    for await (const { bytes, encoding } of blocks) {
      progress.startSection();
      let lines: string[];
      try {
        lines = decodeText(bytes, { file, encoding }).split(/\r\n?|\n/);
      } catch (error) {
        throw afterLines(error, linesRead);
      }
      linesRead += lines.length - 1;
      lines = lines.filter((line) => wordIn(line) !== '');
      const verdicts = await checkAll(lines.map(wordIn));
      const rejected = lines.filter((_, index) => !verdicts[index]);
      if (rejected.length === 0) continue;
      progress.makeWay();
      yield `${rejected.join('\n').replace(/[^\t\n]+/g, printable)}\n`;
    }
  }
}
