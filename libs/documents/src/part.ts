// A stretch of source that is read and corrected on its own: a whole text file, or one entry of an archive.
import { decodeText, InputError } from '@lexmill/io';
import { encodeLike } from './encode.js';
import { applyEdits, type Edit, indexAt, type Prose } from './prose.js';

export interface Part {
  readonly text: string;
  isCorrectable(start: number, end: number): boolean;
  isInOtherLanguage(offset: number): boolean;
  correct(corrections: readonly Edit[]): Uint8Array;
}

export function sourceEditsOf(prose: Prose, corrections: readonly Edit[]): Edit[] {
  return corrections.flatMap((correction) => prose.sourceEdits(correction));
}

export function partOf(source: string, prose: Prose, encode: (source: string) => Uint8Array): Part {
  return {
    text: prose.text,
    // What touches a skipped passage may be half of a word.
    isCorrectable: (start, end) =>
      [start - 1, end].every((at) => !prose.pieceAt(at)?.isMask || !prose.text[at]?.trim()),
    isInOtherLanguage: (offset) => !!prose.pieceAt(offset)?.isInOtherLanguage,
    correct: (corrections) => encode(applyEdits(source, sourceEditsOf(prose, corrections))),
  };
}

/** `label` is the encoding, if it is known. */
export function textPart(
  file: string,
  bytes: Uint8Array,
  read: (source: string) => Prose,
  label?: string,
): Part & { source: string; prose: Prose } {
  const source = decodeText(bytes, { file, encoding: label });
  let prose: Prose;
  try {
    prose = read(source);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { file, ...error.place }) : error;
  }
  const encode = (text: string): Uint8Array => encodeLike(text, { original: source, bytes, file, label });
  return { ...partOf(source, prose, encode), source, prose };
}

/** `assemble` gets each part's new bytes, or nothing where it has not changed. */
export function joinParts(
  parts: readonly Part[],
  assemble: (changed: (Uint8Array | undefined)[]) => Uint8Array,
): Part {
  let text = '';
  const starts = parts.map((part) => (text += part.text).length - part.text.length);
  const find = (offset: number): [Part, number] => {
    const index = indexAt(starts, offset);
    return [parts[index], starts[index]];
  };
  return {
    text,
    isCorrectable(start, end) {
      const [part, shift] = find(start);
      return part.isCorrectable(start - shift, end - shift);
    },
    isInOtherLanguage(offset) {
      const [part, shift] = find(offset);
      return part.isInOtherLanguage(offset - shift);
    },
    correct(corrections) {
      const byPart = parts.map((): Edit[] => []);
      for (const { start, end, text } of corrections) {
        const index = indexAt(starts, start);
        byPart[index].push({ start: start - starts[index], end: end - starts[index], text });
      }
      return assemble(byPart.map((own, index) => (own.length > 0 ? parts[index].correct(own) : undefined)));
    },
  };
}
