// A page as a crawler stored it: perhaps in chunks, perhaps compressed, and in the encoding that it declares.
import { decodeText, InputError } from '@lexmill/io';
import { declaredEncoding, fileKind, looksBinary, settleEncoding } from '@lexmill/io/internal';
import { brotliDecompressSync, constants, inflateRawSync, unzipSync } from 'node:zlib';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import type { ByteReader } from '../sources/byte-reader.js';
import { peek } from '../sources/chunks.js';
import { compressionOf } from '../sources/compressions.js';
import { decompress } from '../sources/decompress.js';
import type { Source } from '../sources/source.js';
import { type Head, headOf, LONGEST_HEAD } from './http-head.js';
import { pageText } from './page-text.js';

/** Some crawlers join the chunks and leave the header, so a body that does not start with one is as it is. */
function unchunked(body: Buffer): Buffer {
  const pieces: Buffer[] = [];
  for (let at = 0; at < body.length;) {
    const size = /^(?:\r?\n)?([\da-f]{1,8})[ \t]*(?:;[^\n]*)?\r?\n/i.exec(
      body.toString('latin1', at, at + 128),
    );
    if (!size && at === 0) return body;
    if (!size && body.length - at > 16) throw new InputError("a page's chunks are broken");
    if (!size || parseInt(size[1], 16) === 0) break;
    at += size[0].length;
    pieces.push(body.subarray(at, (at += parseInt(size[1], 16))));
  }
  return Buffer.concat(pieces);
}

async function* once(bytes: Buffer): AsyncIterable<Buffer> {
  yield bytes;
}

/** A crawler cuts a long page off, so a stream that ends early gives what it has. */
async function unpacked(body: Buffer, coding: string): Promise<Buffer> {
  const limit = { maxOutputLength: LONGEST_RECORD };
  const lenient = { ...limit, finishFlush: constants.Z_SYNC_FLUSH };
  const isPlain = /^(?:\xef\xbb\xbf)?\s*<[!?a-z]/i.test(body.toString('latin1', 0, 256));
  try {
    if (compressionOf(body) === 'gzip') return unzipSync(body, lenient);
    if (compressionOf(body) === 'zstd')
      return (await peek(decompress(once(body), 'zstd', { file: '' }), LONGEST_RECORD)).head;
    if (coding === 'br' && !isPlain) return brotliDecompressSync(body, limit);
    if (coding === 'deflate' && !isPlain)
      return (body[0] === 0x78 ? unzipSync : inflateRawSync)(body, lenient);
    return body;
  } catch (error) {
    throw new InputError(
      error instanceof RangeError ? RECORD_TOO_LONG : `a page's ${coding || 'compressed'} data is damaged`,
    );
  }
}

/** The prose of a `response` or `resource` record; undefined if it is not a page. Faults name no file. */
export async function readWebPage(
  reader: ByteReader,
  record: Head,
  length: number,
  source: Source,
): Promise<string | undefined> {
  const ahead = (await reader.peek(Math.min(length, LONGEST_HEAD))).subarray(0, length);
  const http = ahead.toString('latin1', 0, 5) === 'HTTP/' ? headOf(ahead) : undefined;
  if (
    http
      ? !/^\S+ 20[03]\b/.test(http.first)
      : !/^<?(?:https?|file|urn):|^$/.test(record.field('warc-target-uri') ?? '')
  )
    return undefined;
  const type = (http ?? record).field('content-type')?.toLowerCase() ?? '';
  const leaveOut = (): undefined => void source.note('left out the records that are not HTML or plain text');
  if (
    !/^(?:$|text\/(?:html|plain)|application\/xhtml)/.test(type) ||
    /\/robots\.txt>?$/.test(record.field('warc-target-uri') ?? '')
  )
    return leaveOut();
  if (length > LONGEST_RECORD) throw new InputError(RECORD_TOO_LONG);
  let body = (await reader.read(length)).subarray(http?.length);
  if (/chunked/i.test(http?.field('transfer-encoding') ?? '')) body = unchunked(body);
  body = await unpacked(body, http?.field('content-encoding')?.toLowerCase() ?? '');
  const kind = fileKind('', body.subarray(0, 2048));
  if (looksBinary(body) ? kind !== 'html' && kind !== 'text' : kind === 'pdf') return leaveOut();
  // It may have been cut in the middle of a character.
  if (record.field('warc-truncated'))
    body = body.subarray(0, body.findLastIndex((byte) => byte <= 32 || byte === 62) + 1);
  const declared = /charset\s*=\s*["']?([\w.:-]+)/.exec(type)?.[1] ?? declaredEncoding(body, 'html');
  const encoding = await settleEncoding(body, {
    declared,
    dictionary: source.orthography,
    onNote: source.note,
  });
  const text = decodeText(body, { encoding });
  if (!type.includes('html') && kind !== 'html') return text;
  return pageText(text, source, (reason) => {
    throw new InputError(reason);
  });
}
