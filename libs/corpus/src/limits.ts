// Each limit is far above what real corpora hold. docs/formats.md states them for users.
import { InputError } from '@lexmill/io';

export const MEBIBYTE = 1 << 20;

/** In UTF-16 units. */
export const LONGEST_WORD = 65_536;
/** A record, or in plain text a stretch with no white space. */
export const LONGEST_RECORD = 64 * MEBIBYTE;
/** A file that is read whole. */
export const LONGEST_DOCUMENT = 256 * MEBIBYTE;
export const DEEPEST_NESTING = 512;
export const DEEPEST_ARCHIVE = 8;
/** Real pages leave thousands of tags unclosed. */
export const DEEPEST_HTML = 20_000;
const HIGHEST_RATIO = 500;
/** Small files may be as repetitive as they like. */
const RATIO_APPLIES_FROM = 256 * MEBIBYTE;

export const RECORD_TOO_LONG = `a record is longer than the limit of ${LONGEST_RECORD / MEBIBYTE} MiB`;
export const NESTED_TOO_DEEP = `nested deeper than the limit of ${DEEPEST_NESTING} levels`;

/** Refuses what unpacks to so many times its size that it may never end. */
export function checkGrowth(
  packed: number,
  unpacked: number,
  { file, maxRatio = HIGHEST_RATIO }: { file: string; maxRatio?: number },
): void {
  if (unpacked <= RATIO_APPLIES_FROM || unpacked <= packed * maxRatio) return;
  throw new InputError(`unpacks to over ${maxRatio} times its size; if that is right, raise --max-ratio`, {
    file,
  });
}
