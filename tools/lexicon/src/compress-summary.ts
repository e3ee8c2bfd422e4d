import type { Compressed, Omission } from '@lexmill/affix-compress';
import { grouped } from '@lexmill/io/internal';

const OMISSIONS: Record<Omission['kind'], string> = {
  forms: 'rarer forms',
  patterns: 'some phrases, codes and other words with capitals, digits or punctuation',
  compounds: 'compounds',
};

/** Nothing is added to "proved" unless every spelling was looked up. */
function caseLines({ letterCase }: Compressed): { proved: string; rest: string[] } {
  if (!letterCase) return { proved: '', rest: ['not checked: the same words capitalised or in capitals'] };
  const { tried, differing, examples, isComplete } = letterCase;
  if (isComplete && differing === 0) return { proved: ', also capitalised and in capitals', rest: [] };
  const among = `${grouped(differing)} of ${isComplete ? 'the' : 'a sample of'} ${grouped(tried)} spellings with capitals that could differ`;
  const named = examples.map(
    ({ word, isAccepted }) => `"${word}" is now ${isAccepted ? 'accepted' : 'rejected'}`,
  );
  return {
    proved: ', letter case aside',
    rest: [`letter case: the verdict changes for ${among}${named.length > 0 ? `: ${named.join(', ')}` : ''}`],
  };
}

/** What a run made and proved, and what it left out. */
export function summaryOf(base: string, result: Compressed): string[] {
  const { aff, dic, words, entries, rules, leftOut } = result;
  const { proved, rest } = caseLines(result);
  const count = words < 1e15 ? grouped(words) : `about ${words.toPrecision(2)}`;
  const size = `${grouped(entries)} entries and ${grouped(rules)} rules, ${grouped(aff.length + dic.length)} bytes`;
  return [
    `${base}.aff and .dic: ${count} words in ${size}`,
    leftOut.length === 0
      ? `proved: they accept the source's words and no others${proved}`
      : `proved: they accept no word that the source rejects${proved}`,
    ...rest,
    ...leftOut.map(({ kind, examples }) => {
      const shortest =
        examples.length > 0 ? `; among the shortest: ${examples.map((word) => `"${word}"`).join(' ')}` : '';
      return `left out: ${OMISSIONS[kind]}${shortest}`;
    }),
  ];
}
