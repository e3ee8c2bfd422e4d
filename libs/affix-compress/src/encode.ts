import type { Encoding } from '@lexmill/hunspell/internal';

/** The bytes of `text` as a string of code units up to 255, or undefined if the encoding lacks a character. */
export function byteString(text: string, encoding: Encoding): string | undefined {
  const known = new Map<string, string>();
  let lacksOne = false;
  const bytes = text.replace(/[^\0-\x7f]/gu, (character) => {
    if (!known.has(character)) {
      const codes = encoding.bytesOf(character);
      lacksOne ||= codes.includes(-1);
      known.set(character, String.fromCharCode(...codes));
    }
    return known.get(character)!;
  });
  return lacksOne ? undefined : bytes;
}

export function toBytes(byteText: string): Uint8Array {
  const bytes = new Uint8Array(byteText.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = byteText.charCodeAt(at);
  return bytes;
}
