// Hebrew text is cut at spaces and hyphens, so a phrase is right only if each of its words is.
import { parseLexicon } from '@lexmill/inflect/hebrew';
import { InputError } from '@lexmill/io';
import type { ReadEntry } from '../morphology.js';

const PHRASE = /^([א-ת'"׳״]{2,}(?:[ \-־]+[א-ת'"׳״]{2,})+)\s+([עת](?:,\S*)?)$/;

/**
 * Reads `ניו יורק ע,פרטי` or `תל-מונד ע,פרטי` as a line for each word that the dictionary lacks, and one for a
 * hyphenated whole. Undefined if the text is no phrase.
 */
export function readPhrase(
  text: string,
  read: (line: string) => ReadEntry,
  isKnown: (word: string) => boolean,
): ReadEntry | undefined {
  const [, typed, hints] = PHRASE.exec(text.trim()) ?? [];
  // Hints may stand between spaces too, and then the text is one entry.
  if (!typed || (!/[-־]/.test(typed) && parseLexicon(text).entries.length > 0)) return undefined;
  const headword = typed.replaceAll('־', '-').replaceAll('׳', "'").replaceAll('״', '"').replace(/ +/g, ' ');
  const words = headword.split(/[ -]+/);
  // Only the last word of a phrase is inflected.
  const lineOf = (word: string, at: number): string =>
    `${word} ${at === words.length - 1 || hints.includes('פרטי') ? hints : 'ע,אין_נטיות'}`;
  const whole = headword.includes(' ') ? [] : [`${headword} ${hints}`];
  const entries = [...whole, ...words.flatMap((word, at) => (isKnown(word) ? [] : lineOf(word, at)))].map(
    read,
  );
  if (entries.length === 0) throw new InputError('the dictionary accepts each of these words already');
  return {
    line: `${headword} ${hints}`,
    headword,
    parts: entries.map(({ line }) => line),
    explanation: `Written as ${entries.length === 1 ? 'one line' : `${entries.length} lines`}, since text is checked word by word`,
    formsOf: (word) => entries.flatMap((entry) => entry.formsOf(word)),
    tables: (attested) => entries.flatMap((entry) => entry.tables(attested)),
  };
}
