// Which parts of a DOCX hold prose.
import { walkXml } from './xml.js';

/** In reading order, by the end of their content types. */
const PART_TYPES = ['main', 'footnotes', 'endnotes', 'header', 'footer', 'comments'];

function elementsOf(
  xml: string,
  file: string,
  visit: (attribute: (name: string) => string | undefined) => void,
): void {
  if (xml)
    walkXml(xml, file, () => '', {
      open: (_name, _end, attribute) => visit(attribute),
      close() {},
      text() {},
    });
}

export function docxPartNames(contentTypes: string, file: string): { prose: string[]; styles: string } {
  const parts: { name: string; rank: number }[] = [];
  let styles = 'word/styles.xml';
  elementsOf(contentTypes, file, (attribute) => {
    const contentType = attribute('ContentType') ?? '';
    if (!/wordprocessingml|ms-word/.test(contentType)) return;
    const type = contentType.slice(contentType.lastIndexOf('.') + 1).replace('+xml', '');
    // A type may also be given to every .xml part at once.
    const name = attribute('PartName')?.slice(1) ?? 'word/document.xml';
    if (PART_TYPES.includes(type)) parts.push({ name, rank: PART_TYPES.indexOf(type) });
    else if (type === 'styles' && !name.includes('glossary')) styles = name;
  });
  parts.sort((a, b) => a.rank - b.rank || (a.name < b.name ? -1 : 1));
  return { prose: parts.map(({ name }) => name), styles };
}

export function relationshipsName(part: string): string {
  const slash = part.lastIndexOf('/') + 1;
  return `${part.slice(0, slash)}_rels/${part.slice(slash)}.rels`;
}

/** The entries that a part's relationships point to, by their ids. */
export function relatedNames(part: string, relationships: string, file: string): Map<string, string> {
  const names = new Map<string, string>();
  elementsOf(relationships, file, (attribute) => {
    const [id, target] = [attribute('Id'), attribute('Target')];
    if (id === undefined || target === undefined) return;
    const path = target.startsWith('/') ? [] : part.split('/').slice(0, -1);
    for (const step of target.split('/')) {
      if (step === '..') path.pop();
      else if (step && step !== '.') path.push(step);
    }
    names.set(id, path.join('/'));
  });
  return names;
}
