/** Vowel points and cantillation, and the invisible marks that editors add to right-to-left text. */
const IGNORED =
  /[\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;

/** A line without its comment, in the characters that the lexicon uses. */
export function cleanLine(line: string): string {
  const comment = line.indexOf('#');
  return (comment < 0 ? line : line.slice(0, comment))
    .replace(/[\ufb1d-\ufb4f]/g, (ligature) => ligature.normalize('NFKD'))
    .replace(IGNORED, '')
    .replace(/[׳’]/g, "'")
    .replace(/[״”]/g, '"')
    .trim();
}

/** The lines that say something, with their numbers. */
export function* sourceLines(text: string): Generator<{ text: string; line: number }> {
  let line = 0;
  for (const raw of text.split(/\r\n?|\n/)) {
    line++;
    const cleaned = cleanLine(raw);
    if (cleaned) yield { text: cleaned, line };
  }
}

/** A user's text as a message quotes it: short, and without characters that would drive a terminal. */
export function quoted(text: string): string {
  const visible = text.replace(/[\p{Cc}\u2028\u2029]/gu, '\ufffd');
  return `"${visible.length > 40 ? `${visible.slice(0, 40)}…` : visible}"`;
}
