// A tar archive is a run of 512-byte headers, each followed by its file. POSIX and GNU put a long name, or
// a size above 8 GiB, in a member of its own just before the file.
import { InputError } from '@lexmill/io';
import { ByteReader } from '../sources/byte-reader.js';
import type { Chunks } from '../sources/chunks.js';
import type { Source } from '../sources/source.js';
import type { Member } from './member.js';

const BLOCK = 512;
const LONGEST_EXTENSION = 1 << 20;
const FILE_TYPES = '0\x007';

const textAt = (bytes: Buffer, start: number, end: number): string =>
  bytes.toString('utf8', start, end).split('\0', 1)[0];

/** Octal, or binary if the top bit is set. */
function numberAt(header: Buffer, start: number, end: number): number {
  if (header[start] === 0x80) return header.readUIntBE(end - 6, 6);
  const digits = textAt(header, start, end).trim();
  return /^[0-7]*$/.test(digits) ? parseInt(digits || '0', 8) : NaN;
}

function isSound(header: Buffer): boolean {
  let sum = 0;
  for (let at = 0; at < BLOCK; at++) sum += at >= 148 && at < 156 ? 32 : header[at];
  return sum === numberAt(header, 148, 156) && numberAt(header, 124, 136) >= 0;
}

function pathIn(header: Buffer): string {
  const folder = textAt(header, 257, 263) === 'ustar' ? textAt(header, 345, 500) : '';
  return (folder && `${folder}/`) + textAt(header, 0, 100);
}

export async function* tarMembers(source: Source): AsyncIterable<Member> {
  const reader = new ByteReader(source.chunks);
  const damaged = (cause: string): InputError =>
    new InputError(`the tar data is truncated or damaged (${cause}); fetch the file again`, {
      file: source.name,
    });
  let next: { path?: string; size?: number } = {};
  let isEnded = true;
  for (let header; (header = await reader.read(BLOCK)).length > 0;) {
    // Zeros end an archive, but another may have been put after it.
    if ((isEnded = header.every((byte) => byte === 0))) continue;
    if (header.length < BLOCK || !isSound(header))
      throw damaged(`no header at byte ${reader.position - header.length}`);
    const type = String.fromCharCode(header[156]);
    const isExtension = type === 'x' || type === 'L';
    const size =
      (isExtension ? undefined : next.size) ?? ('123456'.includes(type) ? 0 : numberAt(header, 124, 136));
    const end = reader.position + size;
    const path = (next.path ?? pathIn(header)).replace(/^\.?\/+/, '');
    async function* chunks(): Chunks {
      yield* reader.streamTo(end);
      if (reader.position < end) throw damaged(`${path} is cut short`);
    }
    if (isExtension) {
      const body = await reader.read(Math.min(size, LONGEST_EXTENSION));
      const value = (key: string): string | undefined =>
        new RegExp(`^\\d+ ${key}=(.*)$`, 'm').exec(body.toString())?.[1];
      next.path = type === 'L' ? textAt(body, 0, body.length) : (value('path') ?? next.path);
      if (type === 'x' && /^\d{1,15}$/.test(value('size') ?? '')) next.size = Number(value('size'));
    } else if (type !== 'K') {
      next = {};
      if (FILE_TYPES.includes(type) && !path.endsWith('/')) yield { path, chunks: chunks() };
      else if (type === '1' || type === '2') source.note(`${path}: skipped, as it is a link`);
      else if (type === 'S') source.warn(`${path}: skipped, as it is a sparse file; unpack the archive`);
    }
    if (!(await reader.skipTo(Math.ceil(end / BLOCK) * BLOCK))) throw damaged(`${path} is cut short`);
  }
  if (!isEnded) throw damaged('its end is missing');
}
