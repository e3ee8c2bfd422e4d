import { fileKind, type FileKind, KIND_BYTES } from '@lexmill/io/internal';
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
    return selector.select(read(source, selector), { text: source, offset: 0 });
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

/** The code page that a web page names. It is believed only if the page is not UTF-8 after all. */
export function declaredCodePage(bytes: Uint8Array): string | undefined {
  const pattern = /<meta[^>]+charset=["']?(windows-125\d|iso-8859-(?:[1-9]|1[0345])(?:-i)?|koi8-[ru])\b/i;
  const label = pattern.exec(byteString(bytes.subarray(0, 2048)))?.[1];
  return label && new TextDecoder().decode(bytes).includes('\ufffd') ? label : undefined;
}
