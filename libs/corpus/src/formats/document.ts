// Word-processor files, Markdown and LaTeX are read whole: a paragraph is a passage.
import { documentText } from '@lexmill/documents';
import { COMPRESSED_EXTENSION } from '@lexmill/io/internal';
import { LONGEST_DOCUMENT, MEBIBYTE } from '../limits.js';
import { peek } from '../sources/chunks.js';
import type { Source } from '../sources/source.js';
import type { Passages } from './passage.js';

export async function* readDocument(source: Source): Passages {
  const { head } = await peek(source.chunks, LONGEST_DOCUMENT + 1);
  if (head.length > LONGEST_DOCUMENT) {
    return source.reject(`the document is larger than the limit of ${LONGEST_DOCUMENT / MEBIBYTE} MiB`);
  }
  // Markup has already been turned into UTF-8.
  const encoding = source.format === 'markup' ? 'utf-8' : undefined;
  const prose = await documentText(source.name.replace(COMPRESSED_EXTENSION, ''), head, { encoding });
  yield prose.split(/\n\s*\n/).map((text) => ({ text }));
}
