// Lists of `word count`, or of `count word` as `uniq -c` writes them.
import type { Source } from '../sources/source.js';
import type { Passages } from './passage.js';
import { mapLines } from './stretches.js';

const COUNT = '\\d{1,3}(?:,\\d{3})+|\\d{1,15}';
const COUNT_LAST = new RegExp(`^(?<word>.*?\\S)\\s+(?<count>${COUNT})$`);
const COUNT_FIRST = new RegExp(`^(?<count>${COUNT})\\s+(?<word>.+)$`);
/** A title and a header may stand above the list. */
const HEADING_LINES = 3;
const LONGEST_LINE = 1000;

const entryOf = (line: string, pattern: RegExp): Record<string, string> | undefined =>
  line.length <= LONGEST_LINE ? pattern.exec(line.trim())?.groups : undefined;

/** The pattern of the sample's lines, and how many lines that are not empty stand above them. */
function layoutOf(sample: string): { pattern: RegExp; headings: number } | undefined {
  const lines = sample.split('\n', 500).filter((line) => line.trim());
  for (const pattern of [COUNT_LAST, COUNT_FIRST]) {
    const words = lines.map((line) => entryOf(line, pattern)?.word);
    const headings = words.findIndex((word) => word !== undefined && !/\s/.test(word));
    const body = words.slice(headings);
    if (headings < 0 || headings > HEADING_LINES || body.length < 2 + headings) continue;
    const single = body.filter((word) => word !== undefined && !/\s/.test(word));
    if (single.length >= body.length * 0.75) return { pattern, headings };
  }
  return undefined;
}

export function looksLikeFrequencies(sample: string): boolean {
  return layoutOf(sample) !== undefined;
}

export function readFrequencies(source: Source): Passages {
  const { pattern, headings } = layoutOf(source.sample) ?? { pattern: COUNT_LAST, headings: 0 };
  source.note('read as a list of words with counts; --input-format text reads it as prose');
  let seen = 0;
  return mapLines(source, (text, line) => {
    if (text.trim() === '' || seen++ < headings) return undefined;
    const entry = entryOf(text, pattern);
    if (entry) return { text: entry.word, line, count: Number(entry.count.replaceAll(',', '')) };
    source.reject('expected a word and its count', line);
    return undefined;
  });
}
