// Streams XML to a reader of one of its vocabularies, within the limits.
import { InputError } from '@lexmill/io';
import { SaxesParser } from 'saxes';
import { DEEPEST_NESTING, LONGEST_RECORD, NESTED_TOO_DEEP, RECORD_TOO_LONG } from '../limits.js';
import type { Source } from '../sources/source.js';
import { entityText } from './entities.js';
import type { Passage, Passages } from './passage.js';
import { stretchesOf } from './stretches.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefixes. */
export interface XmlListener {
  open(name: string, attributes: Attributes, line: number): void;
  /** `line` is where the text ends. */
  text(text: string, line: number): void;
  close(name: string, attributes: Attributes): void;
}

/** Corpora are often many documents joined into one file, with stray control characters. */
const HARMLESS =
  /only one root|outside of root|declaration must be at the start|inappropriately located doctype|disallowed character\./;
const DECLARATION = /\ufeff?<\?xml [^<>\n]{0,200}\?>/g;
const DECLARED_ENTITY = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]{0,1024})"|'([^']{0,1024})')/g;

/** After each stretch, passes on what the listener has put in `found`. */
export async function* readXmlEvents(source: Source, found: Passage[], listener: XmlListener): Passages {
  const parser = new SaxesParser();
  const fail = (reason: string): never => {
    throw new InputError(reason, { file: source.name, line: parser.line });
  };
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const declared = new Map<string, string>();
  let depth = 0;
  let sinceTag = 0;
  // A DTD is never fetched. Most define HTML's entities; one of the file's own is expanded one level deep.
  function entity(name: string): string | undefined {
    const text = declared.get(name) ?? entityText(name);
    if (text !== undefined && (sinceTag += text.length) > LONGEST_RECORD) fail(RECORD_TOO_LONG);
    if (text !== undefined || !/^[\w.-]+$/.test(name)) return text;
    source.note('left out the entities that only its DTD defines');
    return ' ';
  }
  const builtIn = parser.ENTITIES;
  const entities = new Proxy(
    {},
    { get: (_, name: string) => (name.length < 5 ? builtIn[name] : undefined) ?? entity(name) },
  );
  parser.on('doctype', (doctype) => {
    for (const [, name, ...values] of doctype.matchAll(DECLARED_ENTITY)) {
      declared.set(
        name,
        values.join('').replace(/<[^<>]*>|&(#?\w+);/g, (_, inner) => (inner && entityText(inner)) ?? ' '),
      );
    }
  });
  parser.ENTITIES = entities;
  parser.on('error', ({ message }) => {
    if (HARMLESS.test(message)) return;
    fail(
      `not valid XML (${message.replace(/^[\d:]+ |\.$/g, '')}); mend it, or give --input-format html to read it leniently`,
    );
  });
  parser.on('text', (text) => listener.text(text, parser.line));
  parser.on('cdata', (text) => listener.text(text, parser.line));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST_NESTING) fail(NESTED_TOO_DEEP);
    sinceTag = 0;
    listener.open(local(name), attributes, parser.line);
  });
  parser.on('closetag', ({ name, attributes }) => {
    depth--;
    listener.close(local(name), attributes);
  });
  let isEmpty = true;
  for await (const { text } of stretchesOf(source, 'span')) {
    isEmpty &&= text.trim() === '';
    if ((sinceTag += text.length) > LONGEST_RECORD) fail(RECORD_TOO_LONG);
    parser.write(text.replace(DECLARATION, ''));
    yield found.splice(0);
  }
  if (!isEmpty) parser.close();
  yield found;
}
