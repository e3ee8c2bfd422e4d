import { abandon, displayName, LONGEST_DOCUMENT, MEBIBYTE } from '@lexmill/corpus/internal';
import { openDocument, type ProseDocument } from '@lexmill/documents';
import { markupEncoding, MARKUPS } from '@lexmill/documents/internal';
import { InputError } from '@lexmill/io';
import { type EncodingOptions, fileKind, KIND_BYTES } from '@lexmill/io/internal';
import { afterLines, type Bytes, openBytes, textBlocks } from './blocks.js';
import { formatToRead, PassedOver } from './prose-files.js';
import type { ReviewOptions } from './review-options.js';

const LONG_TEXT_BYTES = MEBIBYTE / 2;

/**
 * An input as one document or, if it is plain text, as a run of them that count lines from its start.
 * `isNamed` is false for a file that was found in a folder.
 */
export async function* readSections(
  input: string,
  options: ReviewOptions,
  isNamed = true,
  onBytes?: (bytes: number) => void,
): AsyncIterable<ProseDocument> {
  const file = displayName(input);
  const source = await openBytes(input, KIND_BYTES, onBytes);
  try {
    const format = formatToRead(input, fileKind(input, source.head), options, isNamed);
    if (options.fix && source.isCompressed) {
      throw new (isNamed ? InputError : PassedOver)('is compressed; unpack it before --fix', { file });
    }
    if (format === 'text') return yield* textSections(file, source, options);
    const isMarkup = MARKUPS.some((markup) => markup === format);
    const maxUnpackedBytes = options.maxUnpacked && options.maxUnpacked * 1e6;
    const bytes = await readWhole(file, source);
    const encoding = isMarkup
      ? await markupEncoding(bytes, { ...encodingOptions(file, options), kind: format })
      : undefined;
    yield await openDocument(file, bytes, {
      ...options.prose,
      format,
      encoding,
      maxUnpackedBytes,
    });
  } finally {
    await abandon(source.chunks);
  }
}

function encodingOptions(file: string, { encoding, hints, prose, onNote }: ReviewOptions): EncodingOptions {
  return { file, encoding, dictionary: hints ?? { alphabet: '', languages: prose?.languages }, onNote };
}

async function readWhole(file: string, { chunks }: Bytes): Promise<Buffer> {
  const held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    if ((size += chunk.length) <= LONGEST_DOCUMENT) continue;
    const limit = `${LONGEST_DOCUMENT / MEBIBYTE} MiB for a file that is read whole`;
    throw new InputError(`is larger than the limit of ${limit}; split it, or give --input-format text`, {
      file,
    });
  }
  return Buffer.concat(held);
}

async function* textSections(
  file: string,
  source: Bytes,
  options: ReviewOptions,
): AsyncIterable<ProseDocument> {
  let start = { line: 1, column: 1 };
  for await (const { bytes, encoding } of textBlocks(source, encodingOptions(file, options))) {
    const { line, column } = start;
    if (bytes.length > LONG_TEXT_BYTES) await options.onLongText?.();
    const block = await openDocument(file, bytes, { ...options.prose, format: 'text', encoding }).catch(
      (error) => {
        throw afterLines(error, line - 1);
      },
    );
    const locateInBlock = block.locate;
    const locate: ProseDocument['locate'] = (offset) => {
      const own = locateInBlock(offset);
      return { line: own.line + line - 1, column: own.line === 1 ? own.column + column - 1 : own.column };
    };
    yield { ...block, locate };
    start = locate(block.text.length);
  }
}
