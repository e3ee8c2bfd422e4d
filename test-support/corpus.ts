/** A seeded source of numbers from 0 to 1. */
export function seeded(seed: number) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Lines of made-up Hebrew words, a few of them frequent and most of them rare. */
export function madeUpLines(count: number, seed = 1) {
  const random = seeded(seed);
  const word = () => {
    let text = '';
    for (let rest = Math.floor(2 ** (random() * 20)) + 22; rest > 0; rest = Math.floor(rest / 22)) {
      text += 'אבגדהוזחטיכלמנסעפצקרשת'[rest % 22];
    }
    return random() < 0.1 ? `${text},` : text;
  };
  return Array.from({ length: count }, () => Array.from({ length: 10 }, word).join(' '));
}

/** Hebrew and ASCII text as Windows-1255 and ISO-8859-8 both write it. */
export function hebrewCodePage(text: string) {
  return Buffer.from(Array.from(text, (letter) => letter.charCodeAt(0) - (letter >= 'א' ? 0x4f0 : 0)));
}

/** `text` in a code page of one byte a character, without the characters that it lacks. */
export function inCodePage(text: string, encoding: string) {
  const page = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Buffer.from(Array.from(text, (character) => page.indexOf(character)).filter((byte) => byte >= 0));
}
