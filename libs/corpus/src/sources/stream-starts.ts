// Finds where the streams of a compressed file start: bzip2's streams, gzip's members and zstd's frames.
// A false start cannot lose text, since the stretch before it then ends too soon, which is an error.
import { constants, gunzipSync } from 'node:zlib';
import { readAt } from './chunks.js';
import { type Compression, compressionOf } from './compressions.js';

const WINDOW_BYTES = 1 << 18;
const ZSTD_BLOCKS_CHECKED = 8;
const LARGEST_ZSTD_BLOCK = 1 << 17;

function startsGzipMember(descriptor: number, at: number): boolean {
  const head = readAt(descriptor, at, 1 << 12);
  const [flags, effort, system] = [head[3], head[8], head[9]];
  if (!(flags < 32 && [0, 2, 4].includes(effort) && (system <= 19 || system === 255))) return false;
  try {
    return gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH }).length > 0;
  } catch {
    return false;
  }
}

/** Follows the chain of block headers, which chance bytes soon break. */
function startsZstdFrame(descriptor: number, at: number): boolean {
  const [flags = 8] = readAt(descriptor, at + 4, 1);
  if (flags & 8) return false;
  const isOneSegment = (flags >> 5) & 1;
  at += 6 - isOneSegment + [0, 1, 2, 4][flags & 3] + [isOneSegment, 2, 4, 8][flags >> 6];
  for (let block = 0; block < ZSTD_BLOCKS_CHECKED; block++) {
    const header = readAt(descriptor, at, 3);
    if (header.length < 3) return false;
    const fields = header.readUIntLE(0, 3);
    const kind = (fields >> 1) & 3;
    if (kind === 3 || fields >> 3 > LARGEST_ZSTD_BLOCK) return false;
    at += 3 + (kind === 1 ? 1 : fields >> 3);
    if ((fields & 1) === 0) continue;
    const next = readAt(descriptor, at + (flags & 4), 4);
    return next.length === 0 || compressionOf(next) === 'zstd';
  }
  return true;
}

const STARTS: Partial<Record<Compression, [sign: string, isReal: typeof startsGzipMember]>> = {
  gzip: ['\x1f\x8b\x08', startsGzipMember],
  zstd: ['\x28\xb5\x2f\xfd', startsZstdFrame],
  bzip2: ['BZh', (descriptor, at) => compressionOf(readAt(descriptor, at, 10)) === 'bzip2'],
};

/** The first place from `position` on, and before `limit`, where a stream starts; or else `limit`. */
export function nextStream(
  descriptor: number,
  compression: Compression,
  position: number,
  limit: number,
): number {
  const [sign, isReal] = STARTS[compression] ?? [];
  for (let from = position; sign && isReal && from < limit; from += WINDOW_BYTES) {
    const bytes = readAt(descriptor, from, WINDOW_BYTES + sign.length - 1);
    for (let at = -1; (at = bytes.indexOf(sign, at + 1, 'latin1')) >= 0;)
      if (isReal(descriptor, from + at)) return Math.min(from + at, limit);
  }
  return limit;
}
