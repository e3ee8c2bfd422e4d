// Scraped records often keep their HTML, in a JSON field, a cell or a feed's entry.
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';

const ELEMENTS =
  'a|abbr|article|b|blockquote|body|code|div|em|figure|font|h[1-6]|html|i|li|ol|p|pre|script|section|small|span|strong|style|su[bp]|t[dhr]|table|u|ul';
const TAG = new RegExp(
  `<(?:/(?:${ELEMENTS})\\s*>|(?:br|hr|p|li)\\s*/?>|(?:img|a|p|div|span|br)\\s+[a-z-]+=)`,
  'i',
);
const ENTITY = /&(?:#\d{2,7}|#x[\da-f]{2,6}|[a-z]{2,8});/i;

const mayHoldHtml = ({ text }: Passage): boolean =>
  (text.includes('<') && TAG.test(text)) || (text.includes('&') && ENTITY.test(text));

/** The same passages, with those that are HTML turned into their prose. */
export async function withoutHtml(passages: Passage[], source: Source): Promise<Passage[]> {
  if (!passages.some(mayHoldHtml)) return passages;
  const [{ pageText }, { decodeEntities }] = await Promise.all([
    import('./page-text.js'),
    import('./entities.js'),
  ]);
  return passages.map((passage) => {
    if (passage.count !== undefined || !mayHoldHtml(passage)) return passage;
    if (!TAG.test(passage.text)) return { ...passage, text: decodeEntities(passage.text) };
    source.note('some records hold HTML, of which the prose is read');
    return {
      ...passage,
      text: pageText(passage.text, source, (reason) => source.reject(reason, passage.line)),
    };
  });
}

export async function* proseOf(batches: Passages, source: Source): Passages {
  for await (const passages of batches) yield await withoutHtml(passages, source);
}

/** Each is a cheap search, and then a closer look. Some writers of JSON escape these characters. */
const HINTS: [sought: string | number, closer: RegExp][] = [
  [0x3c, /^<(?:\\?\/|[a-z])/i],
  [0x26, /^&#?\w{2,8};/],
  ['003c', /^/],
  ['003C', /^/],
  ['u0026', /^u0026#?\w{2,8};/],
];

/** Where the lines of raw JSON start that may hold HTML, last first. */
export function linesWithHtml(lines: Buffer): number[] {
  const starts = new Set<number>();
  for (const [sought, closer] of HINTS) {
    for (let at = lines.indexOf(sought); at >= 0; at = lines.indexOf(sought, at + 1)) {
      if (!closer.test(lines.toString('latin1', at, at + 16))) continue;
      starts.add(lines.lastIndexOf(10, at) + 1);
      at = lines.indexOf(10, at);
      if (at < 0) break;
    }
  }
  return [...starts].sort((a, b) => b - a);
}
