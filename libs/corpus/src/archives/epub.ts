// An EPUB is a zip of web pages. Its container names a package, whose spine lists the pages in order.
import { decodeText, InputError } from '@lexmill/io';
import { Parser } from 'htmlparser2';
import { posix } from 'node:path';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import { peek } from '../sources/chunks.js';
import type { Source } from '../sources/source.js';
import type { Member } from './member.js';
import { zipMembers } from './zip.js';

type Attributes = Record<string, string | undefined>;

function pathOf(href: string, folder = ''): string {
  try {
    return posix.join(folder, decodeURIComponent(href.replace(/#.*/s, '')));
  } catch {
    return posix.join(folder, href);
  }
}

export async function* epubPages(source: Source): AsyncIterable<Member> {
  const fault = (reason: string): InputError => new InputError(reason, { file: source.name });
  const members = new Map<string, Member>();
  for await (const member of zipMembers(source)) members.set(member.path.normalize(), member);

  function memberAt(path: string): Member {
    const member = members.get(path.normalize());
    if (!member)
      throw fault(`is a damaged EPUB, which lacks ${path}; fetch it again, or unzip it and give the folder`);
    return member;
  }

  /** The attributes of each element of an XML member, by the element's name without its prefix. */
  async function elementsOf(path: string): Promise<(name: string) => Attributes[]> {
    const { head } = await peek(memberAt(path).chunks, LONGEST_RECORD + 1);
    if (head.length > LONGEST_RECORD) throw fault(RECORD_TOO_LONG);
    const found: [string, Attributes][] = [];
    const onopentag = (name: string, attributes: Attributes): void =>
      void found.push([name.replace(/.*:/, ''), attributes]);
    new Parser({ onopentag }, { xmlMode: true }).end(decodeText(head, { file: `${source.name}/${path}` }));
    return (wanted) => found.filter(([name]) => name === wanted).map(([, attributes]) => attributes);
  }

  const packagePath =
    (await elementsOf('META-INF/container.xml'))('rootfile')[0]?.['full-path'] ?? 'its package';
  const elements = await elementsOf(packagePath);
  const items = new Map(elements('item').map((item) => [item.id, item]));
  const ciphers = members.has('META-INF/encryption.xml')
    ? (await elementsOf('META-INF/encryption.xml'))('CipherReference')
    : [];
  const encrypted = new Set(ciphers.map(({ URI = '' }) => pathOf(URI)));
  for (const id of new Set(elements('itemref').map(({ idref }) => idref))) {
    const { href, 'media-type': type = 'html' } = items.get(id) ?? {};
    if (href === undefined)
      throw fault(`is a damaged EPUB, whose spine names no item "${id}"; fetch it again`);
    const path = pathOf(href, posix.dirname(packagePath));
    if (encrypted.has(path)) throw fault('is locked with DRM; use a copy without it');
    if (/html|oeb1-document|dtbook/.test(type)) yield memberAt(path);
  }
}
