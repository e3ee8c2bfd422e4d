// Reads the headword format of docs/welsh.md: `HEADWORD CLASS HINT…`, one entry to a line.
import { InputError } from '@lexmill/io';
import type { Features, Inflection, Mutability, WelshForm } from './forms.js';
import {
  applyHint,
  compare,
  comparisonStem,
  feminineOf,
  inflectPreposition,
  PREPOSITION_ENDINGS,
} from './nominals.js';
import { FAMILIES } from './verb-families.js';
import { conjugate, fitsFamily, type VerbHints } from './verbs.js';

interface Entry {
  readonly headword: string;
  /** Hints without a name, which are a noun's plurals. */
  readonly bare: readonly string[];
  readonly named: ReadonlyMap<string, string>;
  fail(reason: string): never;
}

interface WordClass {
  readonly pos: string;
  readonly features?: Features;
  readonly hints?: readonly string[];
  readonly mutates?: Mutability;
  readonly inflect?: (entry: Entry) => Inflection[];
}

function formsFrom(entry: Entry, hints: readonly string[]): string[] {
  return hints.map(
    (hint) => applyHint(entry.headword, hint) || entry.fail(`"${hint}" does not fit "${entry.headword}"`),
  );
}

const hinted = (entry: Entry, name: string): string[] =>
  formsFrom(entry, entry.named.get(name)?.split(',') ?? []);

function noun(entry: Entry): Inflection[] {
  const plurals = formsFrom(entry, entry.bare);
  return [
    [entry.headword, { Number: 'Sing' }],
    ...plurals.map((form): Inflection => [form, { Number: 'Plur' }]),
  ];
}

function adjective(entry: Entry): Inflection[] {
  const { headword, named } = entry;
  const cells = (forms: string[], features: Features): Inflection[] => forms.map((form) => [form, features]);
  const feminine = named.get('fem') === 'yes' ? [feminineOf(headword)] : hinted(entry, 'fem');
  const stems = named.get('compare') === 'yes' ? [comparisonStem(headword)] : hinted(entry, 'compare');
  return [
    [headword, feminine.length > 0 ? { Degree: 'Pos', Gender: 'Masc' } : { Degree: 'Pos' }],
    ...cells(feminine, { Degree: 'Pos', Gender: 'Fem' }),
    ...cells(hinted(entry, 'plural'), { Degree: 'Pos', Number: 'Plur' }),
    ...cells(hinted(entry, 'equative'), { Degree: 'Equ' }),
    ...cells(hinted(entry, 'comparative'), { Degree: 'Cmp' }),
    ...cells(hinted(entry, 'superlative'), { Degree: 'Sup' }),
    ...stems.flatMap(compare),
  ];
}

/** A verb with two stems in use, such as dywed- and dwed-, lists two families or stems. */
function verb(entry: Entry): Inflection[] {
  const { headword, named } = entry;
  const families = named.get('family')?.split(',') ?? [];
  for (const family of families.filter((name) => !fitsFamily(headword, name))) {
    const fitting = Object.keys(FAMILIES).filter((name) => fitsFamily(headword, name));
    entry.fail(`"${headword}" cannot be of family "${family}"; it can be of ${fitting.join(', ')}`);
  }
  const stems = hinted(entry, 'stem');
  const ways: VerbHints[] = [...families.map((family) => ({ family })), ...stems.map((stem) => ({ stem }))];
  const short = { present: hinted(entry, 'present'), imperative: hinted(entry, 'imperative') };
  return [
    ...conjugate(headword, { ...ways[0], ...short }),
    ...ways.slice(1).flatMap((way) => conjugate(headword, way).filter(([form]) => form !== headword)),
  ];
}

function preposition(entry: Entry): Inflection[] {
  const { headword, named } = entry;
  const family = named.get('family');
  if (family === undefined) return [[headword, {}]];
  if (!Object.hasOwn(PREPOSITION_ENDINGS, family)) entry.fail(`a preposition's family is af, of or yf`);
  return [[headword, {}], ...inflectPreposition(family, named.get('stem') ?? headword, named.get('third'))];
}

const ADJECTIVE_HINTS = ['fem', 'plural', 'compare', 'equative', 'comparative', 'superlative'];

const CLASSES: Readonly<Record<string, WordClass>> = {
  nm: { pos: 'NOUN', features: { Gender: 'Masc' }, inflect: noun },
  nf: { pos: 'NOUN', features: { Gender: 'Fem' }, inflect: noun },
  nmf: { pos: 'NOUN', features: { Gender: 'Fem,Masc' }, inflect: noun },
  npl: { pos: 'NOUN', features: { Number: 'Plur' } },
  adj: { pos: 'ADJ', inflect: adjective, hints: ADJECTIVE_HINTS },
  v: { pos: 'VERB', inflect: verb, hints: ['family', 'stem', 'present', 'imperative'] },
  vform: { pos: 'VERB' },
  prep: { pos: 'ADP', inflect: preposition, hints: ['family', 'stem', 'third'], mutates: 'none' },
  place: { pos: 'PROPN', features: { NameType: 'Geo' } },
  person: { pos: 'PROPN', features: { NameType: 'Prs' }, mutates: 'none' },
  num: { pos: 'NUM', features: { NumType: 'Card' } },
  ord: { pos: 'NUM', features: { NumType: 'Ord' } },
  adv: { pos: 'ADV', mutates: 'none' },
  conj: { pos: 'CONJ', mutates: 'none' },
  det: { pos: 'DET', mutates: 'none' },
  intj: { pos: 'INTJ', mutates: 'none' },
  part: { pos: 'PART', mutates: 'none' },
  pron: { pos: 'PRON', mutates: 'none' },
};

const MUTABILITIES: readonly string[] = ['all', 'not-soft', 'optional', 'none'];

function inflectLine(line: string, fail: (reason: string) => never): WelshForm[] {
  const [headword, className = '', ...hints] = line.split(/\s+/);
  if (!/^['\p{L}][-'\p{L}]*$/u.test(headword)) fail(`"${headword}" is not a word`);
  if (!Object.hasOwn(CLASSES, className)) {
    const fault = className
      ? `"${className}" is not a word class`
      : `"${headword}" has no word class after it`;
    fail(`${fault}; use ${Object.keys(CLASSES).join(', ')}`);
  }
  const wordClass = CLASSES[className];
  const allowed = ['lemma', 'mutates', ...(wordClass.hints ?? [])];
  const bare: string[] = [];
  const named = new Map<string, string>();
  const stated: Record<string, string> = {};
  for (const hint of hints) {
    const [, name, value] = /^(\w+)=([^=|]+)$/.exec(hint) ?? [];
    if (name === undefined && wordClass.inflect === noun && !hint.includes('=')) bare.push(hint);
    else if (/^[A-Z]/.test(name ?? '')) stated[name] = value;
    else if (allowed.includes(name)) named.set(name, value);
    else fail(`"${hint}" is not a hint for ${className}; use ${allowed.map((key) => `${key}=`).join(', ')}`);
  }
  const mutates = (named.get('mutates') ?? wordClass.mutates ?? 'all') as Mutability;
  if (!MUTABILITIES.includes(mutates)) fail(`mutates= takes ${MUTABILITIES.join(', ')}`);
  const lemma = named.get('lemma') ?? headword;
  const cells = wordClass.inflect?.({ headword, bare, named, fail }) ?? [[headword, {}]];
  const isPlain = !wordClass.features && Object.keys(stated).length === 0;
  return cells.map(([form, own]) => {
    const features = isPlain ? own : { ...wordClass.features, ...own, ...stated };
    return { form, lemma, pos: wordClass.pos, features, mutates };
  });
}

/** Every unmutated form of the entries in `text`, such as `cath nf -od`. */
export function inflectWelsh(text: string, file?: string): WelshForm[] {
  const lines = text
    .normalize('NFC')
    .replaceAll('’', "'")
    .split(/\r\n?|\n/);
  return lines.flatMap((raw, index) => {
    const line = raw.replace(/#.*/s, '').trim();
    const fail = (reason: string): never => {
      throw new InputError(reason, { file, line: file === undefined ? undefined : index + 1 });
    };
    return line ? inflectLine(line, fail) : [];
  });
}
