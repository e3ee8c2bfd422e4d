// The numbers by which RTF names code pages and languages.

/** Code pages by a font's `\fcharset`. */
// prettier-ignore
export const CHARSETS: Record<number, number> = {
  0: 1252, 77: 10000, 89: 10007, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258,
  177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250, 254: 437, 255: 850,
};
/** The `\fcharset` of a font whose letters are drawn as symbols. */
export const SYMBOL_CHARSET = 2;
/** The code pages that the header's `\mac`, `\pc` and `\pca` stand for. */
export const HEADER_PAGES = new Map(Object.entries({ mac: 10000, pc: 437, pca: 850 }));

// prettier-ignore
const ENCODINGS: Record<number, string> = {
  708: 'iso-8859-6', 819: 'latin1', 866: 'ibm866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5',
  10000: 'macintosh', 10007: 'x-mac-cyrillic', 20866: 'koi8-r', 21866: 'koi8-u', 65001: 'utf-8',
};

/** The upper halves of the DOS code pages, which TextDecoder lacks. */
const DOS_PAGES: Record<number, string> = {
  437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  852:
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐' +
    '└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0',
};
/** Hebrew DOS is page 437, with the alphabet in its first 27 places. */
DOS_PAGES[862] =
  String.fromCharCode(...Array.from({ length: 27 }, (_, at) => 0x5d0 + at)) + DOS_PAGES[437].slice(27);

/** Gives nothing until a byte completes a character. */
export type ByteDecoder = (byte: number) => string;

export function byteDecoder(page: number): ByteDecoder | undefined {
  const upper = DOS_PAGES[page];
  if (upper) return (byte) => (byte < 0x80 ? String.fromCharCode(byte) : upper[byte - 0x80]);
  const isoPart = page > 28590 && page < 28606 ? `iso-8859-${page - 28590}` : undefined;
  try {
    const decoder = new TextDecoder(ENCODINGS[page] ?? isoPart ?? `windows-${page}`);
    return (byte) => decoder.decode(Uint8Array.of(byte), { stream: true });
  } catch {
    return undefined;
  }
}

/** By the low ten bits of a Windows language id, or by all of it where the region changes the language. */
// prettier-ignore
const LANGUAGES: Record<number, string> = {
  0x01: 'ar', 0x02: 'bg', 0x03: 'ca', 0x04: 'zh', 0x05: 'cs', 0x06: 'da', 0x07: 'de', 0x08: 'el',
  0x09: 'en', 0x0a: 'es', 0x0b: 'fi', 0x0c: 'fr', 0x0d: 'he', 0x0e: 'hu', 0x0f: 'is', 0x10: 'it',
  0x11: 'ja', 0x12: 'ko', 0x13: 'nl', 0x14: 'no', 0x15: 'pl', 0x16: 'pt', 0x17: 'rm', 0x18: 'ro',
  0x19: 'ru', 0x1b: 'sk', 0x1c: 'sq', 0x1d: 'sv', 0x1e: 'th', 0x1f: 'tr', 0x20: 'ur', 0x21: 'id',
  0x22: 'uk', 0x23: 'be', 0x24: 'sl', 0x25: 'et', 0x26: 'lv', 0x27: 'lt', 0x28: 'tg', 0x29: 'fa',
  0x2a: 'vi', 0x2b: 'hy', 0x2c: 'az', 0x2d: 'eu', 0x2e: 'hsb', 0x2f: 'mk', 0x32: 'tn', 0x34: 'xh',
  0x35: 'zu', 0x36: 'af', 0x37: 'ka', 0x38: 'fo', 0x39: 'hi', 0x3a: 'mt', 0x3b: 'se', 0x3c: 'ga',
  0x3d: 'yi', 0x3e: 'ms', 0x3f: 'kk', 0x40: 'ky', 0x41: 'sw', 0x42: 'tk', 0x43: 'uz', 0x44: 'tt',
  0x45: 'bn', 0x46: 'pa', 0x47: 'gu', 0x48: 'or', 0x49: 'ta', 0x4a: 'te', 0x4b: 'kn', 0x4c: 'ml',
  0x4e: 'mr', 0x4f: 'sa', 0x50: 'mn', 0x51: 'bo', 0x52: 'cy', 0x53: 'km', 0x54: 'lo', 0x56: 'gl',
  0x5b: 'si', 0x5e: 'am', 0x61: 'ne', 0x62: 'fy', 0x63: 'ps', 0x64: 'tl', 0x68: 'ha', 0x6a: 'yo',
  0x6e: 'lb', 0x76: 'la', 0x7e: 'br', 0x81: 'mi', 0x82: 'oc', 0x83: 'co', 0x91: 'gd',
  0xff: 'zxx', 0x400: 'zxx', 0x41a: 'hr', 0x814: 'nn', 0x81a: 'sr-Latn', 0xc1a: 'sr', 0x141a: 'bs',
  0x241a: 'sr-Latn', 0x281a: 'sr',
};

export function languageOfId(id = 0): string | undefined {
  return LANGUAGES[id] ?? LANGUAGES[id & 0x3ff];
}
