// Finds where a file changes its encoding, as when someone has joined two files. A code page or UTF-16
// decodes any bytes at all, so the change would otherwise pass as garble.
import { decodeLeniently, repertoireOf } from './code-pages.js';

/** A stretch of decoded text that was in another encoding. */
export interface Change {
  readonly start: number;
  readonly end: number;
}

/** Takes a file's text in order, in pieces of any size. */
export type ChangeFinder = (text: string) => Iterable<Change>;

/** UTF-8 shows in a code page as runs such as `Ã©`, which spell one of the page's own letters. */
function utf8Finder(encoding: string): ChangeFinder {
  const page = repertoireOf(encoding);
  const range = (from: number, to: number): string => `[${page.slice(from - 128, to - 128)}]`;
  const tail = `[${page.slice(0, 64)}]`;
  const run = new RegExp(`(?:${range(0xc2, 0xe0)}${tail}|${range(0xe0, 0xf0)}${tail}{2}){1,256}`, 'g');
  // In these pages ordinary words can have the byte pattern of UTF-8, though not that of their own letters.
  const isDense = /874|866|8859-5|macintosh|x-mac/.test(encoding);
  return function* (text) {
    for (const { 0: garble, index: start } of text.matchAll(run)) {
      const end = start + garble.length;
      const isWhole = ![text[start - 1], text[end]].some((beside) => beside > '\x7f');
      // A byte that the page lacks comes back as one that stands for it.
      const bytes = Uint8Array.from(garble, (character) => 128 + page.indexOf(character));
      const meant = new TextDecoder().decode(bytes);
      const isOwn = [...meant].every((character) => character !== '\ufffd' && page.includes(character));
      // A capital inside a small word is what gives one letter away.
      const isTelling = meant.length > 1 || garble.length === 3 || /[a-z]/.test(text[start - 1] ?? '');
      const isLong = !isDense && meant.length >= 4;
      if (isWhole && ((isOwn && isTelling) || isLong)) yield { start, end };
    }
  };
}

/** Text of one byte a letter shows in UTF-16 as Chinese and Korean, with its spaces inside the characters. */
function narrowFinder(encoding: string): ChangeFinder {
  // A file that does hold such scripts takes a longer run to convict.
  let shortest = 5;
  return function* (text) {
    for (const { 0: garble, index: start } of text.matchAll(/[\u0900-\uffff]{5,4096}/g)) {
      if (garble.length < shortest) continue;
      const bytes = new DataView(new ArrayBuffer(garble.length * 2));
      for (let at = 0; at < garble.length; at++)
        bytes.setUint16(at * 2, garble.charCodeAt(at), encoding === 'utf-16le');
      const meant = decodeLeniently(new Uint8Array(bytes.buffer), 'utf-8').slice(1, -1);
      const count = (pattern: RegExp): number => meant.match(pattern)?.length ?? 0;
      // Lone surrogates were lost in decoding, and stand here as three bytes that are not UTF-8.
      const isUtf8 =
        count(/\ufffd/g) <= 2 * (garble.split('\ufffd').length - 1) && count(/\p{L}/gu) * 3 > meant.length;
      const isCodePage =
        (garble.match(/[\ue000-\uf8ff]/g)?.length ?? 0) * 3 > garble.length &&
        !/^[\ue000-\uf8ff]+$/.test(garble);
      const hasSpaces = /\S\S[ \r\n]+\S/.test(meant) && count(/[ \n]/g) * 30 > meant.length;
      const isClean = count(/[^\P{Cc}\t\r\n]/gu) === 0 && count(/[\t\r\n]/g) * 3 < meant.length;
      if (hasSpaces && isClean && (isUtf8 || isCodePage)) yield { start, end: start + garble.length };
      else shortest = 48;
    }
  };
}

/** Undefined for an encoding whose own decoder notices a change. */
export function changeFinder(encoding: string): ChangeFinder | undefined {
  if (encoding.startsWith('utf-16')) return narrowFinder(encoding);
  return /^(?:windows|iso-8859|koi8|ibm|mac|x-mac)/.test(encoding) ? utf8Finder(encoding) : undefined;
}

export function changeReason(encoding: string, garble: string): string {
  const other = encoding.startsWith('utf-16') ? 'another' : 'UTF-8';
  return `the encoding changes from ${encoding} to ${other} at "${garble.slice(0, 12)}"`;
}
