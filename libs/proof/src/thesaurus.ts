import { InputError } from '@lexmill/io';
import type { Morphology, Reading } from './language.js';
import { mutateForm } from './word-forms.js';

/** Synonyms by lemma, which is in lower case. */
export type Thesaurus = ReadonlyMap<string, ReadonlySet<string>>;

export type ThesaurusEntry = readonly [lemma: string, synonyms: readonly string[]];

export function buildThesaurus(entries: Iterable<ThesaurusEntry>): Thesaurus {
  const thesaurus = new Map<string, Set<string>>();
  const clean = (text: string): string =>
    text.normalize('NFC').replaceAll('’', "'").replace(/\s+/g, ' ').trim();
  for (const [written, synonyms] of entries) {
    const lemma = clean(written).toLowerCase();
    const known = thesaurus.get(lemma) ?? new Set();
    for (const synonym of synonyms.map(clean))
      if (synonym && synonym.toLowerCase() !== lemma) known.add(synonym);
    thesaurus.set(lemma, known);
  }
  return thesaurus;
}

/** Each word of a group is a synonym of the others. */
export const groupEntries = (group: readonly string[]): ThesaurusEntry[] =>
  group.map((word) => [word, group]);

/** A MyThes `.dat` file: its encoding, then for each word `word|N` and N lines of `(pos)|synonym|…`. */
export function readMyThes(text: string, file?: string): ThesaurusEntry[] {
  const lines = [...text.split(/\r\n?|\n/).entries()].filter(([, line]) => line.trim() !== '');
  const entries: ThesaurusEntry[] = [];
  for (let at = lines[0]?.[1].includes('|') ? 0 : 1; at < lines.length;) {
    const [index, head] = lines[at++];
    const [, word, count] = /^([^|]*)\|\s*(\d+)\s*$/.exec(head) ?? [];
    const place = { file, line: index + 1 };
    if (count === undefined) throw new InputError('expected a word, "|" and its number of meanings', place);
    const meanings = lines.slice(at, (at += Number(count)));
    if (meanings.length < Number(count))
      throw new InputError(`the file ends before its ${count} meanings`, place);
    const terms = meanings.flatMap(([, line]) => line.split('|').slice(1));
    // Notes follow a term in brackets, and one of them marks an opposite.
    const synonyms = terms
      .filter((term) => !term.includes('(antonym)'))
      .map((term) => term.replace(/\(.*/s, ''));
    entries.push([word, synonyms]);
  }
  return entries;
}

/** A synonym in the form and mutation of `reading`. Of several words, the first is the one that changes. */
export function inflectLike(synonym: string, reading: Reading, morphology: Morphology): string | undefined {
  const [head, ...rest] = synonym.split(' ');
  let [radical] = morphology.generate(head, reading.pos, reading.features);
  if (radical === undefined) {
    // With no paradigm, a synonym can still stand for a word that is in its dictionary form.
    const known = rest.length > 0 ? [] : morphology.analyze(head).filter(({ mutation }) => !mutation);
    const isOtherClass =
      reading.pos !== 'X' && known.length > 0 && known.every(({ pos }) => pos !== reading.pos);
    if (isOtherClass || reading.radical.toLowerCase() !== reading.lemma.toLowerCase()) return undefined;
    radical = head;
  }
  return [mutateForm(radical, reading.mutation, morphology), ...rest].join(' ');
}
