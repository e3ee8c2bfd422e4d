import { InputError } from '@lexmill/io';
import { WordListSpeller } from '@lexmill/speller';
import { foldCases, kindByCase } from './letter-case.js';
import type { Morphology } from './morphology.js';

/** For a dictionary whose inflection we cannot run backwards: an entry is a word or phrase, for a plain list. */
export const listMorphology: Morphology = {
  extension: '.txt',

  guesser: async ({ bareWord }) => ({
    group: (words) =>
      Array.from(foldCases(words, bareWord), ([lemma, forms]) => ({
        lemma,
        kind: kindByCase(lemma),
        entries: [lemma],
        confidences: [1],
        forms,
      })),
    together: () => undefined,
    settle: (group, nameChance) => [{ ...group, kind: nameChance > 0.5 ? 'name' : 'new word' }],
    describe: () => ({ explanation: '', unattested: [] }),
  }),

  read(text) {
    const line = text.trim().normalize('NFC').replace(/ +/g, ' ');
    if (!/^[^\s\p{Cc}]+( [^\s\p{Cc}]+)*$/u.test(line)) throw new InputError('an entry is one word or phrase');
    const speller = new WordListSpeller([line, ...line.split(/[ -]/)]);
    return {
      line,
      headword: line,
      formsOf: (word) => (speller.check(word) ? [line] : []),
      tables: () => [{ title: line, columns: [], rows: [{ label: 'word', cells: [[line]] }] }],
    };
  },
};
