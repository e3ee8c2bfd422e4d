import { roughText } from '../kinds/file-kind.js';
import type { FileKind } from '../kinds/known-kinds.js';

const XML_DECLARATION = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/;
const META_CHARSET = /<meta\s[^>]*?charset\s*=\s*["']?\s*([\w.:-]+)/i;
const DECLARED_WITHIN = 8192;

const DECLARATIONS: Partial<Record<FileKind, RegExp[]>> = {
  html: [XML_DECLARATION, META_CHARSET],
  xml: [XML_DECLARATION],
  tmx: [XML_DECLARATION],
  mediawiki: [XML_DECLARATION],
  vertical: [XML_DECLARATION],
  po: [/^(?:msgstr +)?".*?Content-Type:[^"\n]*?charset=(?!CHARSET)([\w.:-]+)/im],
  latex: [/^[^%\n]*\\usepackage\[(?:[^\]]*,)?\s*([\w-]+)\s*\]\{inputenc\}/m],
};

/** LaTeX's names that mean something else, or nothing, elsewhere. */
const LATEX_NAMES: Record<string, string> = {
  utf8x: 'utf-8',
  latin9: 'iso-8859-15',
  ansinew: 'windows-1252',
  applemac: 'macintosh',
};

/** The encoding that a file names at its start, as it spells it. */
export function declaredEncoding(bytes: Uint8Array, kind: FileKind | undefined): string | undefined {
  const patterns = kind && DECLARATIONS[kind];
  if (!patterns) return undefined;
  const start = roughText(bytes.subarray(0, DECLARED_WITHIN)).replace(/<!--[^]*?(?:-->|$)/g, '');
  const label = patterns.map((pattern) => pattern.exec(start)?.[1]).find(Boolean);
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  if (label === undefined || /^(?:utf-?(?:16|32)|ucs-?2|unicode$)/i.test(label)) return undefined;
  return kind === 'latex' && Object.hasOwn(LATEX_NAMES, label) ? LATEX_NAMES[label] : label;
}
