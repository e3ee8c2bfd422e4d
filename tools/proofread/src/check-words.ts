import { displayName } from '@lexmill/corpus/internal';
import { decodeText } from '@lexmill/io';
import { afterLines, openBytes, textBlocks } from './blocks.js';

/** The lines that `checkAll` rejects, as text, while the input is still arriving. Blank lines pass. */
export async function* rejectedLines(
  inputs: readonly string[],
  checkAll: (words: readonly string[]) => Promise<boolean[]>,
  label?: string,
): AsyncIterable<string> {
  for (const input of inputs) {
    const file = displayName(input);
    let linesRead = 0;
    const blocks = textBlocks(await openBytes(input, 2), { file, encoding: label, eager: true });
    for await (const { bytes, encoding } of blocks) {
      let lines: string[];
      try {
        lines = decodeText(bytes, { file, encoding }).split(/\r\n?|\n/);
      } catch (error) {
        throw afterLines(error, linesRead);
      }
      linesRead += lines.length - 1;
      lines = lines.filter((line) => line.trim() !== '');
      const verdicts = await checkAll(lines.map((line) => line.trim()));
      const rejected = lines.filter((_, index) => !verdicts[index]);
      if (rejected.length > 0) yield `${rejected.join('\n')}\n`;
    }
  }
}
