import { detectEncoding } from './detect-encoding.js';
import { InputError } from './input-error.js';

const SAMPLE_BYTES = 1 << 16;

/** The standard name of an encoding that a user typed. */
export function encodingNamed(label: string): string {
  const spelt = label.toLowerCase().replace(/^utf-?(\d+)-?/, 'utf-$1');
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
  const encoding = detectEncoding(bytes.subarray(0, SAMPLE_BYTES), file);
  if (encoding !== 'utf-8') return encoding;
  // An ASCII opening says nothing about the rest.
  let first = 0;
  while (first < bytes.length && bytes[first] < 0x80) first++;
  if (first < SAMPLE_BYTES / 2 || first === bytes.length) return encoding;
  return detectEncoding(bytes.subarray(first - 64, first + SAMPLE_BYTES), file);
}

/** Decodes a whole file, detecting its encoding unless one is given, and drops a byte-order mark. */
export function decodeText(bytes: Uint8Array, options: { file?: string; encoding?: string } = {}): string {
  const encoding = chooseEncoding(bytes, options.encoding, options.file);
  try {
    return decodeAll(bytes, encoding, true);
  } catch {
    const lenient = decodeAll(bytes, encoding, false);
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length;
    throw new InputError(`invalid ${encoding.toUpperCase()}; repair the line or save the file as UTF-8`, {
      file: options.file,
      line,
    });
  }
}

function decodeAll(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the curly quotes.
  return decoder.decode(bytes, { stream: encoding === 'windows-1252' });
}
