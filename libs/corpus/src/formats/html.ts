// What is prose in a page is decided in libs/documents, so that `check` sees the same words.
import { HtmlStream, NOT_PROSE, remarkLines } from '@lexmill/documents/internal';
import { DEEPEST_HTML } from '../limits.js';
import type { Source } from '../sources/source.js';
import type { Passages } from './passage.js';
import { stretchesOf } from './stretches.js';

export { NOT_PROSE };

export function htmlReader(notProse?: ReadonlySet<string>, languages?: readonly string[]): HtmlStream {
  return new HtmlStream({ notProse, languages });
}

export async function* readHtml(source: Source): Passages {
  const reader = htmlReader(undefined, source.orthography?.languages);
  const tooDeep = `over ${DEEPEST_HTML} elements are open at once`;
  let lastLine = 1;
  for await (const { text, line } of stretchesOf(source, 'span')) {
    reader.write(text);
    if (reader.depth > DEEPEST_HTML) return source.reject(tooDeep, line);
    yield reader.takeParagraphs();
    lastLine = line;
  }
  reader.end();
  if (reader.depth > DEEPEST_HTML) return source.reject(tooDeep, lastLine);
  for (const line of remarkLines(reader.remarks)) source.note(line);
  yield reader.takeParagraphs();
}
