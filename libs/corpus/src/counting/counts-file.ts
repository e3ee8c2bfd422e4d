// A counts file: a signature, a frame that describes it, then a run of words in code point order.
import { InputError } from '@lexmill/io';
import { COUNTS_SIGNATURE } from '@lexmill/io/internal';
import { fileError } from '@lexmill/io/node';
import { closeSync, openSync } from 'node:fs';
import type { Shard } from '../options.js';
import { readAt, withFile } from '../sources/chunks.js';
import { isTokenRules, type TokenRules } from '../tokens/rules.js';
import type { SkippedTokens } from '../tokens/token.js';
import type { Batch } from './batch.js';
import { damaged, packFrame, packRun, readFrame, readRun } from './frames.js';

/** Which share of which corpus was counted. */
export interface Origin extends Shard {
  readonly corpus: string;
}

export interface CountsHeader {
  readonly rules: TokenRules;
  readonly origins: readonly Origin[];
  readonly total: number;
  readonly skipped: number;
  /** Absent from a file of the first edition's rules. */
  readonly skippedTokens?: SkippedTokens;
}

export interface CountsFile extends CountsHeader {
  readonly file: string;
  batches(): Iterable<Batch>;
}

export function* countsFileBytes(header: CountsHeader, sorted: Iterable<Batch>): Iterable<Uint8Array> {
  const { rules, origins, total, skipped, skippedTokens } = header;
  yield Buffer.from(COUNTS_SIGNATURE);
  yield packFrame({ rules, origins, total, skipped, skippedTokens });
  yield* packRun(sorted);
}

function isHeader(meta: Partial<CountsHeader> | null): meta is CountsHeader {
  const isOrigin = (origin?: Origin): boolean =>
    Number.isInteger(origin?.index) && Number.isInteger(origin?.of);
  const areCounts = [meta?.total, meta?.skipped].every(Number.isFinite);
  return (
    areCounts && isTokenRules(meta?.rules) && Array.isArray(meta?.origins) && meta.origins.every(isOrigin)
  );
}

export function openCountsFile(file: string): CountsFile {
  const { meta, end } = withFile(file, (descriptor) => {
    if (readAt(descriptor, 0, COUNTS_SIGNATURE.length).toString('latin1') !== COUNTS_SIGNATURE) {
      throw new InputError('is not a counts file; make one with lexmill count', { file });
    }
    return readFrame<CountsHeader>(descriptor, COUNTS_SIGNATURE.length, file);
  });
  if (!isHeader(meta)) throw damaged(file);
  return {
    ...meta,
    file,
    *batches() {
      let descriptor: number | undefined;
      try {
        yield* readRun((descriptor = openSync(file, 'r')), end, file);
      } catch (error) {
        throw fileError(error, file);
      } finally {
        if (descriptor !== undefined) closeSync(descriptor);
      }
    },
  };
}
