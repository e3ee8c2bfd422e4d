// Re-cuts a stream so that no word or line straddles two blocks.
import { isUtf8 } from 'node:buffer';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import type { Chunks } from './chunks.js';

export const LINE_FEED = 10;

/** Even spans are cut at line ends where they can be, which keeps a lone mark with its neighbours. */
const LINES_WHOLE_UP_TO = 1 << 18;

/** What no block may split. */
export type Unit = 'span' | 'line';

/** The index just past the first end of a unit from `from` on, or 0. */
export function afterFirstEnd(bytes: Buffer, unit: Unit, from = 0): number {
  if (unit === 'line') return bytes.indexOf(LINE_FEED, from) + 1;
  for (let at = from; at < bytes.length; at++) if (bytes[at] <= 32) return at + 1;
  return 0;
}

/** The index just past the last end of a unit, or 0. */
export function afterLastEnd(bytes: Buffer, unit: Unit): number {
  if (unit === 'line') return bytes.lastIndexOf(LINE_FEED) + 1;
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] > 32) end--;
  return end;
}

export function countLines(bytes: Uint8Array): number {
  let lines = 0;
  for (let at = bytes.indexOf(LINE_FEED); at >= 0; at = bytes.indexOf(LINE_FEED, at + 1)) lines++;
  return lines;
}

/** Told of a broken record. It throws, unless such records are being skipped. */
export type Reject = (reason: string, linesIntoBlock: number) => void;

/** Overwrites each unit that is not UTF-8 with spaces, having rejected it. */
function blankInvalid(block: Buffer, unit: Unit, reject: Reject): void {
  let lines = 0;
  for (let start = 0, end; (end = afterFirstEnd(block, unit, start)) > 0; start = end) {
    if (!isUtf8(block.subarray(start, end))) {
      reject('invalid UTF-8', lines);
      block.fill(32, start, end - 1);
    }
    if (block[end - 1] === LINE_FEED) lines++;
  }
}

/** Blocks of valid UTF-8 that each end a unit; the last unit is given a line feed if it lacks one. */
export async function* blocksOf(chunks: Chunks, unit: Unit, reject: Reject): Chunks {
  let held: Buffer[] = [];
  let heldBytes = 0;
  const valid = (block: Buffer): Buffer => {
    if (!isUtf8(block)) blankInvalid(block, unit, reject);
    return block;
  };
  const hold = (bytes: Buffer): void => {
    if (heldBytes > LONGEST_RECORD) return;
    heldBytes += bytes.length;
    if (heldBytes <= LONGEST_RECORD) held.push(Buffer.from(bytes));
    else {
      held = [];
      reject(RECORD_TOO_LONG, 0);
    }
  };
  for await (const chunk of chunks) {
    const cut = heldBytes < LINES_WHOLE_UP_TO || chunk.includes(LINE_FEED) ? 'line' : unit;
    const last = afterLastEnd(chunk, cut);
    const first = last > 0 && heldBytes > 0 ? afterFirstEnd(chunk, cut) : 0;
    if (first > 0) {
      hold(chunk.subarray(0, first - 1));
      yield valid(Buffer.concat([...held, chunk.subarray(first - 1, first)]));
      held = [];
      heldBytes = 0;
    }
    if (last > first) yield valid(chunk.subarray(first, last));
    hold(chunk.subarray(last));
  }
  if (heldBytes > 0) yield valid(Buffer.concat([...held, Buffer.of(LINE_FEED)]));
}
