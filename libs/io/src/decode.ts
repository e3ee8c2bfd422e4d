import { detectEncoding, looksBinary, utf16Order } from './detect-encoding.js';
import { changeFinder, changeReason } from './encodings/changes.js';
import { InputError } from './input-error.js';

const SAMPLE_BYTES = 1 << 16;

/** The standard name of an encoding that a user typed. */
export function encodingNamed(label: string): string {
  const spelt = label
    .toLowerCase()
    .replace(/^utf-?(\d+)-?/, 'utf-$1')
    .replace(/^(?:cp|win|windows)[-_]?(125\d|874)$/, 'windows-$1')
    .replace(/^latin-/, 'latin');
  try {
    return new TextDecoder(spelt).encoding;
  } catch {
    throw new InputError(`unknown encoding "${label}"; try utf-8, utf-16le, windows-1255 or windows-1252`);
  }
}

/** The encoding to read `bytes` in: the given one, with a byte-order mark settling UTF-16's order. */
export function chooseEncoding(bytes: Uint8Array, label?: string, file?: string): string {
  if (label !== undefined) {
    const named = encodingNamed(label);
    return named === 'utf-16le' && bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : named;
  }
  return detectEncoding(tellingSample(bytes), file);
}

/** Or the length, if all are ASCII. */
function firstNonAscii(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  while (at + 4 <= bytes.length && (view.getInt32(at) & 0x80808080) === 0) at += 4;
  while (at < bytes.length && bytes[at] < 0x80) at++;
  return at;
}

/** The bytes that show a file's encoding. An ASCII opening says nothing about the rest. */
export function tellingSample(bytes: Uint8Array): Uint8Array {
  const start = bytes.subarray(0, SAMPLE_BYTES);
  const first = firstNonAscii(bytes);
  const isLate =
    first >= SAMPLE_BYTES / 2 && first < bytes.length && !utf16Order(start) && !looksBinary(start);
  return isLate ? bytes.subarray(first - 64, first + SAMPLE_BYTES) : start;
}

/** Decodes a whole file, detecting its encoding unless one is given, and drops a byte-order mark. */
export function decodeText(bytes: Uint8Array, options: { file?: string; encoding?: string } = {}): string {
  const encoding = chooseEncoding(bytes, options.encoding, options.file);
  const text = decodeStrictly(bytes, encoding, options.file);
  const [change] = changeFinder(encoding)?.(text) ?? [];
  if (!change) return text;
  const reason = changeReason(encoding, text.slice(change.start, change.end));
  throw new InputError(`${reason}; save all of the file as UTF-8`, {
    file: options.file,
    line: lineAt(text, change.start),
  });
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

function decodeStrictly(bytes: Uint8Array, encoding: string, file?: string): string {
  try {
    return decodeAll(bytes, encoding, true);
  } catch {
    const lenient = decodeAll(bytes, encoding, false);
    const line = lineAt(lenient, lenient.indexOf('\ufffd'));
    throw new InputError(`invalid ${encoding.toUpperCase()}; repair the line or save the file as UTF-8`, {
      file,
      line,
    });
  }
}

function decodeAll(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the curly quotes. Its UTF-8 is then
  // quick only for ASCII.
  const stream = encoding === 'windows-1252' || (encoding === 'utf-8' && firstNonAscii(bytes) < bytes.length);
  return decoder.decode(bytes, { stream }) + (stream ? decoder.decode() : '');
}
