// Bytes to text under a SET line, and back: flags are bytes, whatever the encoding of the words.

export interface Encoding {
  /** As SET spells it. */
  readonly name: string;
  decode(bytes: Uint8Array): string;
  /** The bytes that `text` was read from. A character that the encoding lacks gives -1. */
  bytesOf(text: string): number[];
}

/** A byte that is not valid UTF-8 is kept as this plus its value: a lone surrogate, which no text has. */
const STRAY_BYTE = 0xdc00;
export const HAS_STRAY_BYTE = /[\udc80-\udcff]/u;

const UTF8_RUN_OR_STRAY_BYTE =
  /((?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,1000})|[\x80-\xff]/g;

function decodeWithTable(bytes: Uint8Array, table?: Uint16Array): string {
  const codes = new Uint16Array(bytes);
  if (table) for (let at = 0; at < codes.length; at++) codes[at] = table[codes[at]];
  return new TextDecoder('utf-16le', { ignoreBOM: true }).decode(codes);
}

export function decodeStrictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeDirtyUtf8(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const decoded = new Map<string, string>();
  return decodeWithTable(bytes).replace(
    UTF8_RUN_OR_STRAY_BYTE,
    (match, run: string | undefined, at: number) => {
      if (!run) return String.fromCharCode(STRAY_BYTE + bytes[at]);
      if (!decoded.has(match)) decoded.set(match, decoder.decode(bytes.subarray(at, at + match.length)));
      return decoded.get(match)!;
    },
  );
}

export const UTF8: Encoding = {
  name: 'UTF-8',
  decode: (bytes) => decodeStrictUtf8(bytes) ?? decodeDirtyUtf8(bytes),
  bytesOf: (text) =>
    [...text].flatMap((character) => {
      const code = character.charCodeAt(0);
      if (code < 0x80) return code;
      return HAS_STRAY_BYTE.test(character) ? code - STRAY_BYTE : [...new TextEncoder().encode(character)];
    }),
};

/** `upper` has the characters of the last bytes, up to 255; earlier bytes stand for themselves. */
function singleByte(name: string, upper: string): Encoding {
  const table = Uint16Array.from({ length: 256 }, (_, byte) => {
    const code = upper.charCodeAt(byte - 256 + upper.length);
    return code && code !== 0xfffd ? code : byte;
  });
  return {
    name,
    decode: (bytes) => decodeWithTable(bytes, table),
    bytesOf: (text) => text.split('').map((character) => table.indexOf(character.charCodeAt(0))),
  };
}

function fromPlatform(name: string, label: string, firstByte: number): Encoding | undefined {
  const bytes = Uint8Array.from({ length: 256 - firstByte }, (_, offset) => firstByte + offset);
  try {
    return singleByte(name, new TextDecoder(label).decode(bytes));
  } catch {
    return undefined;
  }
}

export const LATIN1 = singleByte('ISO8859-1', '');

/** IS 13194, from byte 0xA1. */
const ISCII_DEVANAGARI = (
  'ँंःअआइईउऊऋऎएऐऍऒओऔऑकखगघङचछजझञटठडढणतथदधनऩपफबभमय\u095fरऱलळऴवशषसह\u200dािीुूृॆेैॅॊोौॉ\u094d\u093c।'.padEnd(
    0xf1 - 0xa1,
    '\ufffd',
  ) + '०१२३४५६७८९'
).padEnd(0x100 - 0xa1, '\ufffd');

export function encodingNamed(name: string): Encoding | undefined {
  const plain = name.toLowerCase().replace(/[^a-z0-9]/g, '');
  const part = /^iso8859(\d+)$/.exec(plain)?.[1];
  if (plain === 'utf8') return UTF8;
  if (part === '1') return LATIN1;
  if (part) return fromPlatform(`ISO8859-${part}`, `iso-8859-${part}`, 0xa0);
  if (/^koi8[ru]$/.test(plain))
    return fromPlatform(`KOI8-${plain[4].toUpperCase()}`, `koi8-${plain[4]}`, 0x80);
  if (/^(microsoftcp|cp|windows)1251$/.test(plain)) return fromPlatform('cp1251', 'windows-1251', 0x80);
  if (/^tis620(2533)?$/.test(plain)) return fromPlatform('TIS620', 'windows-874', 0xa0);
  if (/^(isciidevanagari|xisciias)$/.test(plain)) return singleByte('ISCII-DEVANAGARI', ISCII_DEVANAGARI);
  return undefined;
}
