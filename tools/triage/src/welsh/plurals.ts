// The plurals that a Welsh noun might have. The corpus says which it does have.

const ENDINGS = 'au iau ion on oedd ydd i od iaid edd s'.split(' ');

/** Endings that give way to others: gweithiwr, gweithwyr; meddygfa, meddygfeydd; mochyn, moch. */
const EXCHANGES: readonly (readonly [RegExp, string])[] = [
  [/i?wr$/, 'wyr'],
  [/ydd$/, 'wyr'],
  [/fa$/, 'feydd'],
  [/iant$/, 'iannau'],
  [/dy$/, 'dai'],
  [/wraig$/, 'wragedd'],
  [/i$/, 'ïau'],
  [/(?<=.{4})(?:yn|en)$/, ''],
  [/(?<=.{4})yn$/, 'au'],
  [/(?<=.{4})yn$/, 'ion'],
];

/** An ending moves the stress, which may change the last syllable: taith, teithiau; cwrs, cyrsiau. */
const STEM_CHANGES: readonly (readonly [RegExp, string])[] = [
  [/ai(?=[^aeiouwy]+$)/, 'ei'],
  [/ae(?=[^aeiouwy]+$)/, 'ei'],
  [/aw(?=[^aeiouwy]+$)/, 'o'],
  [/(?<![aeiouwy])w(?=[^aeiouwy]+$)/, 'y'],
  [/(?<=[^aeiouwy][aeiouwy])([nr])$/, '$1$1'],
];

export function possiblePlurals(singular: string): string[] {
  const changed = (changes: typeof EXCHANGES): string[] =>
    changes.flatMap(([from, to]) => (from.test(singular) ? singular.replace(from, to) : []));
  const unaccented = singular.normalize('NFD').replace('\u0302', '').normalize('NFC');
  const stems = [singular, unaccented, ...changed(STEM_CHANGES)];
  return [
    ...new Set([...changed(EXCHANGES), ...stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending))]),
  ];
}

/** As the headword format writes it. */
export const pluralHint = (singular: string, plural: string): string =>
  plural.startsWith(singular) ? `-${plural.slice(singular.length)}` : plural;
