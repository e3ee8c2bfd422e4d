// A MediaWiki dump: the latest revision of each article. Redirects, talk pages and the like are left out.
import { InputError } from '@lexmill/io';
import { SaxesParser } from 'saxes';
import { DEEPEST_NESTING, LONGEST_RECORD, NESTED_TOO_DEEP, RECORD_TOO_LONG } from '../limits.js';
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';
import { stretchesOf } from './stretches.js';
import { stripWikitext } from './wikitext.js';

const FILE_AND_CATEGORY_KEYS = ['6', '14'];

export async function* readMediaWiki(source: Source): Passages {
  const namespaces = new Set(['file', 'image', 'category']);
  const passages: Passage[] = [];
  const parser = new SaxesParser();
  const fail = (reason: string): never => {
    throw new InputError(`${reason}; fetch the dump again`, { file: source.name, line: parser.line });
  };
  let page = { isArticle: true, wikitext: '', line: 1 };
  let content = '';
  let depth = 0;
  let sinceTag = 0;
  parser.on('error', (error) => fail(`not valid XML (${error.message.replace(/^[\d:]+ |\.$/g, '')})`));
  parser.on('text', (text) => (content += text));
  parser.on('cdata', (text) => (content += text));
  parser.on('opentag', ({ name }) => {
    if (++depth > DEEPEST_NESTING) fail(NESTED_TOO_DEEP);
    if (name === 'page') page = { isArticle: true, wikitext: '', line: parser.line };
    content = '';
    sinceTag = 0;
  });
  parser.on('closetag', ({ name, attributes }) => {
    depth--;
    if (name === 'text') page.wikitext = content;
    else if (name === 'redirect' || (name === 'ns' && content.trim() !== '0')) page.isArticle = false;
    else if (name === 'namespace' && FILE_AND_CATEGORY_KEYS.includes(attributes.key)) {
      namespaces.add(content.toLowerCase());
    } else if (name === 'page' && page.isArticle) {
      passages.push({ text: stripWikitext(page.wikitext, namespaces), line: page.line });
    }
  });
  for await (const { text } of stretchesOf(source, 'span')) {
    if ((sinceTag += text.length) > LONGEST_RECORD) fail(RECORD_TOO_LONG);
    parser.write(text);
    yield passages.splice(0);
  }
  parser.close();
}
