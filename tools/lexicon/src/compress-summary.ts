import type { Compressed, Omission } from '@lexmill/affix-compress';
import { grouped } from '@lexmill/io/internal';

const OMISSIONS: Record<Omission['kind'], string> = {
  forms: 'rarer forms',
  patterns: 'some phrases, codes and other words with capitals, digits or punctuation',
  compounds: 'compounds',
};

/** What a run made and proved, and what it left out. */
export function summaryOf(base: string, { aff, dic, words, entries, rules, leftOut }: Compressed): string[] {
  const count = words < 1e15 ? grouped(words) : `about ${words.toPrecision(2)}`;
  const size = `${grouped(entries)} entries and ${grouped(rules)} rules, ${grouped(aff.length + dic.length)} bytes`;
  return [
    `${base}.aff and .dic: ${count} words in ${size}`,
    leftOut.length === 0
      ? "proved: they accept the source's words and no others"
      : 'proved: they accept no word that the source rejects',
    ...leftOut.map(({ kind, examples }) => {
      const shortest =
        examples.length > 0 ? `; among the shortest: ${examples.map((word) => `"${word}"`).join(' ')}` : '';
      return `left out: ${OMISSIONS[kind]}${shortest}`;
    }),
  ];
}
