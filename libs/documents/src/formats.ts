import {
  declaredEncoding,
  encodingNamed,
  type EncodingOptions,
  fileKind,
  type FileKind,
  KIND_BYTES,
  settleEncoding,
} from '@lexmill/io/internal';
import type { ProseOptions } from './marks.js';
import { plainProse, type Prose } from './prose.js';
import { Selector } from './select.js';

export const MARKUPS = ['text', 'markdown', 'html', 'latex'] as const;
export type Markup = (typeof MARKUPS)[number];
export type DocumentFormat = Markup | 'docx' | 'odt' | 'rtf';

const FORMATS: readonly DocumentFormat[] = [...MARKUPS, 'docx', 'odt', 'rtf'];

/** One character for each byte. */
export function byteString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

export function formatOfKind(kind: FileKind): DocumentFormat {
  return FORMATS.find((format) => format === kind) ?? 'text';
}

/** The format of a file, by its first bytes where they tell and else by its name. */
export function documentFormat(name: string, bytes: Uint8Array = new Uint8Array()): DocumentFormat {
  return formatOfKind(fileKind(name, bytes.subarray(0, KIND_BYTES)));
}

/** A function from source to prose. Keep one for each file that is read again after edits. */
export async function proseReader(
  markup: Markup,
  options: ProseOptions = {},
): Promise<(source: string) => Prose> {
  const read = await markupReader(markup);
  return (source) => {
    const selector = new Selector(options);
    // Old Macintosh files end their lines with a carriage return alone.
    const text = markup === 'text' ? source : source.replace(/\r(?!\n)/g, '\n');
    return selector.select(read(text, selector), { text, offset: 0 });
  };
}

/** A function from source to all its prose, skipped or not. */
export async function markupReader(markup: Markup): Promise<(source: string, selector: Selector) => Prose> {
  if (markup === 'markdown') {
    const read = (await import('./markdown.js')).markdownReader();
    return (source, selector) => read(source, (message) => selector.warn(message));
  }
  if (markup === 'html') return (await import('./html.js')).readHtml;
  if (markup === 'latex') {
    const { LatexReader } = await import('./latex.js');
    return (source, selector) =>
      new LatexReader(source, selector.options, (message) => selector.warn(message)).read();
  }
  return plainProse;
}

/** The encoding of text or markup. A file that is all ASCII is corrected in the encoding that it declares. */
export async function markupEncoding(bytes: Uint8Array, options: EncodingOptions): Promise<string> {
  const declared = options.encoding === undefined && declaredEncoding(bytes, options.kind);
  if (declared && bytes.every((byte) => byte > 0 && byte < 0x80)) {
    try {
      return encodingNamed(declared);
    } catch {
      // It reads the same in any other.
    }
  }
  return settleEncoding(bytes, options);
}
