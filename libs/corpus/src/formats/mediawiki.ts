// A MediaWiki dump: the latest revision of each article. Redirects, talk pages and the like are left out.
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';
import { stripWikitext } from './wikitext.js';
import { readXmlEvents } from './xml-events.js';

const FILE_AND_CATEGORY_KEYS = ['6', '14'];

export function readMediaWiki(source: Source): Passages {
  const namespaces = new Set(['file', 'image', 'category']);
  const passages: Passage[] = [];
  const newPage = (line: number) => ({ isArticle: true, isWikitext: true, wikitext: '', title: '', line });
  let page = newPage(1);
  let content = '';
  /** A revision may have more slots than its text, each a `content` with a model and a text of its own. */
  let isInSlot = false;
  return readXmlEvents(source, passages, {
    open(name, _, line) {
      if (name === 'page') page = newPage(line);
      isInSlot ||= name === 'content';
      content = '';
    },
    text: (text) => (content += text),
    close(name, { key = '' }) {
      if (isInSlot) isInSlot = name !== 'content';
      else if (name === 'text') page.wikitext = content;
      else if (name === 'title') page.title = content;
      else if (name === 'model') page.isWikitext = /^(?:wikitext|text|proofread-page)$/.test(content.trim());
      else if (name === 'redirect' || (name === 'ns' && content.trim() !== '0')) page.isArticle = false;
      else if (name === 'namespace' && FILE_AND_CATEGORY_KEYS.includes(key))
        namespaces.add(content.toLowerCase());
      else if (name === 'page' && page.isArticle && page.isWikitext) {
        const { wikitext, line, title } = page;
        const text = stripWikitext(wikitext, namespaces, source, line);
        passages.push({ text, line, document: title || undefined });
      }
    },
  });
}
