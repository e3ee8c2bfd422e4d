// Which reader a file gets. Its kind is `fileKind`'s to say; the user's options and the shape of a
// frequency list can overrule that.
import { InputError } from '@lexmill/io';
import { extensionOf, fileKind, type FileKind, refusalOf } from '@lexmill/io/internal';
import type { Format, ReadSettings } from '../options.js';

const BINARY_FORMATS: Partial<Record<FileKind, Format>> = {
  counts: 'counts',
  parquet: 'parquet',
  docx: 'document',
  odt: 'document',
  rtf: 'document',
  warc: 'warc',
  zip: 'zip',
  tar: 'tar',
  epub: 'epub',
};

const TEXT_FORMATS: Partial<Record<FileKind, Format>> = {
  markdown: 'markup',
  latex: 'markup',
  html: 'html',
  mediawiki: 'mediawiki',
  xml: 'xml',
  tmx: 'tmx',
  po: 'po',
  subtitles: 'subtitles',
  vertical: 'vertical',
  conllu: 'conllu',
  json: 'json',
  jsonl: 'jsonl',
  csv: 'csv',
  tsv: 'tsv',
};

/** The formats that are not read as a stream of text. Throws for a kind that cannot be read at all. */
export function binaryFormatOf(
  file: string,
  kind: FileKind,
  { format, encoding }: ReadSettings,
): Format | undefined {
  if (kind === 'counts' || kind === 'zip' || kind === 'tar') return kind;
  if (format === 'parquet' || format === 'wet' || format === 'warc') return format;
  const refusal = refusalOf(kind);
  // Some encodings look binary until they are named.
  const isOverruled =
    kind === 'binary' ? encoding !== undefined : format !== undefined && /mail|substation/.test(kind);
  if (refusal && !isOverruled) throw new InputError(refusal, { file });
  return kind === 'warc' && format !== undefined ? undefined : BINARY_FORMATS[kind];
}

/** Cheap, so that prose never loads the table reader. */
function mayBeList(sample: string): boolean {
  const lines = sample.split('\n', 300).filter((line) => line.trim() !== '');
  const counted = lines.filter((line) => line.length < 400 && /^\W*\d|\d\W*$|[\t,;|]\d/.test(line));
  return counted.length >= Math.max(1, (lines.length - 12) / 2) && counted.length * 8 >= lines.length;
}

export async function textFormatOf(
  file: string,
  kind: FileKind,
  sample: string,
  settings: ReadSettings,
): Promise<Format> {
  const { format, fields } = settings;
  // Code is read only when it is named, and a notebook is JSON inside.
  const found = format ?? TEXT_FORMATS[kind === 'code' ? fileKind('', Buffer.from(sample)) : kind];
  const isJson = found === 'json' || found === 'jsonl' || (format === 'frequencies' && /^jsonl?$/.test(kind));
  if (isJson && /[:,]\s*"?\d/.test(sample) && !/"[^"\s]+(?: [^"\s]+){8}/.test(sample)) {
    const { findJsonList } = await import('./json-frequencies.js');
    if (findJsonList(sample, { format, fields })) return 'json-frequencies';
  }
  if (found) return found;
  if (mayBeList(sample) && (await import('./frequencies.js')).findList(sample, { fields }))
    return 'frequencies';
  if (!fields) return 'text';
  if (sample.trimStart().startsWith('["')) return 'json';
  if (extensionOf(file) !== 'txt') return sample.includes('\t') ? 'tsv' : 'csv';
  return sample.trimStart().split('\n', 1)[0].includes('\t') ? 'tsv' : 'text';
}
