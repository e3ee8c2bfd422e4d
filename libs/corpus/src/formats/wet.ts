// Common Crawl's WET: WARC records whose `conversion` bodies are the plain text of pages.
import { isUtf8 } from 'node:buffer';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import { countLines } from '../sources/blocks.js';
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';

const LONGEST_HEADER = 1 << 16;
const RECORD_START = '\nWARC/1.';

interface Header {
  readonly bodyStart: number;
  readonly bodyEnd: number;
  readonly isText: boolean;
}

/** The header at the start of `bytes`, what is wrong with it, or undefined if more bytes are needed. */
function headerOf(bytes: Buffer): Header | string | undefined {
  const ends = [bytes.indexOf('\r\n\r\n'), bytes.subarray(0, 4096).indexOf('\n\n')].filter((end) => end >= 0);
  if (ends.length === 0) return bytes.length > LONGEST_HEADER ? 'expected a WARC header' : undefined;
  const end = Math.min(...ends);
  const header = bytes.toString('latin1', 0, Math.min(end, LONGEST_HEADER));
  const length = /^Content-Length: *(\d+)/im.exec(header)?.[1];
  if (!header.startsWith('WARC/') || length === undefined)
    return 'expected a WARC header with a Content-Length';
  if (Number(length) > LONGEST_RECORD) return RECORD_TOO_LONG;
  const bodyStart = end + (bytes[end] === 13 ? 4 : 2);
  return { bodyStart, bodyEnd: bodyStart + Number(length), isText: /^WARC-Type: *conversion/im.test(header) };
}

export async function* readWet(source: Source): Passages {
  let held: Buffer = Buffer.alloc(0);
  let line = 1;
  let isLost = false;
  const drop = (bytes: number): void => {
    line += countLines(held.subarray(0, bytes));
    held = held.subarray(bytes);
  };
  /** Reads one record if it is all there. After a broken one, looks for the next. */
  function step(passages: Passage[]): boolean {
    if (isLost) {
      const next = held.indexOf(RECORD_START);
      drop(next < 0 ? Math.max(0, held.length - RECORD_START.length) : next);
      if (next < 0) return false;
      isLost = false;
    }
    while (held[0] === 13 || held[0] === 10) drop(1);
    const header = headerOf(held);
    if (typeof header === 'string') {
      source.reject(header, line);
      return (isLost = true);
    }
    if (!header || header.bodyEnd > held.length) return false;
    const body = held.subarray(header.bodyStart, header.bodyEnd);
    if (header.isText && isUtf8(body)) passages.push({ text: body.toString(), line });
    else if (header.isText) source.reject('invalid UTF-8', line);
    drop(header.bodyEnd);
    return true;
  }
  for await (const chunk of source.chunks) {
    held = Buffer.concat([held, chunk]);
    const passages: Passage[] = [];
    while (step(passages));
    yield passages;
  }
  if (held.length > 0 && !isLost) source.reject('the last record is cut short', line);
}
