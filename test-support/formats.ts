// Writes the same sentences in each format that a corpus may have, with the clutter that real files carry.
// The clutter always says "no", so a reader that lets any through is caught by its counts.
import { zipSync } from 'fflate';
import { gzipSync } from 'node:zlib';

type Writer = (sentences: readonly string[], language?: string) => string | Uint8Array;

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const each = (sentences: readonly string[], write: (text: string, at: number) => string): string =>
  sentences.map(write).join('');

/** The sentences in groups, as the pages or members of a larger whole. */
function pagesOf(sentences: readonly string[], size = 40): (readonly string[])[] {
  return Array.from({ length: Math.ceil(sentences.length / size) }, (_, at) =>
    sentences.slice(at * size, (at + 1) * size),
  );
}

export function tar(files: Record<string, string | Uint8Array>): Buffer {
  function entry(name: string, content: Buffer, type = '0'): Buffer[] {
    const header = Buffer.alloc(512);
    header.write(name, 0, 100);
    header.write(content.length.toString(8).padStart(11, '0'), 124);
    header.write(`        ${type}`, 148);
    header.write('ustar\x0000', 257);
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, '0')}\0`,
      148,
    );
    const longName = name.length > 100 ? entry('long', Buffer.from(`${name}\0`), 'L') : [];
    return [...longName, header, content, Buffer.alloc(-content.length & 511)];
  }
  const entries = Object.entries(files).flatMap(([name, content]) => entry(name, Buffer.from(content)));
  return Buffer.concat([...entries, Buffer.alloc(1024)]);
}

export function zip(files: Record<string, string | Uint8Array>, level: 0 | 1 = 1): Buffer {
  const members = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(members), { level, mtime: new Date(2000, 0, 1) }));
}

export function warcRecord(type: string, body: string | Uint8Array, fields = ''): Buffer {
  const bytes = Buffer.from(body);
  const head = `WARC/1.1\r\nWARC-Type: ${type}\r\n${fields}Content-Length: ${bytes.length}\r\n\r\n`;
  return Buffer.concat([Buffer.from(head), bytes, Buffer.from('\r\n\r\n')]);
}

export function response(fields: string, body: string | Uint8Array, status = '200 OK'): Buffer {
  const message = Buffer.concat([Buffer.from(`HTTP/1.1 ${status}\r\n${fields}\r\n\r\n`), Buffer.from(body)]);
  return warcRecord('response', message, 'WARC-Target-URI: https://no.example/\r\n');
}

export function epub(pages: readonly string[], more: Record<string, string> = {}): Buffer {
  const items = each(
    pages,
    (_, at) => `<item id="p${at}" href="page%20${at}.xhtml" media-type="application/xhtml+xml"/>`,
  );
  return zip({
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': '<container><rootfile full-path="book/content.opf"/></container>',
    'book/content.opf': `<package><title>no</title>${items}${each(pages, (_, at) => `<itemref idref="p${at}"/>`)}</package>`,
    'book/unlisted.xhtml': '<p>no</p>',
    ...Object.fromEntries(pages.map((page, at) => [`book/page ${at}.xhtml`, page])),
    ...more,
  });
}

const html = (sentences: readonly string[]): string =>
  `<html><body><script>no</script>\n${each(sentences, (text) => `<p class="no">${escaped(text)}</p>\n`)}</body></html>`;
const members = (sentences: readonly string[]): Record<string, string> =>
  Object.fromEntries(pagesOf(sentences, 400).map((page, at) => [`no/${at}.txt`, page.join('\n')]));
const TIMES = '00:00:01.000 --> 00:00:02.000';

export const WRITERS: Record<string, Writer> = {
  'tei.xml': (sentences) =>
    `<?xml version="1.0"?>\n<TEI><teiHeader><title>no</title></teiHeader><text>\n${each(sentences, (text) => `<p rend="no">${escaped(text)}<fw>no</fw></p>\n`)}</text></TEI>\n`,
  'a.vert': (sentences) =>
    `<doc id="no">\n${each(sentences, (text) => `<s>\n${each(escaped(text).split(' '), (word) => `${word}\tNO\tno\n`)}</s>\n`)}</doc>\n`,
  'a.tmx': (sentences, language = 'en') =>
    `<tmx version="1.4"><body>\n${each(sentences, (text) => `<tu><note>no</note><tuv xml:lang="la"><seg>no</seg></tuv><tuv xml:lang="${language}"><seg><bpt>no</bpt>${escaped(text)}</seg></tuv></tu>\n`)}</body></tmx>\n`,
  'a.xlf': (sentences, language = 'en') =>
    `<xliff><file source-language="la" target-language="${language}">\n${each(sentences, (text) => `<trans-unit><source>no</source><target>${escaped(text)}</target></trans-unit>\n`)}</file></xliff>\n`,
  'a.po': (sentences, language = 'en') =>
    `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n\n${each(sentences, (text) => `#: no.c\nmsgctxt "no"\nmsgid "no"\nmsgstr ""\n${JSON.stringify(text)}\n\n`)}`,
  'a.srt': (sentences) =>
    each(
      sentences,
      (text, at) => `${at + 1}\n${TIMES.replaceAll('.', ',')}\n{\\an8}<font color="no">${text}</font>\n\n`,
    ),
  'a.vtt': (sentences) =>
    `WEBVTT no\n\nNOTE no\nno\n\n${each(sentences, (text) => `no\n${TIMES} align:no\n<v No>${escaped(text)}\n\n`)}`,
  'html.jsonl': (sentences) =>
    each(sentences, (text) => `${JSON.stringify({ text: `<p class="no">${escaped(text)}</p>` })}\n`),
  'a.warc': (sentences) =>
    Buffer.concat([
      warcRecord('warcinfo', 'no'),
      ...pagesOf(sentences).flatMap((page) => [
        warcRecord('request', 'GET /no'),
        response('Content-Type: text/html', html(page)),
      ]),
    ]),
  'wiki.xml': (sentences) =>
    `<mediawiki>\n${pagesOf(sentences)
      .map(
        (page) =>
          `<page><title>no</title><ns>0</ns><text>${escaped(page.join('{{no}}<ref>no</ref>\n'))}</text></page>\n`,
      )
      .join('')}</mediawiki>\n`,
  'a.epub': (sentences) => epub(pagesOf(sentences, 400).map(html)),
  'a.zip': (sentences) => zip(members(sentences)),
  'a.tar': (sentences) => tar(members(sentences)),
  'a.tgz': (sentences) => gzipSync(tar(members(sentences)), { level: 1 }),
};
