// A counts file: a signature, a frame that describes it, any frames of evidence, then a run of words in code point order.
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
  /** How many blocks of evidence on unknown words it holds; absent if none was gathered. libs/survey reads them. */
  readonly evidenceBlocks?: number;
  evidence(): Iterable<Uint8Array>;
  batches(): Iterable<Batch>;
}

export function* countsFileBytes(
  header: CountsHeader,
  sorted: Iterable<Batch>,
  evidence?: readonly Uint8Array[],
): Iterable<Uint8Array> {
  const { rules, origins, total, skipped, skippedTokens } = header;
  yield Buffer.from(COUNTS_SIGNATURE);
  const frames = evidence?.map((bytes, index) => packFrame(index, { bytes })) ?? [];
  const extent = evidence && {
    evidenceBlocks: frames.length,
    evidenceBytes: frames.reduce((sum, { length }) => sum + length, 0),
  };
  yield packFrame({ rules, origins, total, skipped, skippedTokens, ...extent }, {}, evidence ? 2 : 1);
  yield* frames;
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
    return readFrame<CountsHeader & { evidenceBlocks?: number; evidenceBytes?: number }>(
      descriptor,
      COUNTS_SIGNATURE.length,
      file,
    );
  });
  const { evidenceBlocks = 0, evidenceBytes = 0 } = meta ?? {};
  const isSize = (size: number): boolean => Number.isSafeInteger(size) && size >= 0;
  if (!isHeader(meta) || !isSize(evidenceBlocks) || !isSize(evidenceBytes)) throw damaged(file);
  return {
    ...meta,
    file,
    *evidence() {
      for (let index = 0, position = end; index < evidenceBlocks; index++) {
        const frame = withFile(file, (descriptor) => readFrame(descriptor, position, file));
        if (frame.meta !== index || !(frame.sections.bytes instanceof Uint8Array)) throw damaged(file);
        yield frame.sections.bytes;
        position = frame.end;
      }
    },
    *batches() {
      let descriptor: number | undefined;
      try {
        yield* readRun((descriptor = openSync(file, 'r')), end + evidenceBytes, file);
      } catch (error) {
        throw fileError(error, file);
      } finally {
        if (descriptor !== undefined) closeSync(descriptor);
      }
    },
  };
}
