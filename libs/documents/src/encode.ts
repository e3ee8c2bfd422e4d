import { InputError } from '@lexmill/io';

const SINGLE_BYTE = /^(windows-|iso-8859-|koi8-|ibm866|macintosh|x-mac-)/;
const DETECTED = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1255', 'windows-1252'];

/** `text` in an encoding that TextDecoder names. A character that it lacks is an error. */
export function encodeText(text: string, encoding: string, file?: string): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    for (let at = 0; at < text.length; at++)
      view.setUint16(at * 2, text.charCodeAt(at), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  const cure = 'save the file as UTF-8';
  if (!SINGLE_BYTE.test(encoding)) throw new InputError(`cannot write ${encoding}; ${cure}`, { file });
  const table = byteTable(encoding);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const byte = table.get(text.charCodeAt(at));
    if (byte === undefined) throw new InputError(`${encoding} has no "${text[at]}"; ${cure}`, { file });
    bytes[at] = byte;
  }
  return bytes;
}

const tables = new Map<string, Map<number, number>>();

function byteTable(encoding: string): Map<number, number> {
  if (!tables.has(encoding)) {
    const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    const characters = new TextDecoder(encoding).decode(bytes, { stream: true });
    tables.set(encoding, new Map(Array.from(bytes, (byte) => [characters.charCodeAt(byte), byte])));
  }
  return tables.get(encoding)!;
}

/**
 * `edited` in the encoding, and with the byte-order mark, that turn `original` back into `bytes`. Proving
 * that first means that no byte outside the edits can change. `label` is the encoding that the user named.
 */
export function encodeLike(
  edited: string,
  { original, bytes, file, label }: { original: string; bytes: Uint8Array; file?: string; label?: string },
): Uint8Array {
  const givesBytes = (text: string, encoding: string): boolean => {
    try {
      const encoded = encodeText(text, encoding);
      return encoded.length === bytes.length && encoded.every((byte, at) => byte === bytes[at]);
    } catch {
      return false;
    }
  };
  const named = label === undefined || /^utf/i.test(label) ? [] : [new TextDecoder(label).encoding];
  for (const encoding of [...named, ...DETECTED]) {
    const mark = ['', '\ufeff'].find((mark) => givesBytes(mark + original, encoding));
    if (mark !== undefined) return encodeText(mark + edited, encoding, file);
  }
  throw new InputError('cannot be written back in its encoding; save the file as UTF-8', { file });
}
