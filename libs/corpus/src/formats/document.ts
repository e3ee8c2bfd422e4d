// Word-processor files, Markdown and LaTeX are read whole: a paragraph is a passage.
import { openDocument } from '@lexmill/documents';
import { remarkLines } from '@lexmill/documents/internal';
import { COMPRESSED_EXTENSION } from '@lexmill/io/internal';
import { LONGEST_DOCUMENT, MEBIBYTE } from '../limits.js';
import { peek } from '../sources/chunks.js';
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';

export async function* readDocument(source: Source): Passages {
  const { head } = await peek(source.chunks, LONGEST_DOCUMENT + 1);
  if (head.length > LONGEST_DOCUMENT) {
    return source.reject(`the document is larger than the limit of ${LONGEST_DOCUMENT / MEBIBYTE} MiB`);
  }
  // Markup has already been turned into UTF-8.
  const encoding = source.format === 'markup' ? 'utf-8' : undefined;
  const document = await openDocument(source.name.replace(COMPRESSED_EXTENSION, ''), head, {
    encoding,
    languages: source.orthography?.languages,
  });
  const passages: Passage[] = [];
  let offset = 0;
  for (const text of document.text.split('\n\n')) {
    const start = text.search(/\S/);
    if (start >= 0) passages.push({ text: text.slice(start), line: document.locate(offset + start).line });
    offset += text.length + 2;
  }
  remarkLines(document.remarks).forEach(source.note);
  yield passages;
}
