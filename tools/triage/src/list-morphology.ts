import { InputError } from '@lexmill/io';
import { WordListSpeller } from '@lexmill/speller';
import { foldCases, kindByCase } from './letter-case.js';
import type { Morphology } from './morphology.js';

/** For a dictionary whose inflection we cannot run backwards: an entry is a word, for a plain list. */
export const listMorphology: Morphology = {
  extension: '.txt',

  group: async (words) =>
    Array.from(foldCases(words), ([lemma, forms]) => ({
      lemma,
      kind: kindByCase(lemma),
      entries: [lemma],
      forms,
    })),

  read(text) {
    const line = text.trim().normalize('NFC');
    if (!/^[^\s\p{Cc}]+$/u.test(line)) throw new InputError('an entry is one word');
    const speller = new WordListSpeller([line]);
    return {
      line,
      formsOf: (word) => (speller.check(word) ? [line] : []),
      tables: () => [{ title: line, columns: [], rows: [{ label: 'word', cells: [[line]] }] }],
    };
  },
};
