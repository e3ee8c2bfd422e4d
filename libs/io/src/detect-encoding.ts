import { InputError } from './input-error.js';

const LATIN_LETTER = /[A-Za-z]/;
const HEBREW_FINALS = [0xea, 0xed, 0xef, 0xf3, 0xf5];

/**
 * Names the encoding of text that starts with `sample`. ISO-8859-8 is reported as Windows-1255, which has
 * the same letters at the same bytes. Binary data and other code pages are refused, not guessed at.
 */
export function detectEncoding(sample: Uint8Array, file?: string): string {
  if (sample[0] === 0xff && sample[1] === 0xfe && sample[2] === 0 && sample[3] === 0) {
    throw new InputError('is in UTF-32; save it as UTF-8', { file });
  }
  const utf16 = utf16Order(sample);
  if (utf16) return utf16;
  if (looksBinary(sample)) throw new InputError('holds binary data, not text', { file });
  if (sample[0] === 0xef && sample[1] === 0xbb && sample[2] === 0xbf) return 'utf-8';
  return looksUtf8(sample) ? 'utf-8' : codePage(sample, file);
}

/** Whether `sample` is anything but a code page: UTF-8 or UTF-16, or else what `detectEncoding` refuses. */
export function isUnicode(sample: Uint8Array): boolean {
  const isMarked = sample[0] === 0xef && sample[1] === 0xbb && sample[2] === 0xbf;
  return isMarked || utf16Order(sample) !== undefined || looksBinary(sample) || looksUtf8(sample);
}

/** Which UTF-16 this is, if any. Every other byte of Latin, Greek, Cyrillic, Hebrew and Arabic is below 7. */
export function utf16Order(sample: Uint8Array): string | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'utf-16le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(sample.length >> 1, 4096);
  const low = [0, 0];
  for (let at = 0; at < pairs * 2; at++) if (sample[at] < 7) low[at & 1]++;
  if (low[1] > pairs * 0.7 && low[0] < pairs * 0.1) return 'utf-16le';
  if (low[0] > pairs * 0.7 && low[1] < pairs * 0.1) return 'utf-16be';
  return undefined;
}

/** A stray control character is normal in crawled text; one in fifty bytes is not. */
export function looksBinary(sample: Uint8Array): boolean {
  const length = Math.min(sample.length, 8192);
  let controls = 0;
  for (let at = 0; at < length; at++) {
    const byte = sample[at];
    if (byte < 9 || (byte > 13 && byte < 26)) controls++;
  }
  return controls * 50 > length;
}

/** True also for damaged UTF-8, so that the damage is reported instead of being read as a code page. */
function looksUtf8(sample: Uint8Array): boolean {
  let valid = 0;
  let invalid = 0;
  for (let at = 0; at < sample.length && valid < 1000;) {
    const lead = sample[at++];
    if (lead < 0x80) continue;
    const tail = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    let seen = 0;
    while (seen < tail && (sample[at + seen] & 0xc0) === 0x80) seen++;
    if (tail > 0 && seen === tail) {
      valid++;
      at += tail;
    } else if (valid === 0 || tail === 0 || at + seen < sample.length) invalid++;
  }
  return invalid === 0 || valid > invalid * 2;
}

/** Hebrew letters stand beside each other; accented letters stand beside ASCII ones. */
function codePage(sample: Uint8Array, file?: string): string {
  const isHebrew = (byte: number): boolean => byte >= 0xe0 && byte <= 0xfa;
  const isLatin = (byte: number): boolean => LATIN_LETTER.test(String.fromCharCode(byte));
  let besideHigh = 0;
  let besideLatin = 0;
  let hebrew = 0;
  let unlikeHebrew = 0;
  for (let at = 0; at < sample.length; at++) {
    const byte = sample[at];
    if (byte < 0x80) continue;
    const next = sample[at + 1] ?? 0;
    if (isLatin(next) || isLatin(sample[at - 1] ?? 0)) besideLatin++;
    else if (next >= 0x80 || sample[at - 1] >= 0x80) besideHigh++;
    if (isHebrew(byte)) hebrew++;
    const isUnassigned = (byte >= 0xd9 && byte <= 0xde) || byte === 0xfb || byte === 0xfc || byte === 0xff;
    if (isUnassigned || (HEBREW_FINALS.includes(byte) && isHebrew(next))) unlikeHebrew++;
  }
  if (besideHigh <= besideLatin) return 'windows-1252';
  if (hebrew * 4 > besideHigh && unlikeHebrew <= 1 + hebrew / 20) return 'windows-1255';
  throw new InputError("is not in UTF-8, UTF-16 or a code page of the dictionary's script; give --encoding", {
    file,
  });
}
