// Nouns: a singular and any number of plurals, each with an absolute, a construct and ten possessives.
import { PLURAL_HINTS } from './hints.js';
import { type Cell, spellParadigm } from './paradigm.js';
import { slotOf } from './slots.js';
import { markConsonants, type Skeleton, toSkeleton } from './spelling.js';
import type { Entry, Paradigm, Slot, SpellingStandard } from './types.js';

type Hints = Entry['hints'];

/**
 * `kin` follows the yod of av, ah and ham. A heavy suffix takes the stress, so in the plural it is built on
 * the construct: kotlei-khem, but ketal-ai.
 */
export const POSSESSIVES = [
  { owner: 'אני', singular: 'י', kin: '', plural: 'y', heavy: false },
  { owner: 'אנחנו', singular: 'aנו', kin: 'נו', plural: 'ינו', heavy: false },
  { owner: 'אתה', singular: 'כ', kin: 'כ', plural: 'יכ', heavy: false },
  { owner: 'את', singular: 'aכ', kin: 'כ', plural: 'yכ', heavy: false },
  { owner: 'אתם', singular: 'כמ', kin: 'כמ', plural: 'יכמ', heavy: true },
  { owner: 'אתן', singular: 'כנ', kin: 'כנ', plural: 'יכנ', heavy: true },
  { owner: 'הוא', singular: 'ו', kin: 'ו', plural: 'יו', heavy: false },
  { owner: 'היא', singular: 'ah', kin: 'h', plural: 'יh', heavy: false },
  { owner: 'הן', singular: 'aנ', kin: 'הנ', plural: 'יהנ', heavy: true },
  { owner: 'הם', singular: 'aמ', kin: 'המ', plural: 'יהמ', heavy: true },
] as const;
const HIS = POSSESSIVES.findIndex(({ owner }) => owner === 'הוא');

interface NumberSlots {
  readonly absolute: Slot;
  readonly construct: Slot;
  readonly possessives: readonly Slot[];
}

function numberSlots(tags: string): NumberSlots {
  return {
    absolute: slotOf(tags),
    construct: slotOf(`${tags},סמיכות`),
    possessives: POSSESSIVES.map(({ owner }) => slotOf(`${tags},של/${owner}`)),
  };
}

const slotsOfGender = (gender: string): Record<'singular' | 'plural', NumberSlots> => ({
  singular: numberSlots(`${gender},ע,יחיד`),
  plural: numberSlots(`${gender},ע,רבים`),
});
const SLOTS = { masculine: slotsOfGender('ז'), feminine: slotsOfGender('נ'), both: slotsOfGender('ז,נ') };
const NAME_SLOT = slotOf('ע,פרטי');

/** A plural, by the three shapes that its other forms are built on. */
interface Plural {
  readonly absolute: Skeleton;
  /** What light suffixes attach to. Absent in a borrowed plural, such as chopsticks, which has no other form. */
  readonly stem?: Skeleton;
  readonly construct?: Skeleton;
}

export function inflectNoun({ word, hints }: Entry, standard: SpellingStandard): Paradigm {
  if (hints.has('פרטי')) return spellParadigm('noun', [[nameSlot(hints), toSkeleton(word)]], standard);
  // A noun in vav-vav-yod ends in -uy, not -i: tsivvuy.
  const base = markConsonants(word.replace(/ווי$/, 'wוי'));
  const slots = SLOTS[genderOf(base, hints)];
  const stem = inflectionStem(base, hints);
  const cells: Cell[] = [];
  if (!hints.has('אין_יחיד')) addSingular(cells, slots.singular, base, stem, hints);
  for (const plural of pluralsOf(stem, hints)) addPlural(cells, slots.plural, plural, hints);
  if (hints.has('זוגי')) cells.push([slots.plural.absolute, `${beforeSuffix(stem, hints)}yמ`]);
  return spellParadigm('noun', word.includes('וw') ? cells.map(silenceVav) : cells, standard);
}

/** A name has one form, and a gender only if a hint gives it. */
function nameSlot(hints: Hints): Slot {
  if (hints.size === 1) return NAME_SLOT;
  return slotOf(`ע,פרטי${hints.has('זכר') ? ',ז' : ''}${hints.has('נקבה') ? ',נ' : ''}`);
}

/** The consonant of shevaqim is silent wherever the vowel of shuq stands before it. */
function silenceVav([slot, skeleton]: Cell): Cell {
  return [slot, skeleton.replace('וw', 'ו')];
}

/** Feminine if it ends in -a, or in a tav that is not shown to be a root letter by a plural in -im. */
function genderOf(base: Skeleton, hints: Hints): keyof typeof SLOTS {
  if (hints.has('זכר')) return hints.has('נקבה') ? 'both' : 'masculine';
  if (hints.has('נקבה')) return 'feminine';
  if (base.endsWith('ה')) return hints.has('סגול_ה') ? 'masculine' : 'feminine';
  return base.endsWith('ת') && !hints.has('ים') ? 'feminine' : 'masculine';
}

/** The word as it stands in every form but the absolute singular. */
function inflectionStem(base: Skeleton, hints: Hints): Skeleton {
  // The first vowel shortens: ipparon, efron-.
  if (hints.has('אבד_י')) return base.replace(/(?<=.)י/, '');
  // The vowel becomes an i: shen, shinni.
  if (hints.has('מיוחד_שן')) return `${base.slice(0, -1)}י${base.slice(-1)}`;
  return base;
}

/** Before a suffix -a becomes -at (kalbat-i), -e falls (mor-i), and so does the yod of -ai (tena-i). */
function beforeSuffix(stem: Skeleton, hints: Hints): Skeleton {
  if (stem.endsWith('ה')) return stem.slice(0, -1) + (hints.has('סגול_ה') ? '' : 'ת');
  return endsInAi(stem) ? stem.slice(0, -1) : stem;
}

function endsInAi(stem: Skeleton): boolean {
  return stem.length > 2 && stem.endsWith('אי');
}

function given(hints: Hints, name: string): Skeleton | undefined {
  const value = hints.get(name);
  return value === undefined ? undefined : toSkeleton(value);
}

function addSingular(cells: Cell[], slots: NumberSlots, base: Skeleton, stem: Skeleton, hints: Hints): void {
  cells.push([slots.absolute, given(hints, 'נפרד=') ?? base]);
  const inflects = !hints.has('אין_נטיות') && !hints.has('אין_נטיות_יחיד');
  const isKin = hints.has('מיוחד_אח');
  const bound = beforeSuffix(stem, hints) + (isKin ? 'י' : '');
  const takesT = stem.endsWith('ה') && !hints.has('סגול_ה');
  const construct = isKin || takesT ? bound : hints.has('מיוחד_שן') ? base : stem;
  const givenConstruct = given(hints, 'נסמך=');
  if (inflects || givenConstruct) cells.push([slots.construct, givenConstruct ?? construct]);
  if (!inflects || hints.has('אין_כינויים') || hints.has('אין_כינויי_יחיד')) return;
  // A word in -e has a second "his": morehu beside moro.
  if (hints.has('סגול_ה')) cells.push([slots.possessives[HIS], bound + (isKin ? 'הו' : 'aהו')]);
  POSSESSIVES.forEach(({ singular, kin }, index) => {
    cells.push([slots.possessives[index], bound + (isKin ? kin : singular)]);
  });
}

function addPlural(cells: Cell[], slots: NumberSlots, plural: Plural, hints: Hints): void {
  const { absolute, stem, construct } = plural;
  cells.push([slots.absolute, absolute]);
  if (stem === undefined || construct === undefined || hints.has('אין_נטיות_רבים')) return;
  cells.push([slots.construct, construct]);
  if (hints.has('אין_כינויים') || hints.has('אין_כינויי_רבים')) return;
  const heavyStem = construct.endsWith('י') ? construct.slice(0, -1) : construct;
  POSSESSIVES.forEach(({ plural: suffix, heavy }, index) => {
    cells.push([slots.possessives[index], (heavy ? heavyStem : stem) + suffix]);
  });
}

/** The plural hints of an entry or, when it has none, the one that its ending suggests. */
function pluralHintsOf(stem: Skeleton, hints: Hints): string[] {
  const chosen = PLURAL_HINTS.filter((hint) => hints.has(hint));
  if (chosen.length > 0 || hints.has('יחיד') || hints.has('אין_נטיות')) return chosen;
  if (stem.endsWith('יות')) return [];
  if (stem.endsWith('ות')) return ['יות'];
  return stem.endsWith('ה') || stem.endsWith('ת') ? ['ות'] : ['ים'];
}

function pluralsOf(stem: Skeleton, hints: Hints): Plural[] {
  return pluralHintsOf(stem, hints).map((hint) => {
    if (hint === 'רבים=') return givenPlural(hints);
    if (hint === 'ים') return pluralInIm(stem, hints);
    if (hint === 'יים') return dual(stem, hints);
    return pluralInOt(stem, hint, hints);
  });
}

/** The o shortens away (kotel, ketalim), or gives way to a consonant (shuq, shevaqim). */
function loseVav(stem: Skeleton, hints: Hints): Skeleton {
  return hints.has('אבד_ו') ? stem.replace(/(?<=.)ו/, '') : stem;
}

function pluralInIm(stem: Skeleton, hints: Hints): Plural {
  const dropsLast = (stem.endsWith('ה') && !hints.has('שמור_ת')) || endsInAi(stem);
  const full = dropsLast ? stem.slice(0, -1) : stem;
  const short = loseVav(full, hints);
  return { absolute: `${short}ימ`, stem: short, construct: `${full}י` };
}

function dual(stem: Skeleton, hints: Hints): Plural {
  const bound = beforeSuffix(stem, hints);
  return { absolute: `${bound}yמ`, stem: bound, construct: `${bound}י` };
}

/** The endings -ot, -iyot and -aot take the place of a feminine ending. */
function pluralInOt(stem: Skeleton, ending: string, hints: Hints): Plural {
  const dropsLast = (stem.endsWith('ה') || stem.endsWith('ת')) && !hints.has('שמור_ת');
  const full = dropsLast ? stem.slice(0, -1) : stem;
  const short = ending === 'ות' ? loseVav(full, hints) : full;
  return { absolute: short + ending, stem: full + ending, construct: full + ending };
}

function givenPlural(hints: Hints): Plural {
  const plural = given(hints, 'רבים=') ?? '';
  const absolute = given(hints, 'נפרדים=') ?? plural;
  const construct = given(hints, 'נסמכים=');
  if (plural.endsWith('ות')) return { absolute, stem: construct ?? plural, construct: construct ?? plural };
  if (!/י[מנ]$/.test(plural)) return { absolute };
  return { absolute, stem: plural.slice(0, -2), construct: construct ?? plural.slice(0, -1) };
}
