// Each format's reader, loaded only when a file needs it.
import { InputError } from '@lexmill/io';
import { filesIn } from '../archives/archive.js';
import type { Format } from '../options.js';
import type { Source } from '../sources/source.js';
import { proseOf } from './embedded-html.js';
import { readJsonLines } from './json-lines.js';
import type { Passages } from './passage.js';
import { readText } from './text.js';

/** A file in one of these is one document, unless it marks several. Any other is made of records. */
const WHOLE_FORMATS: readonly Format[] = ['text', 'html', 'markup', 'document', 'xml', 'subtitles'];

async function* readArchive(archive: Source): Passages {
  for await (const member of filesIn(archive)) {
    const { name: file, book } = member;
    const whole = WHOLE_FORMATS.includes(member.format) ? (book ?? file) : undefined;
    for await (const passages of await passagesOf(member)) {
      yield passages.map((passage) => ({
        ...passage,
        file,
        document: passage.document ? `${file}: ${passage.document}` : whole,
      }));
    }
  }
}

export async function passagesOf(source: Source): Promise<Passages> {
  switch (source.format) {
    case 'text':
      return readText(source);
    case 'markup':
    case 'document':
      return (await import('./document.js')).readDocument(source);
    case 'jsonl':
      return proseOf(readJsonLines(source), source);
    case 'json':
      return proseOf((await import('./json.js')).readJson(source), source);
    case 'csv':
    case 'tsv':
      return proseOf((await import('./table.js')).readTable(source), source);
    case 'parquet':
      return proseOf((await import('./parquet.js')).readParquet(source), source);
    case 'xml':
      return proseOf((await import('./xml.js')).readXml(source), source);
    case 'tmx':
      return proseOf((await import('./tmx.js')).readTmx(source), source);
    case 'po':
      return proseOf((await import('./po.js')).readPo(source), source);
    case 'conllu':
      return (await import('./conllu.js')).readConllu(source);
    case 'vertical':
      return (await import('./vertical.js')).readVertical(source);
    case 'subtitles':
      return (await import('./subtitles.js')).readSubtitles(source);
    case 'frequencies':
      return (await import('./frequencies.js')).readFrequencies(source);
    case 'json-frequencies':
      return (await import('./json-frequencies.js')).readJsonList(source);
    case 'html':
      return (await import('./html.js')).readHtml(source);
    case 'mediawiki':
      return (await import('./mediawiki.js')).readMediaWiki(source);
    case 'wet':
    case 'warc':
      return (await import('./warc.js')).readWarc(source);
    case 'zip':
    case 'tar':
    case 'epub':
      return readArchive(source);
    case 'counts':
      throw new InputError('a counts file has no running text, and is read only as a plain file', {
        file: source.name,
      });
  }
}
