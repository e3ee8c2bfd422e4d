import { DEEPEST_HTML } from '../limits.js';
import type { Source } from '../sources/source.js';
import { htmlReader } from './html.js';

/** The prose of HTML that is one record of a file. Empty if it was rejected. */
export function pageText(
  html: string,
  source: Pick<Source, 'orthography' | 'note'>,
  reject: (reason: string) => void,
  notProse?: ReadonlySet<string>,
): string {
  const reader = htmlReader(notProse, source.orthography?.languages);
  reader.write(html);
  reader.end();
  if (reader.remarks.skipped.size > 0)
    source.note('skipped the passages that are marked as another language, or as no prose');
  if (reader.depth <= DEEPEST_HTML) return reader.take();
  reject(`over ${DEEPEST_HTML} elements are open at once`);
  return '';
}
