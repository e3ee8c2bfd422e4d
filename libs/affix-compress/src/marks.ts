// Flags that are not affixes. They are numbered below 0, apart from the classes.
import { Trait } from '@lexmill/hunspell/internal';

/** What a dictionary may say about a stem that its forms must keep. */
const DIRECTIVES = new Map<number, string>([
  [Trait.Forbidden, 'FORBIDDENWORD'],
  [Trait.OnlyInCompound, 'ONLYINCOMPOUND'],
  [Trait.KeepCase, 'KEEPCASE'],
  [Trait.NoSuggest, 'NOSUGGEST'],
  [Trait.NoNgramSuggest, 'NONGRAMSUGGEST'],
  [Trait.Substandard, 'SUBSTANDARD'],
  [Trait.Warn, 'WARN'],
]);

export function traitMarks(traits: number): number[] {
  return [...DIRECTIVES.keys()].filter((trait) => traits & trait).map((trait) => -trait);
}

/** The mark for a flag that a compound rule names. Each `owner` has flags of its own. */
export const ruleMark = (owner: number, flag: number): number => -((owner + 1) * 2 ** 24 + flag);

/** The line that declares a mark, unless a compound rule does. */
export function markDirective(mark: number, name: string): string[] {
  return DIRECTIVES.has(-mark) ? [`${DIRECTIVES.get(-mark)} ${name}`] : [];
}

/** A COMPOUNDRULE over marks. */
export type CompoundRule = readonly { readonly flag: number; readonly repeat: string }[];
