// Spelling a word under a mutation flag, and in another word's capitals.
import type { Requirement } from './grammar.js';
import type { Morphology, Reading } from './language.js';
import type { Word } from './vocabulary.js';

export const capitalised = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

export function inCaseOf(word: Word, text: string): string {
  return word.isUpperCase ? text.toUpperCase() : word.isCapitalised ? capitalised(text) : text;
}

/** The mutation that a flag asks of this radical; empty if none applies. */
export function mutationFor(
  { tries, unless }: Requirement,
  { radical, mutates }: Pick<Reading, 'radical' | 'mutates'>,
  morphology: Morphology,
): string {
  if (tries.length === 0 || unless.test(radical.toLowerCase())) return '';
  return tries.find((mutation) => morphology.mutate(radical, mutation, mutates) !== radical) ?? '';
}

/** Mutates a form that has no reading yet, minding what the lexicon says of it. */
export function mutateForm(radical: string, how: string | Requirement, morphology: Morphology): string {
  const mutates = morphology.analyze(radical).find(({ mutation }) => !mutation)?.mutates;
  const mutation = typeof how === 'string' ? how : mutationFor(how, { radical, mutates }, morphology);
  return morphology.mutate(radical, mutation, mutates);
}
