// Which files are read as prose, and which of those --fix may rewrite.
import { listInputs } from '@lexmill/corpus';
import { displayName } from '@lexmill/corpus/internal';
import { type DocumentFormat, documentFormat } from '@lexmill/documents';
import { formatOfKind } from '@lexmill/documents/internal';
import { InputError } from '@lexmill/io';
import { extensionOf, type FileKind, refusalOf } from '@lexmill/io/internal';
import { basename } from 'node:path';
import type { ReviewOptions } from './review-options.js';

/** Text in which programs read some of the words. */
const STRUCTURED: Partial<Record<FileKind, string>> = {
  code: 'source code',
  xml: 'XML',
  tmx: 'XML',
  mediawiki: 'XML',
  po: 'a PO catalogue',
  json: 'JSON',
  jsonl: 'JSON Lines',
  conllu: 'CoNLL-U',
  vertical: 'a vertical file',
};
const CORPORA: readonly FileKind[] = ['zip', 'tar', 'epub', 'parquet', 'warc', 'counts'];
const WORD_PROCESSORS: readonly DocumentFormat[] = ['docx', 'odt', 'rtf'];

const PROSE_NAME = /^(readme|news|changes|changelog|history|install|todo|faq)$/i;
const READ_BY_PROGRAMS =
  /^(cmakelists|cmakecache|robots|(.*[-_])?(requirements|constraints)([-_].*)?)\.txt$/i;

/** A file of a folder that is passed over. Its message says why. */
export class PassedOver extends InputError {}

/** `onUnfit` is told of each file that a folder holds and --fix leaves alone. */
export async function listProseFiles(
  inputs: readonly string[],
  options: ReviewOptions,
  onUnfit: () => void,
): Promise<string[]> {
  if (!options.fix) return listInputs(inputs, options);
  const files = await listInputs(inputs, { ...options, onNote: onUnfit, onWarning: onUnfit });
  const named = new Set(inputs);
  return files.filter((file) => inputs.length === 0 || named.has(file) || hasProseName(file) || onUnfit());
}

function hasProseName(file: string): boolean {
  const name = basename(file);
  if (/^te?xt$/.test(extensionOf(name))) return !READ_BY_PROGRAMS.test(name);
  return PROSE_NAME.test(name) || documentFormat(name) !== 'text';
}

/** How to read a file of this kind. `isNamed` is false for one that was found in a folder. */
export function formatToRead(
  input: string,
  kind: FileKind,
  options: ReviewOptions,
  isNamed: boolean,
): DocumentFormat {
  const file = displayName(input);
  const format = options.inputFormat ?? chooseFormat(file, kind, options, isNamed);
  if (options.fix && !options.diff) refuseConversion(file, format, options.output);
  return format;
}

function chooseFormat(
  file: string,
  kind: FileKind,
  options: ReviewOptions,
  isNamed: boolean,
): DocumentFormat {
  const Refusal = isNamed ? InputError : PassedOver;
  const refusal = kind === 'binary' && options.encoding ? undefined : refusalOf(kind);
  if (refusal) throw new Refusal(refusal, { file });
  if (CORPORA.includes(kind)) {
    throw new Refusal('is an archive or a corpus; unpack it, or give it to lexmill misspellings', { file });
  }
  const structured = STRUCTURED[kind];
  if (structured && options.fix) {
    throw new Refusal(
      `is ${structured}, which --fix could break; to correct all its words, give --input-format text`,
      { file },
    );
  }
  if (structured) options.onNote?.(`${file}: is ${structured}, and was checked as plain text`);
  return formatOfKind(kind);
}

function refuseConversion(file: string, format: DocumentFormat, output = ''): void {
  const wanted =
    /\.txt$/i.test(output) || documentFormat(output) !== 'text' ? documentFormat(output) : format;
  if (wanted !== format && [wanted, format].some((one) => WORD_PROCESSORS.includes(one))) {
    throw new InputError(`--fix keeps the format of ${file}; give the output the same extension`, {
      file: output,
    });
  }
}
