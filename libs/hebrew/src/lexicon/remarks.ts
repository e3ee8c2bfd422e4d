// The two lists in which a lexicon explains common mistakes: spellinghints and likelyerrors.

/** A text, and the words that it is about. */
export type Remark = readonly [text: string, words: readonly string[]];

/** Lines that begin with `marker` are a text, which covers the words below it as far as the next text. */
function parseRemarks(source: string, marker: string): Remark[] {
  const remarks: [string, string[]][] = [];
  for (const line of source.split(/\r\n?|\n/).map((line) => line.trim())) {
    if (line.startsWith(marker)) {
      if (remarks.at(-1)?.[1].length !== 0) remarks.push(['', []]);
      const open = remarks.at(-1)!;
      open[0] = `${open[0]} ${line.slice(1).trim()}`.trim();
    } else if (line && !line.startsWith('#')) {
      if (remarks.length === 0) remarks.push(['', []]);
      remarks.at(-1)![1].push(...line.replace(/\s*#.*/, '').split(/\s+/));
    }
  }
  return remarks.filter(([, words]) => words.length > 0);
}

export const parseSpellingHints = (source: string): Remark[] => parseRemarks(source, '+');
export const parseLikelyErrors = (source: string): Remark[] => parseRemarks(source, '#');

export function remarksByWord(remarks: readonly Remark[]): Map<string, string> {
  return new Map(remarks.flatMap(([text, words]) => words.map((word) => [word, text] as const)));
}
