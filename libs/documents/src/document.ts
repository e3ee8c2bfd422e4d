// A file of any format becomes a Document: its prose, and a way to write corrections back.
import { InputError } from '@lexmill/io';
import { fileKind, KIND_BYTES, refusalOf } from '@lexmill/io/internal';
import { markupEncoding, type DocumentFormat, documentFormat, type Markup, proseReader } from './formats.js';
import { type Position, positionFinder } from './lines.js';
import type { ProseOptions, Remarks } from './marks.js';
import { sourceEditsOf, textPart } from './part.js';
import { type Edit, OBJECT, PARAGRAPH_END } from './prose.js';
import { Selector } from './select.js';

const MAX_UNPACKED_BYTES = 128e6;
/** Where the format is given, only a signature can overrule it. */
const SIGNATURE_BYTES = 512;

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
  /** What was skipped, and why. */
  readonly remarks?: Remarks;
  /** False for a range of `text` that touches a skipped passage, or that cannot be written back. */
  isCorrectable?(start: number, end: number): boolean;
  /** Whether an offset of `text` is in `remarks.otherLanguage`. */
  isInOtherLanguage?(offset: number): boolean;
  /** Corrections as edits to something readable: the source or, in DOCX, ODT and RTF, a line a paragraph. */
  preview?(corrections: readonly Edit[]): { source: string; edits: Edit[] };
}

/** `name` is used in messages, and to tell the format. */
export async function openDocument(
  name: string,
  bytes: Uint8Array,
  options: DocumentOptions = {},
): Promise<ProseDocument> {
  const { format = documentFormat(name, bytes), maxUnpackedBytes = MAX_UNPACKED_BYTES } = options;
  const kind = fileKind(name, bytes.subarray(0, options.format ? SIGNATURE_BYTES : KIND_BYTES));
  // Bytes that are not text are reported by the decoder, which knows of the encoding that was named.
  const refusal = kind === 'doc' || (!options.format && kind !== 'binary') ? refusalOf(kind) : undefined;
  if (refusal) throw new InputError(refusal, { file: name });
  if (format !== 'docx' && format !== 'odt' && format !== 'rtf')
    return openMarkup(name, bytes, format, options);
  const selector = new Selector(options);
  const { openWordProcessor } = await import('./word-processors.js');
  const reading = { file: name, selector, budget: { bytes: maxUnpackedBytes }, depth: 0 };
  const part = await openWordProcessor(bytes, format, reading);
  const locate = positionFinder(part.text, new RegExp(PARAGRAPH_END, 'g'));
  return {
    ...part,
    remarks: selector,
    locate,
    preview(corrections) {
      // A line for each paragraph, so that the numbers are those of `locate`.
      const inLines = (offset: number): number => offset - locate(offset).line + 1;
      const source = part.text
        .replace(/\n\n?/g, (end) => (end === PARAGRAPH_END ? '\n' : ' '))
        .replaceAll(OBJECT, '·');
      return {
        source,
        edits: corrections.map(({ start, end, text }) => ({
          start: inLines(start),
          end: inLines(end),
          text,
        })),
      };
    },
  };
}

/** The prose of a file, for counting: see ProseDocument's `text`. */
export async function documentText(
  name: string,
  bytes: Uint8Array,
  options?: DocumentOptions,
): Promise<string> {
  return (await openDocument(name, bytes, options)).text;
}

async function openMarkup(
  name: string,
  bytes: Uint8Array,
  markup: Markup,
  options: DocumentOptions,
): Promise<ProseDocument> {
  const label = await markupEncoding(bytes, { file: name, encoding: options.encoding, kind: markup });
  const { source, prose, ...part } = textPart(name, bytes, await proseReader(markup, options), label);
  const find = positionFinder(source);
  const [first] = prose.pieces;
  const isVerbatim = prose.pieces.length === 1 && first.kind === 'verbatim' && first.from === 0;
  return {
    ...part,
    remarks: prose.remarks,
    locate: isVerbatim ? find : (offset) => find(prose.sourceRange(offset, offset).start),
    preview: (corrections) => ({ source, edits: sourceEditsOf(prose, corrections) }),
  };
}
