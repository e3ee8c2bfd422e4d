// Aspell's names for what the input is.
import type { Markup } from '@lexmill/documents/internal';

const MARKUP_OF_MODE = new Map<string, Markup>([
  ['none', 'text'],
  ['url', 'text'],
  ['email', 'text'],
  ['tex', 'latex'],
  ['latex', 'latex'],
  ['html', 'html'],
  ['sgml', 'html'],
  ['markdown', 'markdown'],
]);

export const MODES = [...MARKUP_OF_MODE.keys()];

/** Undefined for a mode that we lack, such as nroff. */
export const markupOfMode = (mode: string): Markup | undefined => MARKUP_OF_MODE.get(mode);

/** In mail, quoted lines are someone else's. They become spaces, so that offsets hold. */
export function withoutQuotes(text: string, mode: string): string {
  return mode === 'email' ? text.replace(/^[ \t]*[>|].*/gm, (line) => ' '.repeat(line.length)) : text;
}
