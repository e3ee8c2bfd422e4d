import { DEEPEST_HTML } from '../limits.js';
import { htmlReader } from './html.js';

/** The prose of HTML that is one record of a file. Empty if it was rejected. */
export function pageText(html: string, reject: (reason: string) => void, notProse?: ReadonlySet<string>): string {
  const reader = htmlReader(notProse);
  reader.write(html);
  reader.end();
  if (reader.depth <= DEEPEST_HTML) return reader.take();
  reject(`over ${DEEPEST_HTML} elements are open at once`);
  return '';
}
