// A file of any format becomes a Document: its prose, and a way to write corrections back.
import { decodeText, InputError } from '@lexmill/io';
import { encodeLike } from './encode.js';
import { byteString, type DocumentFormat, documentFormat, type Markup, proseReader } from './formats.js';
import { type Position, positionFinder } from './lines.js';
import type { ProseOptions } from './marks.js';
import { applyEdits, type Edit, indexAt, PARAGRAPH_END, type Prose } from './prose.js';

const MAX_UNPACKED_BYTES = 128e6;

export interface DocumentOptions extends ProseOptions {
  /** Default: by the file's first bytes and its name. */
  readonly format?: DocumentFormat;
  /** For plain text and markup. Default: detected. */
  readonly encoding?: string;
  /** A DOCX or ODT that unpacks to more is refused. Default: 128 MB. */
  readonly maxUnpackedBytes?: number;
}

export interface ProseDocument {
  /** The prose. A blank line ends a paragraph, U+FFFC stands for code, and notes follow the main text. */
  readonly text: string;
  /** Where an offset of `text` is in the file. In DOCX, ODT and RTF, a line is a paragraph. */
  locate(offset: number): Position;
  /** The file with some ranges of `text` replaced, which must not overlap, and nothing else changed. */
  correct(corrections: readonly Edit[]): Uint8Array;
}

/** A stretch of source, such as one XML file of an archive. */
interface Part {
  readonly source: string;
  readonly prose: Prose;
  encode(source: string): Uint8Array;
}

/** `name` is used in messages, and to tell the format. */
export async function openDocument(
  name: string,
  bytes: Uint8Array,
  options: DocumentOptions = {},
): Promise<ProseDocument> {
  const { format = documentFormat(name, bytes), maxUnpackedBytes = MAX_UNPACKED_BYTES } = options;
  const head = byteString(bytes.subarray(0, 8));
  if (head.startsWith('\xd0\xcf\x11\xe0')) {
    throw new InputError('is an old .doc file or has a password; save it as DOCX without one', {
      file: name,
    });
  }
  if (format !== 'docx' && format !== 'odt' && format !== 'rtf')
    return openMarkup(name, bytes, format, options);
  if (head.startsWith('PK')) return openArchive(name, bytes, maxUnpackedBytes);
  if (head.startsWith('{\\rtf')) {
    const source = byteString(bytes);
    const prose = (await import('./rtf.js')).readRtf(source, name);
    const encode = (rtf: string): Uint8Array => Uint8Array.from(rtf, (byte) => byte.charCodeAt(0));
    return inParagraphs([{ source, prose, encode }], ([changed]) => changed ?? bytes);
  }
  if (format === 'odt' && head.includes('<?xml')) {
    const { readOdtPart } = await import('./odt.js');
    return inParagraphs([textPart(name, bytes, readOdtPart)], ([changed]) => changed ?? bytes);
  }
  throw new InputError(`is not ${format.toUpperCase()} inside; give it the right extension`, { file: name });
}

/** The prose of a file, for counting: see ProseDocument's `text`. */
export async function documentText(
  name: string,
  bytes: Uint8Array,
  options?: DocumentOptions,
): Promise<string> {
  return (await openDocument(name, bytes, options)).text;
}

function textPart(
  file: string,
  bytes: Uint8Array,
  read: (source: string, file: string) => Prose,
  label?: string,
): Part {
  const source = decodeText(bytes, { file, encoding: label });
  const encode = (text: string): Uint8Array => encodeLike(text, { original: source, bytes, file, label });
  return { source, prose: read(source, file), encode };
}

function corrected({ source, prose, encode }: Part, corrections: readonly Edit[]): Uint8Array {
  return encode(
    applyEdits(
      source,
      corrections.flatMap((correction) => prose.sourceEdits(correction)),
    ),
  );
}

async function openMarkup(
  name: string,
  bytes: Uint8Array,
  markup: Markup,
  options: DocumentOptions,
): Promise<ProseDocument> {
  const label = options.encoding ?? (markup === 'html' ? declaredCodePage(bytes) : undefined);
  const part = textPart(name, bytes, await proseReader(markup, options), label);
  const find = positionFinder(part.source);
  return {
    text: part.prose.text,
    locate: (offset) => find(part.prose.sourceRange(offset, offset).start),
    correct: (corrections) => corrected(part, corrections),
  };
}

/** The code page that a web page names. It is believed only if the page is not UTF-8 after all. */
function declaredCodePage(bytes: Uint8Array): string | undefined {
  const pattern = /<meta[^>]+charset=["']?(windows-125\d|iso-8859-(?:[1-9]|1[0345])(?:-i)?|koi8-[ru])\b/i;
  const label = pattern.exec(byteString(bytes.subarray(0, 2048)))?.[1];
  return label && new TextDecoder().decode(bytes).includes('\ufffd') ? label : undefined;
}

async function openArchive(file: string, bytes: Uint8Array, maxBytes: number): Promise<ProseDocument> {
  const archive = new (await import('./archive.js')).Archive(bytes, file, maxBytes);
  const textOf = (name: string): string =>
    archive.has(name) ? decodeText(archive.read(name), { file }) : '';
  if (textOf('META-INF/manifest.xml').includes(':encryption-data')) {
    throw new InputError('has a password; save a copy without one', { file });
  }
  const { docxPartNames, readDocxPart } = await import('./docx.js');
  const { ODT_PART_NAMES, readOdtPart } = await import('./odt.js');
  const contentTypes = textOf('[Content_Types].xml');
  const listed = contentTypes ? docxPartNames(contentTypes, file) : ODT_PART_NAMES;
  const names = [...new Set(listed)].filter((name) => archive.has(name));
  if (names.length === 0) throw new InputError('is an archive, but not a DOCX or ODT document', { file });
  const parts = names.map((name) =>
    textPart(file, archive.read(name), contentTypes ? readDocxPart : readOdtPart),
  );
  return inParagraphs(parts, (changed) => {
    const replaced = new Map(changed.flatMap((content, index) => (content ? [[names[index], content]] : [])));
    return replaced.size > 0 ? archive.repack(replaced) : bytes;
  });
}

/** A word processor's file. `assemble` gets each part's new bytes, or nothing where it has not changed. */
function inParagraphs(
  parts: Part[],
  assemble: (changed: (Uint8Array | undefined)[]) => Uint8Array,
): ProseDocument {
  let text = '';
  const starts = parts.map(({ prose }) => (text += prose.text).length - prose.text.length);
  return {
    text,
    locate: positionFinder(text, new RegExp(PARAGRAPH_END, 'g')),
    correct(corrections) {
      const byPart = parts.map((): Edit[] => []);
      for (const { start, end, text } of corrections) {
        const index = indexAt(starts, start);
        byPart[index].push({ start: start - starts[index], end: end - starts[index], text });
      }
      return assemble(
        byPart.map((own, index) => (own.length > 0 ? corrected(parts[index], own) : undefined)),
      );
    },
  };
}
