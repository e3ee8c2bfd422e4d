import type { FlagType } from '../settings.js';
import { type Encoding, HAS_STRAY_BYTE } from './encodings.js';
import { quoted, type Warn } from './source.js';

const HIGHEST_FLAG = 0xffff;

/** Reads a number as C's atoi does: what follows the digits is ignored, and no digits give 0. */
export function leadingNumber(text: string): number {
  return parseInt(text, 10) || 0;
}

/** A flag as the files spell it. */
export function flagName(flag: number, type: FlagType, encoding: Encoding): string {
  if (type === 'num') return String(flag);
  if (type === 'UTF-8') return String.fromCharCode(flag);
  const bytes = Uint8Array.from(type === 'long' ? [flag >> 8, flag & 0xff] : [flag]);
  // Half of a UTF-8 character has no spelling of its own, so it is shown as Latin-1.
  return encoding.name === 'UTF-8' && bytes.length === 1 ? String.fromCharCode(flag) : encoding.decode(bytes);
}

/** Reads flags in the dictionary's notation, and numbers each distinct set of them. Set 0 is empty. */
export class FlagReader {
  readonly sets: number[][] = [[]];
  /** The sets of the AF table. */
  readonly aliases: number[] = [];
  private readonly numbers = new Map<string, number>([['', 0]]);

  constructor(
    readonly type: FlagType,
    private readonly encoding: Encoding,
  ) {}

  /** The one flag that a directive or an affix class names; 0 if there is none. */
  one(text: string, warn: Warn): number {
    return this.list(this.type === 'long' ? text.padEnd(2, '\0') : text, warn)[0] ?? 0;
  }

  list(text: string, warn: Warn): number[] {
    if (this.type === 'num') return text.split(',').flatMap((field) => numericFlag(field, warn));
    if (this.type === 'UTF-8') return this.unicodeFlags(text, warn);
    const bytes = this.encoding.bytesOf(text).map((byte) => byte & 0xff);
    if (this.type === 'char') {
      // Beside bytes that are not UTF-8 at all, a pair that happens to be is meant as two flags.
      if (bytes.length > text.length && !HAS_STRAY_BYTE.test(text)) {
        warn('non-ascii', `${quoted(text)} has a non-ASCII flag, which counts as its bytes; add FLAG UTF-8`);
      }
      return bytes;
    }
    if (bytes.length % 2) warn('odd', `long flags come in pairs, so the end of ${quoted(text)} is ignored`);
    return Array.from({ length: bytes.length >> 1 }, (_, at) => (bytes[2 * at] << 8) | bytes[2 * at + 1]);
  }

  /** The set that `text` spells out. */
  literalSet(text: string, warn: Warn): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.sets.push([...new Set(this.list(text, warn))].sort((a, b) => a - b)) - 1;
      this.numbers.set(text, number);
    }
    return number;
  }

  /** The set after a slash, in an entry or an affix rule: with an AF table, it is the number of an alias. */
  setAfterSlash(text: string, warn: Warn): number {
    if (!text) warn('slash', 'a slash with no flags after it');
    if (!text || this.aliases.length === 0) return this.literalSet(text, warn);
    const set = this.aliases[leadingNumber(text) - 1];
    if (set === undefined)
      warn('alias', `${quoted(text)} is not the number of an AF line, so it gives no flags`);
    return set ?? 0;
  }

  /** FLAG UTF-8 means what it says even where the words are in an 8-bit encoding. */
  private unicodeFlags(text: string, warn: Warn): number[] {
    const isUtf8 = this.encoding.name === 'UTF-8';
    const flags = isUtf8 ? text : new TextDecoder().decode(Uint8Array.from(this.encoding.bytesOf(text)));
    if (/[^\0-\uffff]/u.test(flags)) {
      warn('astral', `${quoted(flags)}: Hunspell reads all emoji, and other flags past U+FFFF, as one flag`);
    }
    return Array.from(flags, (flag) => (flag.length > 1 ? 0xfffd : flag.charCodeAt(0)));
  }
}

function numericFlag(field: string, warn: Warn): number[] {
  const flag = parseInt(field, 10);
  if (!(flag >= 0 && flag <= HIGHEST_FLAG)) {
    warn('number', `${quoted(field)} is not a flag from 1 to 65000, and is ignored`);
    return [];
  }
  if (!/^\s*\d+\s*$/.test(field)) warn('junk', `flag ${quoted(field)} is read as ${flag}`);
  return [flag];
}
