/** No word, affix or pattern is longer; Hunspell's own limits are lower still. */
export const LONGEST_TEXT = 300;

export function reversed(text: string): string {
  return text.split('').reverse().join('');
}

export function fromCodes(codes: Uint16Array, from: number, to: number): string {
  let text = '';
  for (let at = from; at < to; at++) text += String.fromCharCode(codes[at]);
  return text;
}

export function utf8Length(text: string): number {
  let bytes = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x80) bytes += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/** A function that drops each of `characters` from a text, as IGNORE asks. */
export function remover(characters = ''): (text: string) => string {
  if (!characters) return (text) => text;
  const escaped = Array.from(characters, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
  const pattern = new RegExp(`[${escaped.join('')}]`, 'gu');
  return (text) => text.replace(pattern, '');
}
