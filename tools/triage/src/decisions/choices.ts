// What a lexicographer says of a row, as the choices that are stored. The workbench and sheets share this.
import { InputError } from '@lexmill/io';
import { cellOf, type Choice, splitComment } from '@lexmill/survey/decisions';
import type { Morphology, ReadEntry } from '../morphology.js';
import { CURRENT_SPEC } from '../row.js';

export interface TypedEntry {
  readonly entry: ReadEntry;
  /** The comment after it. */
  readonly note: string;
}

export function readTyped(text: string, morphology: Pick<Morphology, 'read'>): TypedEntry {
  if (/[\r\n]/.test(text.trim())) throw new InputError('an entry is one line');
  const [line, note] = splitComment(text);
  return { entry: morphology.read(line), note };
}

export const joinNotes = (...notes: string[]): string => [...new Set(notes.filter(Boolean))].join('; ');

export function acceptance(
  lemma: string,
  entry: ReadEntry,
  forms: readonly string[],
  note: string,
): Choice[] {
  const { line, parts = [line] } = entry;
  // The words of a phrase have a line each, and only the note can say what they make together.
  const said = parts.includes(line) ? note : joinNotes(entry.headword, note);
  return parts.map((text, at) => ({
    verdict: 'accept',
    lemma,
    text,
    forms: at === 0 ? forms : [],
    note: said,
  }));
}

/** A form with a correction has a line of its own. `corrections` go with `forms`, and may be empty. */
export function misspelling(
  lemma: string,
  forms: readonly string[],
  corrections: readonly string[],
  note: string,
): Choice[] {
  const [first, ...others] = forms.map((form, at) => ({ form, text: cellOf(corrections[at] ?? '') }));
  const same = [first, ...others].find(({ form, text }) => form === text);
  if (same) throw new InputError(`"${same.form}" cannot be its own correction`);
  const bare = others.filter(({ text }) => text === '').map(({ form }) => form);
  return [
    { verdict: 'misspelling', lemma, text: first.text, forms: [first.form, ...bare], note },
    ...others
      .filter(({ text }) => text !== '')
      .map(({ form, text }): Choice => ({ verdict: 'misspelling', lemma: '', text, forms: [form], note })),
  ];
}

/** A current spelling needs another dictionary, not an entry, so to agree with its row only sets it aside. */
export function currentSpelling(lemma: string, forms: readonly string[], note: string): Choice[] {
  return [{ verdict: 'ignore', lemma, text: '', forms, note: joinNotes(note, `${CURRENT_SPEC} has it`) }];
}
