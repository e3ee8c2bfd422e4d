// Web archives. A `response` is a page as it came over HTTP, and a `conversion`, of which Common Crawl's WET
// files are made, is its plain text.
import { InputError } from '@lexmill/io';
import { isUtf8 } from 'node:buffer';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import { countLines } from '../sources/blocks.js';
import { ByteReader } from '../sources/byte-reader.js';
import type { Source } from '../sources/source.js';
import { decodeUtf8 } from '../utf8.js';
import { type Head, headOf, LONGEST_HEAD } from './http-head.js';
import type { Passage, Passages } from './passage.js';

const RECORD_START = '\nWARC/';
const BATCH_BYTES = 1 << 18;

/** Moves to the start of the next record after a broken one. */
async function findRecord(reader: ByteReader): Promise<void> {
  for (let ahead; (ahead = await reader.peek(LONGEST_HEAD)).length > 0;) {
    const at = ahead.indexOf(RECORD_START);
    reader.take(
      at >= 0 ? at + 1 : ahead.length < LONGEST_HEAD ? ahead.length : ahead.length - RECORD_START.length,
    );
    if (at >= 0) return;
  }
}

/** The text of the record whose `length` bytes are ahead. Undefined if it has none; an InputError if it is broken. */
async function textOf(
  reader: ByteReader,
  record: Head,
  length: number,
  source: Source,
): Promise<string | undefined> {
  const type = record.field('warc-type')?.toLowerCase();
  if (type === 'conversion') {
    if (length > LONGEST_RECORD) throw new InputError(RECORD_TOO_LONG);
    const body = await reader.read(length);
    if (body.length === length && !isUtf8(body)) throw new InputError('invalid UTF-8');
    return decodeUtf8(body);
  }
  if (type !== 'response' && type !== 'resource') return undefined;
  return (await import('./web-page.js')).readWebPage(reader, record, length, source);
}

export async function* readWarc(source: Source): Passages {
  let lines = 1;
  const reader = new ByteReader(source.chunks, (bytes) => (lines += countLines(bytes)));
  const passages: Passage[] = [];
  let batchStart = 0;
  for (let ahead; (ahead = await reader.peek(LONGEST_HEAD)).length > 0;) {
    const start = ahead.findIndex((byte) => byte !== 13 && byte !== 10);
    if (start !== 0) {
      reader.take(start < 0 ? ahead.length : start);
      continue;
    }
    const line = lines;
    const record = headOf(ahead);
    const length = Number(/^\d{1,15}$/.exec(record?.field('content-length') ?? '')?.[0] ?? NaN);
    if (!record?.first.startsWith('WARC/') || Number.isNaN(length)) {
      const isCut = !record && ahead.length < LONGEST_HEAD && ahead.toString('latin1', 0, 5) === 'WARC/';
      source.reject(
        isCut ? 'the last record is cut short' : 'expected a WARC header with a Content-Length',
        line,
      );
      await findRecord(reader);
      continue;
    }
    reader.take(record.length);
    const end = reader.position + length;
    let text: string | undefined;
    let fault: string | undefined;
    try {
      text = await textOf(reader, record, length, source);
    } catch (error) {
      // One that names a file is about the stream, not about this record.
      if (!(error instanceof InputError) || error.place.file !== undefined) throw error;
      fault = error.reason.split(';')[0];
    }
    if (!(await reader.skipTo(end))) fault = 'the last record is cut short';
    if (fault) source.reject(fault, line);
    else if (text) passages.push({ text, line, document: record.field('warc-target-uri') });
    if (reader.position - batchStart < BATCH_BYTES) continue;
    batchStart = reader.position;
    yield passages.splice(0);
  }
  yield passages;
}
