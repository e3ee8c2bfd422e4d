import { ProseBuilder } from './prose-builder.js';
import { OBJECT, type Prose } from './prose.js';
import { addXmlText, walkXml } from './xml.js';

export const ODT_PART_NAMES = ['content.xml', 'styles.xml'];

const PARAGRAPHS = new Set(['text:p', 'text:h']);
/** Text in any other element is a field's value, a note's number or the like, which nobody typed there. */
const RUNS = new Set([...PARAGRAPHS, 'text:a', 'text:meta', 'text:ruby-base', 'text:span']);
const SPACES = new Set(['text:s', 'text:tab', 'text:line-break']);
const SKIPPED = new Set(['text:tracked-changes', 'text:note-citation', 'text:number', 'text:ruby-text']);

function prefixOf(namespace: string): string {
  // LibreOffice's own elements, such as content controls, wrap ordinary text.
  if (namespace.includes(':loext:')) return 'extension';
  return namespace.includes(':opendocument:xmlns:text:') ? 'text' : 'other';
}

export function readOdtPart(xml: string, file: string): Prose {
  const prose = new ProseBuilder(xml);
  const open: string[] = [];
  let paragraphDepth = 0;
  let skipDepth = 0;
  walkXml(xml, file, prefixOf, {
    open(name) {
      open.push(name);
      if (skipDepth > 0 || SKIPPED.has(name)) skipDepth++;
      else if (SPACES.has(name)) prose.fill(' ');
      // A paragraph inside another belongs to a note, a comment or a frame.
      else if (PARAGRAPHS.has(name) && paragraphDepth++ > 0) prose.beginAside();
    },
    close(name) {
      open.pop();
      if (skipDepth > 0) skipDepth--;
      else if (PARAGRAPHS.has(name)) {
        prose.endParagraph();
        if (--paragraphDepth > 0) prose.endAside();
      }
    },
    text(from, to) {
      if (skipDepth > 0 || paragraphDepth === 0) return;
      const parent = open.at(-1)!;
      if (RUNS.has(parent) || parent === 'extension:content-control') addXmlText(prose, from, to);
      else if (parent.startsWith('text:') && xml.slice(from, to).trim()) prose.fill(OBJECT);
    },
  });
  return prose.finish();
}
