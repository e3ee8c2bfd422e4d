// The conjugator: a stem from the family, endings from the paradigm, and the spelling rules that join them.
import type { Features, Inflection } from './forms.js';
import { DEFECTIVE_VERBS, IRREGULAR_VERBS } from './irregular-verbs.js';
import { FAMILIES, likelyFamily } from './verb-families.js';
import { ENDINGS, type Paradigm, PERSONS, TENSES } from './verb-paradigms.js';

export interface VerbHints {
  /** Default: the family that the verb-noun's ending suggests. */
  readonly family?: string;
  /** For a stem that no family gives: cymer- of cymryd. */
  readonly stem?: string;
  /** Short third persons of the present: saif of sefyll. */
  readonly present?: readonly string[];
  /** Short imperatives: saf. */
  readonly imperative?: readonly string[];
}

interface Cell {
  readonly tense: keyof Paradigm;
  readonly person: number;
  readonly text: string;
  readonly features: Features;
}

const cellsByParadigm = new Map<Paradigm, Cell[]>();

function cellsOf(paradigm: Paradigm): Cell[] {
  let cells = cellsByParadigm.get(paradigm);
  if (cells) return cells;
  cells = (Object.keys(paradigm) as (keyof Paradigm)[]).flatMap((tense) =>
    paradigm[tense]!.split(' ').flatMap((variants, person) => {
      const features = { ...TENSES[tense], ...PERSONS[person] };
      return variants === '-' ? [] : variants.split('/').map((text) => ({ tense, person, text, features }));
    }),
  );
  cellsByParadigm.set(paradigm, cells);
  return cells;
}

/** An a in the last syllable becomes e: can- gives cen-, cadw- cedw-, gadaw- gadew-, and dali- deli-. */
function affect(stem: string): string {
  return stem.replace(/a(?=[^aeiouyâêîôûŵŷ]+i?$)/, 'e');
}

/** Before -as- the stress moves on, which undoes a doubling or an h: tynasom, cyraeddasom. */
function unstress(stem: string): string {
  return stem
    .replace(/([nr])\1(?=i?$)/, '$1')
    .replace(/(?<=[aeiouwy](?:[mnr]|ng))h(?=[aeiouwy]+[^aeiouwy]*i?$)/, '');
}

/** The ways to write a stem with an ending, the usual one first. */
function join(stem: string, ending: string): string[] {
  if (ending.startsWith('as')) {
    // gadawsom, dechreusom; gwelsom beside gwelasom.
    const short = stem + ending.slice(1);
    if (/[aeo]w$/.test(stem)) return [short, stem + ending];
    if (/(eu|[ae]l)$/.test(stem)) return [stem + ending, short];
    // An h that belongs to the root stays (anghofiasom), and spelling does not show which does.
    const unstressed = unstress(stem);
    return unstressed === stem || stem.endsWith('nn')
      ? [unstressed + ending]
      : [unstressed + ending, stem + ending];
  }
  // gweithi- and -ir give gweithir; berw- and -wn give berwn.
  if (stem.endsWith('i') && /^[iy]/.test(ending)) {
    const short = stem.slice(0, -1);
    // With the i gone, an n after a short vowel may double: soniaf, sonnir.
    return /(?<![aeiouwy])[aeiouwy]n$/.test(short)
      ? [short + ending, `${short}n${ending}`]
      : [short + ending];
  }
  if (stem.endsWith('w') && ending.startsWith('w')) return [stem + ending.slice(1)];
  // A diaeresis keeps two vowels apart: crëwyd, sgïir.
  if (/[^aeiouwy]e$/.test(stem) && /^[iwy]/.test(ending)) return [`${stem.slice(0, -1)}ë${ending}`];
  if (stem.endsWith('ï') && ending.startsWith('i')) return [stem + ending, `${stem.slice(0, -1)}i${ending}`];
  return [stem + ending];
}

function regularForms(stem: string, ending: string): string[] {
  if (!ending.startsWith('*')) return join(stem, ending);
  const affected = affect(stem);
  const plain = join(stem, ending.slice(1));
  if (affected === stem) return plain;
  // Today's Welsh keeps the a in canwch, but not in cenir or cenais.
  const changed = join(affected, ending.slice(1));
  return ending === '*wch' ? [...plain, ...changed] : [...changed, ...plain];
}

/** Where -odd has swallowed the stem's o, a longer word shows that it keeps the stress: trodd, but paratôdd. */
function contracted(stem: string, ending: string): string {
  return ending === 'odd' && /[aeiouwy]/.test(stem) ? `${stem}ôdd` : stem + ending;
}

export const VERB_NOUN: Features = { VerbForm: 'Vnoun' };

/** Whether the family is one whose ending this verb-noun has. */
export function fitsFamily(verbNoun: string, family: string): boolean {
  return Object.hasOwn(FAMILIES, family) && FAMILIES[family].ending.test(verbNoun);
}

/** The verb-noun, then every finite form. Within a cell the usual form comes first. */
export function conjugate(verbNoun: string, hints: VerbHints = {}): Inflection[] {
  const forms: Inflection[] = DEFECTIVE_VERBS.has(verbNoun) ? [] : [[verbNoun, VERB_NOUN]];
  if (Object.hasOwn(IRREGULAR_VERBS, verbNoun) && !hints.family && !hints.stem) {
    for (const { text, features } of cellsOf(IRREGULAR_VERBS[verbNoun])) forms.push([text, features]);
    return forms;
  }
  const family = FAMILIES[hints.family ?? (hints.stem ? 'agor' : likelyFamily(verbNoun))];
  const stem = hints.stem ?? verbNoun.replace(family.ending, family.stem);
  let previous: Features | undefined;
  for (const { tense, person, text, features } of cellsOf(ENDINGS[family.conjugation])) {
    if (features !== previous) {
      const isShortPresent = tense === 'present' && person === 2;
      const isShortImperative = tense === 'imperative' && person === 1;
      const short = isShortPresent ? hints.present : isShortImperative ? hints.imperative : undefined;
      for (const form of short ?? []) forms.push([form, features]);
      previous = features;
    }
    const joined = family.conjugation === 'regular' ? regularForms(stem, text) : [contracted(stem, text)];
    for (const form of joined) forms.push([form, features]);
  }
  return family.also ? [...forms, ...conjugate(verbNoun, { family: family.also }).slice(1)] : forms;
}
