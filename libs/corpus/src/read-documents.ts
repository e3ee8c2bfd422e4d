import type { Passage } from './formats/passage.js';
import { passagesOf } from './formats/read.js';
import { listInputs } from './inputs.js';
import type { ReadOptions } from './options.js';
import { abandon } from './sources/chunks.js';
import { openAsCounted } from './sources/code-page.js';

export interface DocumentBatch {
  /** A member of an archive is named like a file in a folder: `texts.zip/a.txt`. */
  readonly file: string;
  readonly passages: readonly Passage[];
}

/**
 * Streams the text of a corpus in order, a passage for each line, row, record or page.
 * A long line of plain text may come as several passages with the same line number.
 */
export async function* readDocuments(
  inputs: readonly string[],
  options: ReadOptions = {},
): AsyncIterable<DocumentBatch> {
  for (const file of await listInputs(inputs, options)) {
    const source = await openAsCounted(file, options);
    try {
      if (source.format === 'counts') continue;
      for await (const passages of await passagesOf(source))
        yield { file: passages[0]?.file ?? source.name, passages };
    } finally {
      await abandon(source.chunks);
    }
  }
}
