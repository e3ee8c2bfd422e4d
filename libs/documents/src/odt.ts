import { languageCode, type Mark } from './marks.js';
import { ProseBuilder } from './prose-builder.js';
import { OBJECT, type Prose } from './prose.js';
import { type Look, markOf, Styles } from './styles.js';
import { addXmlText, walkXml } from './xml.js';

export const ODT_PART_NAMES = ['content.xml', 'styles.xml'];

const PARAGRAPHS = new Set(['text:p', 'text:h']);
/** Text in any other element is a field's value, a note's number or the like, which nobody typed there. */
const RUNS = new Set([...PARAGRAPHS, 'text:a', 'text:meta', 'text:ruby-base', 'text:span']);
const SPACES = new Set(['text:s', 'text:tab', 'text:line-break']);
const SKIPPED = new Set(['text:tracked-changes', 'text:note-citation', 'text:number', 'text:ruby-text']);
const LANGUAGE_ATTRIBUTES = [
  ['western', 'language'],
  ['complex', 'language-complex'],
  ['asian', 'language-asian'],
] as const;

function prefixOf(namespace: string): string {
  // LibreOffice's own elements, such as content controls, wrap ordinary text.
  if (namespace.includes(':loext:')) return 'extension';
  return /:opendocument:xmlns:(text|style):/.exec(namespace)?.[1] ?? 'other';
}

type Attribute = (name: string) => string | undefined;

/** Follows the definitions of styles, which come before the text that uses them. */
function styleReader(styles: Styles): (name: string, attribute: Attribute) => void {
  let look: Look = {};
  return (name, attribute) => {
    const family = name.startsWith('style:') && attribute('family');
    if (name === 'style:default-style') look = family === 'paragraph' ? styles.defaults : {};
    else if (name === 'style:style') {
      const style = styles.define(`${family}/${attribute('name')}`);
      const parent = attribute('parent-style-name');
      style.parent = parent && `${family}/${parent}`;
      look = style.own;
    } else if (name === 'style:text-properties') {
      for (const [script, key] of LANGUAGE_ATTRIBUTES) {
        const tag = attribute(key);
        if (tag) look[script] = tag === 'none' ? 'zxx' : tag;
      }
      const [display, position] = [attribute('display'), attribute('text-position')];
      if (display) look.isHidden = display === 'none';
      if (position) look.isRaised = parseFloat(position) !== 0;
      // The styles of lists and numbers have text properties too.
    } else if (/-style(-|$)/.test(name)) look = {};
  };
}

export function readOdtStyles(xml: string, file: string): Styles {
  const styles = new Styles();
  const read = styleReader(styles);
  if (xml)
    walkXml(xml, file, prefixOf, {
      open: (name, _end, attribute) => read(name, attribute),
      close() {},
      text() {},
    });
  return styles;
}

export function readOdtPart(xml: string, file: string, styles: Styles): Prose {
  const prose = new ProseBuilder(xml);
  const readStyle = styleReader(styles);
  const open: { name: string; look: Look; mark?: Mark }[] = [{ name: '', look: {} }];
  let paragraphDepth = 0;
  let skipDepth = 0;
  const lookOf = (name: string, attribute: Attribute, outer: Look): Look => {
    if (name === 'text:span') return { ...outer, ...styles.lookOf(`text/${attribute('style-name')}`) };
    if (name === 'text:section' && attribute('display') === 'none') return { ...outer, isHidden: true };
    if (!PARAGRAPHS.has(name)) return outer;
    const look = { ...styles.defaults, ...styles.lookOf(`paragraph/${attribute('style-name')}`) };
    return { ...look, isHidden: look.isHidden || outer.isHidden };
  };
  walkXml(xml, file, prefixOf, {
    open(name, _end, attribute) {
      if (paragraphDepth === 0) readStyle(name, attribute);
      const outer = open.at(-1)!;
      const look = lookOf(name, attribute, outer.look);
      prose.mark = look === outer.look ? outer.mark : markOf(look);
      open.push({ name, look, mark: prose.mark });
      if (skipDepth > 0 || SKIPPED.has(name)) skipDepth++;
      else if (SPACES.has(name)) prose.fill(' ');
      // A paragraph inside another belongs to a note, a comment or a frame.
      else if (PARAGRAPHS.has(name) && paragraphDepth++ > 0) prose.beginAside();
      // A picture that is anchored otherwise floats, and its anchor may lie inside a word.
      else if (paragraphDepth > 0 && attribute('anchor-type') === 'as-char') prose.fill(OBJECT);
    },
    close(name) {
      open.pop();
      prose.mark = open.at(-1)!.mark;
      if (skipDepth > 0) skipDepth--;
      else if (PARAGRAPHS.has(name)) {
        prose.endParagraph();
        if (--paragraphDepth > 0) prose.endAside();
      }
    },
    text(from, to, isLiteral) {
      if (skipDepth > 0 || paragraphDepth === 0) return;
      const parent = open.at(-1)!.name;
      if (RUNS.has(parent) || parent === 'extension:content-control') addXmlText(prose, from, to, isLiteral);
      else if (parent.startsWith('text:') && xml.slice(from, to).trim()) prose.fill(OBJECT);
    },
  });
  prose.language = languageCode(styles.defaults.western);
  return prose.finish();
}
