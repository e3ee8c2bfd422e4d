// Adjectives: two genders and two numbers, each absolute and construct. A nationality adds two nouns.
import { COUNTRY_HINT } from './hints.js';
import { type Cell, spellParadigm } from './paradigm.js';
import { slotOf } from './slots.js';
import { markConsonants, type Skeleton, toSkeleton } from './spelling.js';
import type { Entry, Paradigm, Slot, SpellingStandard } from './types.js';

type Hints = Entry['hints'];
type StatePair = readonly [absolute: Slot, construct: Slot];

const states = (tags: string): StatePair => [slotOf(tags), slotOf(`${tags},סמיכות`)];
const MASCULINE = states('ת,יחיד,ז');
const MASCULINE_PLURAL = states('ת,רבים,ז');
const FEMININE = states('ת,יחיד,נ');
const FEMININE_PLURAL = states('ת,רבים,נ');
const COUNTRY = slotOf('ע,פרטי,נ');
const PEOPLE = slotOf('ע,רבים,ז');

const FEMININE_HINTS = ['נקבה_ת', 'נקבה_ה', 'נקבה_ית'];

export function inflectAdjective({ word, hints }: Entry, standard: SpellingStandard): Paradigm {
  const base = markConsonants(word);
  // A final he is only a vowel, and falls before a suffix: yafe, yafim.
  const endsInVowel = base.endsWith('ה') && !hints.has('שמור_ה');
  const stem = endsInVowel ? base.slice(0, -1) : base;
  const masculine = hints.has('יחיד=') ? toSkeleton(hints.get('יחיד=') ?? '') : base;
  const cells: Cell[] = hints.has('עם') ? nationalityCells(base, hints) : [];
  const add = (slots: StatePair, absolute: Skeleton, construct = absolute): void => {
    cells.push([slots[0], absolute], [slots[1], construct]);
  };

  add(MASCULINE, masculine);
  const pluralConstruct = hints.has('ם') ? stem : `${stem}י`;
  add(MASCULINE_PLURAL, `${pluralConstruct}מ`, pluralConstruct);

  const given = hints.get('יחידה=');
  if (given) add(FEMININE, toSkeleton(given), toSkeleton(given).replace(/ה$/, 'ת'));
  const feminines = feminineHintsOf(base, hints);
  if (feminines.includes('נקבה_ת')) add(FEMININE, stem + (endsInVowel ? 'ית' : 'ת'));
  if (feminines.includes('נקבה_ה')) add(FEMININE, `${stem}aה`, `${stem}aת`);
  if (feminines.includes('נקבה_ית')) add(FEMININE, `${stem}ית`);

  if (given || feminines.some((hint) => hint !== 'נקבה_ית')) add(FEMININE_PLURAL, `${stem}ות`);
  if (feminines.includes('נקבה_ית')) add(FEMININE_PLURAL, `${stem}יות`);
  return spellParadigm('adjective', cells, standard, masculine.replace('*', ''));
}

/** Without a hint, -i takes a tav (kalbit) and all else takes -a. A nationality always has the tav. */
function feminineHintsOf(base: Skeleton, hints: Hints): string[] {
  const chosen = FEMININE_HINTS.filter((hint) => hints.has(hint) || (hint === 'נקבה_ת' && hints.has('עם')));
  if (chosen.length > 0 || hints.has('יחידה=')) return chosen;
  return [base.endsWith('י') ? 'נקבה_ת' : 'נקבה_ה'];
}

/** The country is the adjective less its -i, or with -a for its -ai; the people are a plural with one yod. */
function nationalityCells(base: Skeleton, hints: Hints): Cell[] {
  const given = hints.get(COUNTRY_HINT);
  const country = given === undefined ? base.replace(/אי$/, 'ה').replace(/י$/, '') : toSkeleton(given);
  const people: Cell = [PEOPLE, `${base}מ`];
  return country ? [[COUNTRY, country], people] : [people];
}
