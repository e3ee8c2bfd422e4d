// An extension that names a format is believed. Otherwise the content decides, and in doubt it is text.
import { InputError } from '@lexmill/io';
import { extname } from 'node:path';
import type { InputFormat, ReadSettings } from '../options.js';
import { looksLikeFrequencies } from './frequencies.js';

/** A `document` is a word-processor file, and `markup` is Markdown or LaTeX. */
export type Format = InputFormat | 'document' | 'markup' | 'counts';

export const COUNTS_SIGNATURE = 'LXCOUNTS';

const BY_EXTENSION = new Map<string, Format>([
  ['.jsonl', 'jsonl'],
  ['.ndjson', 'jsonl'],
  ['.csv', 'csv'],
  ['.tsv', 'tsv'],
  ['.tab', 'tsv'],
  ['.conllu', 'conllu'],
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.xhtml', 'html'],
  ['.wet', 'wet'],
  ['.md', 'markup'],
  ['.markdown', 'markup'],
  ['.tex', 'markup'],
]);

const extensionOf = (file: string): string => extname(file).toLowerCase();

/** The formats that are not read as a stream of text. */
export function binaryFormatOf(file: string, head: Buffer, { format }: ReadSettings): Format | undefined {
  const start = head.toString('latin1', 0, 8);
  if (start === COUNTS_SIGNATURE || extensionOf(file) === '.counts') return 'counts';
  if (format === 'parquet' || extensionOf(file) === '.parquet' || start.startsWith('PAR1\x15'))
    return 'parquet';
  if (start.startsWith('{\\rtf') || ['.docx', '.odt'].includes(extensionOf(file))) return 'document';
  // Its lengths count the bytes as they are, and crawls hold broken ones.
  if (format === 'wet' || (format === undefined && start.startsWith('WARC/'))) return 'wet';
  if (head.toString('latin1', 257, 262) === 'ustar' || start.startsWith('PK\x03\x04')) {
    throw new InputError('is an archive or a spreadsheet, not text; unpack it, or save it as CSV', { file });
  }
  return undefined;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export function textFormatOf(file: string, sample: string, settings: ReadSettings): Format {
  const named = settings.format ?? BY_EXTENSION.get(extensionOf(file));
  const text = sample.trimStart();
  const [first, second] = text.split('\n', 2);
  const isOneDocument = /^(?:\{\s*$|\[\s*(?:$|\{))/.test(first) && second !== undefined && !isJson(first);
  if (named)
    return named === 'jsonl' && !settings.format && isOneDocument && second.trim() !== '' ? 'json' : named;
  if (text.startsWith('{') && second !== undefined && isJson(first)) return 'jsonl';
  if (extensionOf(file) === '.json' || /^(?:\[\s*)?\{\s*"(?:[^"\\\n]|\\.)*"\s*:/.test(text)) return 'json';
  if (text.startsWith('["') && (isJson(text) || settings.fields)) return 'json';
  if (/^(?:<\?xml[^>]*>\s*)?<mediawiki[\s>]/.test(text)) return 'mediawiki';
  if (/^(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html)[\s>]/i.test(text)) return 'html';
  if (/^(?:#.*\n|\n)*1(?:-\d+)?(?:\t[^\t\n]+){9}(?:\n|$)/.test(text)) return 'conllu';
  if (looksLikeFrequencies(text)) return 'frequencies';
  if (settings.fields && extensionOf(file) !== '.txt') return text.includes('\t') ? 'tsv' : 'csv';
  return settings.fields && first.includes('\t') ? 'tsv' : 'text';
}
