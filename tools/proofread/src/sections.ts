import { COMPRESSED_EXTENSION, displayName } from '@lexmill/corpus/internal';
import { type DocumentFormat, documentFormat, openDocument, type ProseDocument } from '@lexmill/documents';
import { InputError } from '@lexmill/io';
import { buffer } from 'node:stream/consumers';
import { afterLines, openBytes, textBlocks } from './blocks.js';
import type { ReviewOptions } from './review-options.js';

const HEAD_BYTES = 256;
const WORD_PROCESSORS: readonly DocumentFormat[] = ['docx', 'odt', 'rtf'];

/** An input as one document or, if it is plain text, as a run of them that count lines from its start. */
export async function* readSections(input: string, options: ReviewOptions): AsyncIterable<ProseDocument> {
  const file = displayName(input);
  const source = await openBytes(input, HEAD_BYTES);
  const format = options.inputFormat ?? documentFormat(input.replace(COMPRESSED_EXTENSION, ''), source.head);
  if (options.fix) {
    if (source.isCompressed) throw new InputError('is compressed; unpack it before --fix', { file });
    refuseConversion(input, format, options.output);
  }
  if (format !== 'text') {
    const maxUnpackedBytes = options.maxUnpacked && options.maxUnpacked * 1e6;
    const bytes = await buffer(source.chunks);
    yield await openDocument(file, bytes, { format, encoding: options.encoding, maxUnpackedBytes });
    return;
  }

  let start = { line: 1, column: 1 };
  for await (const { bytes, encoding } of textBlocks(source, { file, encoding: options.encoding })) {
    const { line, column } = start;
    const {
      text,
      locate: find,
      correct,
    } = await openDocument(file, bytes, { format, encoding }).catch((error) => {
      throw afterLines(error, line - 1);
    });
    const locate: ProseDocument['locate'] = (offset) => {
      const own = find(offset);
      return { line: own.line + line - 1, column: own.line === 1 ? own.column + column - 1 : own.column };
    };
    yield { text, locate, correct };
    start = locate(text.length);
  }
}

function refuseConversion(input: string, format: DocumentFormat, output = ''): void {
  const wanted =
    /\.txt$/i.test(output) || documentFormat(output) !== 'text' ? documentFormat(output) : format;
  if (wanted !== format && [wanted, format].some((one) => WORD_PROCESSORS.includes(one))) {
    const reason = `--fix keeps the format of ${displayName(input)}; give the output the same extension`;
    throw new InputError(reason, { file: output });
  }
}
