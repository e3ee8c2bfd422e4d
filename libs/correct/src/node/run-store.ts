// Keeps sorted runs of counts in memory while they fit, and the rest in one scratch file.
import { fileError } from '@lexmill/io/node';
import { readSync, writeFileSync } from 'node:fs';
import { type Run, RUN_FIELDS, type RunStore } from '../ngrams/triple-counter.js';

/** Plain data, so that a thread can hand it over. */
export interface StoredRun {
  /** Its first blocks. Any others are `bytes` long, at `offset` in the file. */
  readonly blocks: Uint32Array[];
  readonly descriptor: number;
  readonly offset: number;
  bytes: number;
}

export interface RunSpace {
  /** Of an empty scratch file, which nothing else writes to. */
  readonly descriptor: number;
  /** Where that file is, for errors. */
  readonly folder: string;
  readonly memoryBytes: number;
}

export function runStore({ descriptor, folder, memoryBytes }: RunSpace): RunStore<StoredRun> {
  let [bytesHeld, bytesWritten] = [0, 0];
  return (blocks) => {
    const run: StoredRun = { blocks: [], descriptor, offset: bytesWritten, bytes: 0 };
    for (const block of blocks) {
      if ((bytesHeld += block.byteLength) <= memoryBytes) run.blocks.push(block.slice());
      else {
        try {
          writeFileSync(descriptor, block);
        } catch (error) {
          throw fileError(error, folder);
        }
        run.bytes += block.byteLength;
      }
    }
    bytesWritten += run.bytes;
    return run;
  };
}

export function readableRun({ blocks, descriptor, offset, bytes }: StoredRun): Run {
  return function* (blockTriples) {
    yield* blocks;
    const block = new Uint32Array(bytes === 0 ? 0 : RUN_FIELDS * blockTriples);
    for (let done = 0; done < bytes; done += block.byteLength) {
      const wanted = Math.min(block.byteLength, bytes - done);
      if (readSync(descriptor, block, 0, wanted, offset + done) !== wanted)
        throw new Error('a scratch file was cut short');
      yield block.subarray(0, wanted / block.BYTES_PER_ELEMENT);
    }
  };
}
