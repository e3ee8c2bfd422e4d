// A Hebrew paradigm laid out as a grammar book would print it.
import type { Form, Paradigm, Pronoun } from './types.js';

/** The first cell of a row is its label. Several forms in a cell are separated by a comma and a space. */
interface Table {
  readonly title: string;
  readonly columns: readonly { readonly name: string }[];
  readonly rows: readonly (readonly string[])[];
}

const PRONOUNS: Readonly<Record<Pronoun, { subject: string; owner: string; object: string }>> = {
  '1s': { subject: 'I', owner: 'my', object: 'me' },
  '2ms': { subject: 'you m.', owner: 'your m.', object: 'you m.' },
  '2fs': { subject: 'you f.', owner: 'your f.', object: 'you f.' },
  '3ms': { subject: 'he', owner: 'his', object: 'him' },
  '3fs': { subject: 'she', owner: 'her', object: 'her' },
  '1p': { subject: 'we', owner: 'our', object: 'us' },
  '2mp': { subject: 'you m. pl.', owner: 'your m. pl.', object: 'you m. pl.' },
  '2fp': { subject: 'you f. pl.', owner: 'your f. pl.', object: 'you f. pl.' },
  '3mp': { subject: 'they m.', owner: 'their m.', object: 'them m.' },
  '3fp': { subject: 'they f.', owner: 'their f.', object: 'them f.' },
};
const ALL = Object.values(PRONOUNS);

/** Where a form goes in a grid; nothing if it belongs to another. */
type Placement = (form: Form) => readonly [row: string, column: string] | undefined;

/** Rows and columns come in the given order, and otherwise in the order of the forms. */
function grid(
  title: string,
  forms: readonly Form[],
  place: Placement,
  order: readonly string[] = [],
): Table[] {
  const rows = new Map<string, Map<string, Set<string>>>();
  const columns = new Set<string>();
  for (const form of forms) {
    const at = place(form);
    if (!at) continue;
    const row = rows.get(at[0]) ?? new Map<string, Set<string>>();
    rows.set(at[0], row.set(at[1], (row.get(at[1]) ?? new Set<string>()).add(withPreposition(form))));
    columns.add(at[1]);
  }
  if (rows.size === 0) return [];
  const sorted = (names: Iterable<string>): string[] =>
    [...names].sort((a, b) => order.indexOf(a) - order.indexOf(b));
  const names = sorted(columns);
  const cells = (row: string): string[] =>
    names.map((name) => [...(rows.get(row)?.get(name) ?? [])].join(', '));
  return [
    {
      title,
      columns: ['', ...names].map((name) => ({ name })),
      rows: sorted(rows.keys()).map((row) => [row, ...cells(row)]),
    },
  ];
}

export function withPreposition({ word, needs }: Form): string {
  return needs === 'L' ? `ל${word}` : needs === 'B' ? `ב${word}` : word;
}

function subjectOf({ features }: Form): string {
  const [person, gender, number] = [features.person, features.gender ?? '', features.number ?? ''];
  const pronoun = `${person}${gender.slice(0, 1)}${number.slice(0, 1)}` as Pronoun;
  return PRONOUNS[pronoun]?.subject ?? `${gender} ${number}`.trim();
}

const placeNoun: Placement = ({ features: { suffix, state = 'absolute', number, type } }) => [
  suffix ? PRONOUNS[suffix].owner : state,
  type === 'proper' ? 'name' : (number ?? 'form'),
];

const placeAdjective: Placement = (form) => {
  const { state = 'absolute', type } = form.features;
  if (form.pos === 'noun') return [type === 'proper' ? 'country' : 'people', 'absolute'];
  return [subjectOf(form), state];
};

const placeFinite: Placement = (form) => {
  const { person, suffix, tense = '' } = form.features;
  return person && !suffix ? [subjectOf(form), tense] : undefined;
};

const placePresent: Placement = (form) =>
  form.features.tense === 'present' && !form.features.suffix ? placeAdjective(form) : undefined;

const placeInfinitive: Placement = ({ needs, features: { tense, suffix } }) => {
  if (tense !== 'infinitive' || (suffix && needs !== 'B')) return undefined;
  return [suffix ? `as ${PRONOUNS[suffix].subject}` : 'to', 'infinitive'];
};

const placeObject: Placement = (form) => {
  const { tense, suffix } = form.features;
  if (!suffix || form.needs === 'B') return undefined;
  return [`${tense} ${subjectOf(form)}`.trim(), PRONOUNS[suffix].object];
};

export function paradigmTables({ lemma, pos, forms, derivedLine }: Paradigm): Table[] {
  const { binyan, gender } = forms[0]?.features ?? {};
  if (pos === 'adjective') return grid(`adjective: ${lemma}`, forms, placeAdjective);
  if (pos !== 'verb') {
    const kind = derivedLine ? 'verbal noun' : pos === 'noun' ? 'noun' : 'word';
    const genders = gender === 'both' ? 'masculine or feminine' : gender;
    const order = ['absolute', 'construct', ...ALL.map(({ owner }) => owner)];
    return grid(`${genders ? `${genders} ` : ''}${kind}: ${lemma}`, forms, placeNoun, order);
  }
  const verb = binyan ?? 'verb';
  const order = ['past', 'future', 'imperative', ...ALL.map(({ subject }) => subject)];
  return [
    ...grid(`${verb}: ${lemma}`, forms, placeFinite, order),
    ...grid(`${verb}, present: ${lemma}`, forms, placePresent),
    ...grid(`${verb}, infinitive: ${lemma}`, forms, placeInfinitive),
    ...grid(
      `${verb}, with an object: ${lemma}`,
      forms,
      placeObject,
      ALL.map(({ object }) => object),
    ),
  ];
}
