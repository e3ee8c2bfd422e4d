import { InputError } from '@lexmill/io';
import { SaxesParser } from 'saxes';
import type { ProseBuilder } from './prose-builder.js';
import type { Edit, Writer } from './prose.js';

export interface XmlVisitor {
  /** `name` has the prefix that `prefixOf` gave, and attributes have none. The tag's `>` is at `end - 1`. */
  open(name: string, end: number, attribute: (name: string) => string | undefined): void;
  close(name: string): void;
  /** Character data, with its references still in it, or the inside of a CDATA section. */
  text(from: number, to: number, isLiteral: boolean): void;
}

/** Finding a name's namespace takes a step for each element around it. */
const DEEPEST = 1000;
const CDATA_START = '<![CDATA[';

const ENTITIES: Record<string, string> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' };

/** Walks a part of `file`. Files may bind any prefix, so `prefixOf` names each namespace. */
export function walkXml(
  xml: string,
  file: string,
  prefixOf: (namespace: string) => string,
  visitor: XmlVisitor,
): void {
  const parser = new SaxesParser({ xmlns: true });
  const prefixes = new Map<string, string>();
  const nameOf = ({ uri, local }: { uri: string; local: string }): string => {
    if (!prefixes.has(uri)) prefixes.set(uri, prefixOf(uri));
    return `${prefixes.get(uri)}:${local}`;
  };
  let markupEnd = 0;
  let depth = 0;
  const passMarkup = (): void => void (markupEnd = xml.indexOf('>', parser.position - 1) + 1);
  parser.on('opentag', (tag) => {
    passMarkup();
    if (++depth > DEEPEST) throw new InputError(`is damaged (XML nested over ${DEEPEST} deep)`, { file });
    const attribute = (name: string): string | undefined => {
      for (const key in tag.attributes)
        if (tag.attributes[key].local === name) return tag.attributes[key].value;
      return undefined;
    };
    visitor.open(nameOf(tag), markupEnd, attribute);
  });
  parser.on('closetag', (tag) => {
    passMarkup();
    depth--;
    visitor.close(nameOf(tag));
  });
  parser.on('text', () => visitor.text(markupEnd, parser.position - 1, false));
  parser.on('cdata', () => {
    const from = xml.indexOf(CDATA_START, markupEnd) + CDATA_START.length;
    passMarkup();
    visitor.text(from, markupEnd - ']]>'.length, true);
  });
  for (const event of ['comment', 'processinginstruction'] as const) parser.on(event, passMarkup);
  parser.on('error', ({ message }) => {
    throw new InputError(`is damaged (XML ${message.replace(/\.$/, '')}); open it and save it again`, {
      file,
    });
  });
  parser.write(xml).close();
}

export function writeXml(edit: Edit): Edit[] {
  return [{ ...edit, text: edit.text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`) }];
}

const writeLiteral: Writer = (edit) => [{ ...edit, text: edit.text.replaceAll('>', ']]><![CDATA[>') }];

/** Adds character data to `prose`. A line end in it is only a space. */
export function addXmlText(
  prose: ProseBuilder,
  from: number,
  to: number,
  isLiteral: boolean,
  writeText: Writer = writeXml,
): void {
  const write = isLiteral ? writeLiteral : writeText;
  let at = from;
  for (const match of prose.source
    .slice(from, to)
    .matchAll(isLiteral ? /[\r\n]+/g : /&(#?)(\w+);|[\r\n]+/g)) {
    const [whole, isNumeric, name] = match;
    const text = isNumeric ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? ' ');
    prose.keep(at, from + match.index, write);
    at = from + match.index + whole.length;
    prose.decode(from + match.index, at, text.replace(/[\r\n]/, ' '), write);
  }
  prose.keep(at, to, write);
}
