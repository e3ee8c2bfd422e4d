// Each format's reader, loaded only when a file needs it.
import { InputError } from '@lexmill/io';
import type { Source } from '../sources/source.js';
import { readConllu } from './conllu.js';
import { readJsonLines } from './json-lines.js';
import type { Passages } from './passage.js';
import { mapLines } from './stretches.js';

export async function passagesOf(source: Source): Promise<Passages> {
  switch (source.format) {
    case 'text':
      return mapLines(source, (text, line) => (text ? { text, line } : undefined), 'span');
    case 'markup':
    case 'document':
      return (await import('./document.js')).readDocument(source);
    case 'jsonl':
      return readJsonLines(source);
    case 'json':
      return (await import('./json.js')).readJson(source);
    case 'csv':
    case 'tsv':
      return (await import('./table.js')).readTable(source);
    case 'conllu':
      return readConllu(source);
    case 'frequencies':
      return (await import('./frequencies.js')).readFrequencies(source);
    case 'json-frequencies':
      return (await import('./json-frequencies.js')).readJsonList(source);
    case 'html':
      return (await import('./html.js')).readHtml(source);
    case 'mediawiki':
      return (await import('./mediawiki.js')).readMediaWiki(source);
    case 'wet':
      return (await import('./wet.js')).readWet(source);
    case 'parquet':
      return (await import('./parquet.js')).readParquet(source);
    case 'counts':
      throw new InputError('a counts file has no running text, and is read only as a plain file', {
        file: source.name,
      });
  }
}
