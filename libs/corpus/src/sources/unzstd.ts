// The library unpacks blocks but ignores checksums, so the frames around the blocks are read here.
import { Decompress } from 'fzstd';
import { ByteReader } from './byte-reader.js';
import type { Chunks } from './chunks.js';
import { Xxh64 } from './xxh64.js';

const MAGIC = 0xfd2fb528;
const SKIPPABLE = 0x184d2a5;
const RUN_BLOCK = 1;
const LARGEST_BLOCK = 1 << 17;

export async function* unzstd(chunks: Chunks): Chunks {
  const reader = new ByteReader(chunks);
  async function read(length: number): Promise<Buffer> {
    const bytes = await reader.read(length);
    if (bytes.length < length) throw new Error('unexpected end');
    return bytes;
  }

  async function* frame(start: Buffer): Chunks {
    const descriptor = await read(1);
    const [flags] = descriptor;
    const isOneSegment = (flags >> 5) & 1;
    const header = await read(
      1 - isOneSegment + [0, 1, 2, 4][flags & 3] + [isOneSegment, 2, 4, 8][flags >> 6],
    );
    const ready: Buffer[] = [];
    const hash = flags & 4 ? new Xxh64() : undefined;
    const decoder = new Decompress((bytes) => {
      hash?.update(bytes);
      if (bytes.length > 0) ready.push(Buffer.from(bytes));
    });
    for (let held = [start, descriptor, header], isLast = false; !isLast; held = []) {
      const blockHeader = await read(3);
      const fields = blockHeader.readUIntLE(0, 3);
      if (fields >> 3 > LARGEST_BLOCK) throw new Error('a block is too large');
      isLast = (fields & 1) === 1;
      const block = await read(((fields >> 1) & 3) === RUN_BLOCK ? 1 : fields >> 3);
      const sum = await read(isLast && hash ? 4 : 0);
      decoder.push(Buffer.concat([...held, blockHeader, block, sum]), isLast);
      if (sum.length > 0 && sum.readUInt32LE() !== hash?.low32()) throw new Error('its checksum is wrong');
      yield* ready.splice(0);
    }
  }

  try {
    while ((await reader.peek(1)).length > 0) {
      const start = await read(4);
      if (start.readUInt32LE() === MAGIC) yield* frame(start);
      else if (start.readUInt32LE() >>> 4 !== SKIPPABLE) throw new Error('no frame starts here');
      else if (!(await reader.skipTo((await read(4)).readUInt32LE() + reader.position)))
        throw new Error('unexpected end');
    }
  } finally {
    await reader.close();
  }
}
