// Opens RTF, DOCX and ODT, by what is inside the file.
import { decodeText, InputError } from '@lexmill/io';
import { Archive } from './archive.js';
import { docxPartNames, relatedNames, relationshipsName } from './docx-package.js';
import { readDocxPart, readDocxStyles } from './docx.js';
import { byteString, markupEncoding, type DocumentFormat, documentFormat, markupReader } from './formats.js';
import { isMhtml, pageIn } from './mhtml.js';
import { ODT_PART_NAMES, readOdtPart, readOdtStyles } from './odt.js';
import { joinParts, type Part, partOf, textPart } from './part.js';
import { PARAGRAPH_END, plainProse, type Prose } from './prose.js';
import { readRtf } from './rtf.js';
import type { Selector } from './select.js';
import { Styles } from './styles.js';

const DEEPEST_EMBEDDING = 4;

export interface Reading {
  readonly file: string;
  readonly selector: Selector;
  /** How much may still be unpacked, by this archive and those inside it. */
  readonly budget: { bytes: number };
  readonly depth: number;
}

function bytesOf(characters: string): Uint8Array {
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = characters.charCodeAt(at);
  return bytes;
}

export async function openWordProcessor(
  bytes: Uint8Array,
  format: DocumentFormat,
  reading: Reading,
): Promise<Part> {
  const { file, selector } = reading;
  const head = byteString(bytes.subarray(0, 256));
  if (head.startsWith('PK')) return openArchive(bytes, reading);
  const alone = (part: Part): Part => joinParts([part], ([changed]) => changed ?? bytes);
  const start = /^(\xef\xbb\xbf)?\s*(?=\{\\rtf)/.exec(head)?.[0].length;
  if (start !== undefined) {
    const source = byteString(bytes.subarray(start));
    const prose = selector.selectTyped(readRtf(source, file, (message) => selector.warn(message)));
    return alone(partOf(source, prose, (rtf) => bytesOf(head.slice(0, start) + rtf)));
  }
  if (format === 'odt' && /<\?xml|<office:/.test(head.replaceAll('\0', ''))) {
    const read = (xml: string): Prose => selector.selectTyped(readOdtPart(xml, file, new Styles()));
    return alone(textPart(file, bytes, read, await markupEncoding(bytes, { file, kind: 'xml' })));
  }
  throw new InputError(`is not ${format.toUpperCase()} inside; give it the right extension`, { file });
}

async function openArchive(bytes: Uint8Array, reading: Reading): Promise<Part> {
  const { file, budget } = reading;
  const archive = new Archive(bytes, file, budget.bytes);
  budget.bytes -= archive.size;
  if (archive.text('META-INF/manifest.xml').includes(':encryption-data')) {
    throw new InputError('has a password; save a copy without one', { file });
  }
  const parts = archive.has('[Content_Types].xml')
    ? await docxParts(archive, reading)
    : odtParts(archive, reading);
  if (parts.size === 0) throw new InputError('is an archive, but not a DOCX or ODT document', { file });
  const names = [...parts.keys()];
  return joinParts([...parts.values()], (changed) => {
    const replaced = new Map(changed.flatMap((content, index) => (content ? [[names[index], content]] : [])));
    return replaced.size > 0 ? archive.repack(replaced) : bytes;
  });
}

function odtParts(archive: Archive, { file, selector }: Reading): Map<string, Part> {
  const styles = readOdtStyles(archive.text('styles.xml'), file);
  const read = (name: string): Part =>
    textPart(file, archive.read(name), (xml) => selector.selectTyped(readOdtPart(xml, file, styles)));
  return new Map(ODT_PART_NAMES.filter((name) => archive.has(name)).map((name) => [name, read(name)]));
}

async function docxParts(archive: Archive, reading: Reading): Promise<Map<string, Part>> {
  const { file, selector } = reading;
  const names = docxPartNames(archive.text('[Content_Types].xml'), file);
  const styles = readDocxStyles(archive.text(names.styles), file);
  const parts = new Map<string, Part>();
  for (const name of new Set(names.prose.filter((one) => archive.has(one)))) {
    const ids: string[] = [];
    const read = (xml: string): Prose => readDocxPart(xml, file, styles, selector, (id) => ids.push(id));
    parts.set(name, textPart(file, archive.read(name), read));
    if (ids.length === 0) continue;
    const related = relatedNames(name, archive.text(relationshipsName(name)), file);
    for (const id of ids) {
      const chunk = related.get(id) ?? id;
      if (parts.has(chunk)) continue;
      try {
        if (!archive.has(chunk)) throw new InputError('it is missing');
        parts.set(
          chunk,
          await openChunk(chunk, archive.read(chunk), { ...reading, depth: reading.depth + 1 }),
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        selector.warn(`the embedded ${chunk} was not read (${error.reason})`);
      }
    }
  }
  return parts;
}

/** A file that a DOCX holds in its own format. */
async function openChunk(name: string, bytes: Uint8Array, reading: Reading): Promise<Part> {
  const { file, selector, depth } = reading;
  if (depth > DEEPEST_EMBEDDING) throw new InputError('it lies inside too many others');
  const format = documentFormat(name, bytes);
  if (format === 'docx' || format === 'odt' || format === 'rtf')
    return openWordProcessor(bytes, format, reading);
  const readHtml = await markupReader('html');
  const read = (source: string): Prose => selector.select(readHtml(source, selector));
  if (isMhtml(byteString(bytes.subarray(0, 2048)))) {
    const found = pageIn(byteString(bytes));
    if (!found) throw new InputError('it holds no web page');
    const refuse = (): never => {
      throw new InputError(`the embedded ${name} cannot be corrected; save the document in Word first`, {
        file,
      });
    };
    const encoding = /ascii/i.test(found.charset ?? '') ? undefined : found.charset;
    return {
      ...textPart(file, bytesOf(found.page), read, encoding),
      isCorrectable: () => false,
      correct: refuse,
    };
  }
  if (format === 'html')
    return textPart(file, bytes, read, await markupEncoding(bytes, { file, kind: format }));
  if (/^\s*<\?xml/.test(decodeText(bytes, { file }))) throw new InputError('save the document in Word first');
  const part = textPart(file, bytes, (source) => selector.select(plainProse(source)));
  return { ...part, text: part.text + PARAGRAPH_END };
}
