// Plurals, feminine forms, comparison, and the inflected prepositions.
import type { Features, Inflection } from './forms.js';

/** A hint is a whole form (`plant`), an ending to add (`-au`) or one to exchange (`-wr+wyr`). */
export function applyHint(word: string, hint: string): string | undefined {
  if (!hint.startsWith('-')) return hint;
  const [ending, replacement] = hint.slice(1).split('+');
  if (replacement === undefined) return word + ending;
  return word.endsWith(ending) ? word.slice(0, word.length - ending.length) + replacement : undefined;
}

/** The vowel of a feminine adjective is lowered: gwyn gives gwen, and trwm gives trom. */
export function feminineOf(adjective: string): string {
  return adjective.replace(/[wy](?=[^aeiouwy]+$)/, (vowel) => (vowel === 'w' ? 'o' : 'e'));
}

const HARDENED: Readonly<Record<string, string>> = { b: 'p', d: 't', g: 'c' };

/** Before -ed, -ach and -af a last b, d or g hardens and the vowel may change: teg, tec-; trwm, trym-. */
export function comparisonStem(adjective: string): string {
  return adjective
    .replace(/(?<![dn])[bdg](?=[lnr]?$)/, (consonant) => HARDENED[consonant])
    .replace(/aw(?=[^aeiouwy]+$)/, 'o')
    .replace(/ai(?=[^aeiouwy]+$)/, 'ei')
    .replace(/(?<![aeiouwy])w(?=[^aeiouwyâêîôû]+$)/, 'y')
    .replace(/au$/, 'eu')
    .normalize('NFD')
    .replace('\u0302', '')
    .normalize('NFC');
}

export function compare(stem: string): Inflection[] {
  return [
    [`${stem}ed`, { Degree: 'Equ' }],
    [`${stem}ach`, { Degree: 'Cmp' }],
    [`${stem}af`, { Degree: 'Sup' }],
  ];
}

const PREPOSITION_PERSONS: readonly Features[] = [
  { Number: 'Sing', Person: '1' },
  { Number: 'Sing', Person: '2' },
  { Number: 'Sing', Person: '3', Gender: 'Masc' },
  { Number: 'Sing', Person: '3', Gender: 'Fem' },
  { Number: 'Plur', Person: '1' },
  { Number: 'Plur', Person: '2' },
  { Number: 'Plur', Person: '3' },
];

/** The three conjugations are named for their first person: arnaf, ynof, wrthyf. Written, then spoken. */
export const PREPOSITION_ENDINGS: Readonly<Record<string, readonly [string, string]>> = {
  af: ['af at o i om och ynt', 'a - - - on - yn'],
  of: ['of ot o i om och ynt', 'o - - - on - yn'],
  yf: ['yf yt o i ym ych ynt', '- - - - yn - yn'],
};

/** The third persons may have a stem of their own: gennyf, but ganddo. */
export function inflectPreposition(family: string, stem: string, thirdStem = stem): Inflection[] {
  return PREPOSITION_ENDINGS[family].flatMap((row, spoken) =>
    row.split(' ').flatMap((ending, cell): Inflection[] => {
      const person = PREPOSITION_PERSONS[cell];
      const form = (person.Person === '3' ? thirdStem : stem) + ending;
      return ending === '-' ? [] : [[form, spoken ? { ...person, Style: 'Coll' } : person]];
    }),
  );
}
