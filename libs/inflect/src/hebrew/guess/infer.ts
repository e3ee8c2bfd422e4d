// Readings for a dictionary that has forms but no lemmas: a reading is a guessed line whose paradigm the
// dictionary contains, unless likelier paradigms already account for every form of it.
import irregularTable from '@lexmill/datasets/he/irregular-words.tsv';
import { inflect } from '../inflect.js';
import { readIrregularWords } from '../irregular-words.js';
import { formIn, slotOf } from '../slots.js';
import { spellFinalLetter, withoutFinalForms } from '../spelling.js';
import type { Form, Paradigm, PrefixBit } from '../types.js';
import { entryOf, formsOfTemplate, GUESS_OPTIONS, keepingHints, type Match, matchesOf } from './matches.js';
import { NAME, PLACEHOLDERS, STEM, type Template } from './templates.js';

/** Whether the dictionary has a form, and takes with it every prefix that provides the bit. */
export type FormTest = (form: string, needs: PrefixBit) => boolean;

/** A paradigm that the dictionary contains, cut down to the parts that it has. */
interface Contained {
  readonly forms: readonly Form[];
  /** Larger paradigms and commoner kinds of line are better evidence. */
  readonly strength: number;
}

const MOST_REMEMBERED = 50_000;
/** Above that of any guessed kind of line. */
const IRREGULAR_WEIGHT = 1e6;
const LONGEST_FORM = 40;
const PAST_ONLY = ',אין_בינוני,אין_עתיד,אין_ציווי,אין_מקור';
const NO_POSSESSIVES = ',אין_כינויים';

let irregulars: Map<string, Paradigm[]> | undefined;

function irregularParadigms(form: string): Paradigm[] {
  if (!irregulars) {
    irregulars = new Map();
    for (const { entry } of readIrregularWords(irregularTable)) {
      const [paradigm] = inflect(entry, GUESS_OPTIONS);
      for (const word of new Set(paradigm.forms.map((each) => each.word))) {
        irregulars.set(word, [...(irregulars.get(word) ?? []), paradigm]);
      }
    }
  }
  return irregulars.get(form) ?? [];
}

/** A verb may lack whole tenses, but not its past, and not both its present and its future. */
function tensesPresent({ forms }: Paradigm, has: FormTest): Form[] {
  const missing = new Set<string | undefined>();
  for (const { word, needs, features } of forms) {
    if (needs === 'B' || missing.has(features.tense) || has(word, needs)) continue;
    if (features.tense === 'past') return [];
    missing.add(features.tense);
  }
  if (missing.size > 2 || missing.has('present')) return [];
  return forms.filter(({ word, needs, features }) => !missing.has(features.tense) && has(word, needs));
}

/** Gives a function from a form, without prefixes, to its readings. */
export function readingInferrer(has: FormTest): (form: string) => Form[] {
  const byLine = new Map<string, Contained | undefined>();
  const byForm = new Map<string, Contained[]>();

  /** A stated fact needs no whole paradigm to confirm it. */
  function containIrregular({ forms }: Paradigm): Contained | undefined {
    const present = forms.filter(({ word, needs }) => has(word, needs));
    return present.length > 1
      ? { forms: present, strength: present.length / 4 + Math.log(IRREGULAR_WEIGHT) }
      : undefined;
  }

  function contain(paradigm: Paradigm | undefined, weight: number): Contained | undefined {
    if (!paradigm) return undefined;
    const isWhole = (): boolean => paradigm.forms.every(({ word, needs }) => has(word, needs));
    const forms = paradigm.pos === 'verb' ? tensesPresent(paradigm, has) : isWhole() ? paradigm.forms : [];
    const size = new Set(forms.map(({ word }) => word)).size;
    // Any word at all is a whole paradigm of one form, which therefore shows nothing.
    return size > 1 ? { forms, strength: size / 4 + Math.log(weight) } : undefined;
  }

  function containLine(
    word: string,
    hints: string,
    { pos, weight, loanWeight }: Template,
  ): Contained | undefined {
    const line = `${word} ${hints}`;
    if (!byLine.has(line)) {
      const paradigmWith = (more: string): Paradigm | undefined =>
        inflect(entryOf(word, hints + more), GUESS_OPTIONS).at(0);
      // Most lines fail on a few forms, which are quicker to generate alone.
      const fewer =
        pos === 'verb' ? PAST_ONLY : pos === 'noun' && !hints.includes(NO_POSSESSIVES) ? NO_POSSESSIVES : '';
      const mayHold = fewer === '' || paradigmWith(fewer)?.forms.every((form) => has(form.word, form.needs));
      byLine.set(line, mayHold ? contain(paradigmWith(''), weight + loanWeight) : undefined);
    }
    return byLine.get(line);
  }

  function containing(form: string): Contained[] {
    let found = byForm.get(form);
    if (found) return found;
    const all = irregularParadigms(form).map(containIrregular);
    for (const match of matchesOf(form)) {
      const { template, word } = match;
      if (template === NAME) continue;
      for (const each of [template, ...template.variants]) {
        for (const extra of each.pos === 'verb' ? keepingHints(word, each.hints) : ['']) {
          if (extra || mayExist(each, match, has)) all.push(containLine(word, each.hints + extra, each));
        }
      }
    }
    found = [...new Set(all)].filter(
      (each): each is Contained => !!each?.forms.some(({ word }) => word === form),
    );
    byForm.set(form, found);
    return found;
  }

  /** `rivals` mostly have the same forms, and asking them first spares a search from each. */
  function isRedundant({ forms, strength }: Contained, rivals: readonly Contained[]): boolean {
    return forms.every(({ word, needs }) => {
      const isCoveredBy = (other: Contained): boolean =>
        other.strength > strength &&
        other.forms.some((form) => form.word === word && covers(form.needs, needs));
      return rivals.some(isCoveredBy) || containing(word).some(isCoveredBy);
    });
  }

  return (form) => {
    if (form.length > LONGEST_FORM) return [];
    if (byLine.size > MOST_REMEMBERED) for (const memory of [byLine, byForm]) memory.clear();
    const readings = containing(form)
      .filter((paradigm, _, rivals) => !isRedundant(paradigm, rivals))
      .sort((a, b) => b.strength - a.strength)
      .flatMap(({ forms }) => forms)
      .filter(({ word }) => word === form);
    return [
      ...new Map(
        readings.map((each) => [`${each.lemma} ${each.tags} ${each.features.binyan}`, each]),
      ).values(),
      ...leftOver(form, readings, has),
    ];
  };
}

/** A form of a template: its letters, with the place in the root of each radical. */
interface FirstForm {
  readonly pattern: string;
  readonly signs: readonly (string | number)[];
  readonly needs: PrefixBit;
}

const firstFormsOf = new Map<Template, FirstForm[]>();

function firstForms(template: Template): FirstForm[] {
  let forms = firstFormsOf.get(template);
  if (!forms) {
    forms = [...formsOfTemplate(template)].slice(0, 2).map(([pattern, [{ needs }]]) => ({
      pattern,
      signs: [...pattern].map((sign) => (PLACEHOLDERS.includes(sign) ? template.word.indexOf(sign) : sign)),
      needs,
    }));
    firstFormsOf.set(template, forms);
  }
  return forms;
}

/** Most matches are wrong, and a look for their first two forms spares generating them. */
function mayExist(template: Template, { word, stem }: Match, has: FormTest): boolean {
  const root = withoutFinalForms(word);
  for (const { pattern, signs, needs } of firstForms(template)) {
    let letters = '';
    if (template.ending !== undefined) letters = stem + pattern.slice(STEM.length);
    else for (const sign of signs) letters += typeof sign === 'number' ? root[sign] : sign;
    const spelt = spellFinalLetter(letters);
    if (!has(spelt, needs) && (spelt === letters || !has(letters, needs))) return false;
  }
  return true;
}

/** Each bit's prefixes include those of the bits listed for it. */
const WIDER_THAN: Readonly<Record<PrefixBit, readonly PrefixBit[]>> = {
  MISC: ['NONDEF', 'VERB', 'IMPER', 'L', 'B'],
  NONDEF: ['VERB', 'IMPER', 'L', 'B'],
  VERB: ['IMPER'],
  L: ['B'],
  IMPER: [],
  B: [],
};

const covers = (wide: PrefixBit, narrow: PrefixBit): boolean =>
  wide === narrow || WIDER_THAN[wide].includes(narrow);

/** A word that takes prefixes which no paradigm explains stands alone: a particle, a loanword or a name. */
function leftOver(form: string, readings: readonly Form[], has: FormTest): Form[] {
  const needs = (['MISC', 'NONDEF', 'VERB'] as const).find((bit) => has(form, bit));
  if (!needs || readings.some((reading) => covers(reading.needs, needs))) return [];
  // A finite verb and an infinitive together take the prefixes of a name.
  if (needs === 'NONDEF' && readings.some(({ features }) => features.tense === 'infinitive')) return [];
  return [formIn(needs === 'NONDEF' ? slotOf('ע,פרטי') : slotOf(needs === 'VERB' ? 'פ' : ''), form, form)];
}
