// Verbs: for each binyan that an entry names, stems (verb-stems.ts) meet endings (verb-endings.ts).
import { BINYAN_HINTS } from './hints.js';
import { inflectNoun } from './noun.js';
import { type Cell, spellParadigm } from './paradigm.js';
import { type Root, rootOf } from './root.js';
import { slotOf, suffixedSlot } from './slots.js';
import { type Skeleton, spellKeepingVav } from './spelling.js';
import type { Binyan, Entry, InflectOptions, Paradigm, Slot, SpellingStandard } from './types.js';
import {
  FUTURE,
  IMPERATIVE,
  INFINITIVE_SUBJECTS,
  NOMINAL_OBJECTS,
  NOMINAL_OBJECTS_AFTER_E,
  PAST,
  type Person,
  PLURAL_OBJECTS,
  type Suffixes,
} from './verb-endings.js';
import { type Stem, type Stems, stemsOf } from './verb-stems.js';

/** One binyan of one entry, while its cells are gathered. */
interface Verb {
  readonly root: Root;
  readonly binyan: Binyan;
  readonly hints: Entry['hints'];
  readonly stems: Stems;
  readonly transitive: boolean;
  readonly cells: Cell[];
}

const NO_PASSIVE_PARTICIPLE = ['אין_פעול', 'אין_בינוני', 'נסתר'];

export function inflectVerb(entry: Entry, options: Required<InflectOptions>): Paradigm[] {
  const { hints } = entry;
  const paradigms: Paradigm[] = [];
  const nouns = new Set<string>();
  const binyanim = binyanimOf(hints);
  for (const [binyan, transitive] of binyanim) {
    const root = rootOf(entry, binyan);
    const stems = stemsOf(root, binyan, hints);
    const verb = { root, binyan, hints, stems, transitive: transitive && options.objectSuffixes, cells: [] };
    paradigms.push(conjugate(verb, options.standard));
    if (options.verbalNouns && hasVerbalNoun(verb) && stems.verbalNoun)
      nouns.add(verbalNounLine(verb, stems.verbalNoun));
  }
  if (hints.has('פעול') || (binyanim.has('paal') && !NO_PASSIVE_PARTICIPLE.some((hint) => hints.has(hint)))) {
    const root = rootOf(entry, 'paal');
    if (root.shape !== 'hollow') paradigms.push(passiveParticiple(root, options.standard));
  }
  for (const line of nouns) paradigms.push(verbalNoun(line, options.standard));
  return paradigms.filter(({ forms }) => forms.length > 0);
}

/** Each binyan that the hints name, and whether it is transitive. */
function binyanimOf(hints: Entry['hints']): Map<Binyan, boolean> {
  const binyanim = new Map<Binyan, boolean>();
  for (const [hint, binyan] of BINYAN_HINTS) {
    const transitive = hints.has(`${hint}+`);
    if (transitive || hints.has(hint)) binyanim.set(binyan, transitive || binyanim.get(binyan) === true);
  }
  return binyanim;
}

function conjugate(verb: Verb, standard: SpellingStandard): Paradigm {
  const { hints, stems } = verb;
  if (!hints.has('אין_עבר')) addPast(verb);
  if (!hints.has('אין_מקור') && stems.infinitive) addInfinitive(verb, stems.infinitive);
  if (!hints.has('אין_ציווי') && stems.imperative) {
    for (const person of IMPERATIVE) addPerson(verb, 'ציווי', person, stems.imperative);
  }
  if (!hints.has('אין_עתיד')) {
    for (const person of FUTURE) {
      addPerson(verb, 'עתיד', person, person.subject === 'אני' ? stems.futureOfI : stems.future);
    }
  }
  if (!hints.has('אין_בינוני')) addParticiple(verb);
  return spellParadigm('verb', verb.cells, standard, stems.past.bare);
}

function addPast(verb: Verb): void {
  const { past, pastOfShe } = verb.stems;
  for (const person of PAST) {
    const stem = person.subject === 'היא' ? { ...past, vowel: pastOfShe } : past;
    addPerson(verb, 'עבר', person, stem);
    if (verb.binyan === 'hitpael' && verb.hints.has('גם_נת')) {
      const [slot, form] = verb.cells[verb.cells.length - 1];
      verb.cells.push([slot, `נ${form.slice(1)}`]);
    }
  }
}

/** A last tav or nun is written once with an ending that starts the same: karatti, shakhannu. */
function join({ root, hints }: Verb, stem: Skeleton, ending: Skeleton): Skeleton {
  const last = stem.at(-1);
  // Natan alone also gives its last nun up to a tav: natatti.
  const isNatan = last === 'נ' && root.first + root.middle === 'נת' && ending[0] === 'ת';
  const merges = last === ending[0] && (last === 'נ' || (last === 'ת' && !hints.has('שמור_ל')));
  return (merges || isNatan ? stem.slice(0, -1) : stem) + ending;
}

const personTags = new Map<Person, string>();

/** Each person belongs to one tense. Its tags are built once, since a new string is slow to look up. */
function tagsOf(tense: string, person: Person): string {
  if (!personTags.has(person)) personTags.set(person, `פ,${tense},${person.subject}`);
  return personTags.get(person)!;
}

function addPerson(verb: Verb, tense: string, person: Person, stem: Stem): void {
  const { prefix = '', ending, link } = person;
  const tags = tagsOf(tense, person);
  const base = prefix + stem[person.stem];
  const beforeConsonant = person.stem === 'consonant';
  add(verb, tags, beforeConsonant ? join(verb, base, ending) : base + ending);
  if (!verb.transitive) return;
  let bound = beforeConsonant ? join(verb, base, link) : prefix + stem.vowel + link;
  if (ending === '' && stem.beforeObject) bound = stem.beforeObject;
  // Banta has its tav already.
  if (ending === 'ה' && verb.root.weakLast) bound = base;
  // After a consonantal vav, -o could not be told from the -u of "they".
  const objects = bound.endsWith('w')
    ? person.objects.filter(([, suffix]) => suffix !== 'ו')
    : person.objects;
  addSuffixed(verb, tags, bound, objects);
}

function addInfinitive(verb: Verb, stem: Stem): void {
  const { hints, binyan } = verb;
  const stems = [stem];
  // The he may drop after a preposition: lehanot.
  if (binyan === 'nifal' && hints.has('גם_ליהנות')) {
    stems.push({ ...stem, bare: stem.bare.slice(1), vowel: stem.vowel.slice(1) });
  }
  const losesNun = binyan === 'paal' && hints.has('מקור_אבד_פנ');
  // The nun merges only after lamed: littol, but bintol.
  if (losesNun) add(verb, 'פ,מקור', `לי${stem.bare.slice(1)}`);
  for (const { bare, vowel } of stems) {
    add(verb, 'פ,מקור', bare, losesNun ? 'B' : 'L');
    if (verb.transitive) addSuffixed(verb, 'פ,מקור', vowel, NOMINAL_OBJECTS, 'L');
    // With an object in the same letters, only "my" needs a form of its own.
    addSuffixed(verb, 'פ,מקור', vowel, INFINITIVE_SUBJECTS.slice(0, verb.transitive ? 1 : undefined), 'B');
  }
}

function addParticiple(verb: Verb): void {
  const { participle, feminines } = verb.stems;
  const { bare, vowel } = participle;
  const addStates = (tags: string, forms: [Skeleton, Skeleton, Skeleton], objects: Suffixes): void => {
    const [absolute, construct, bound] = forms;
    add(verb, tags, absolute);
    if (verb.transitive) addSuffixed(verb, tags, bound, objects);
    add(verb, `${tags},סמיכות`, construct);
  };
  const objects = verb.root.weakLast ? NOMINAL_OBJECTS_AFTER_E : NOMINAL_OBJECTS;
  addStates('פ,הווה,יחיד,ז', [bare, bare, vowel], objects);
  feminines.forEach((feminine, index) => {
    const construct = feminine.replace(/ה$/, 'ת');
    addStates('פ,הווה,יחיד,נ', [feminine, construct, construct], index === 0 ? NOMINAL_OBJECTS : []);
  });
  addStates('פ,הווה,רבים,ז', [`${vowel}ימ`, `${vowel}י`, vowel], PLURAL_OBJECTS);
  addStates('פ,הווה,רבים,נ', [`${vowel}ות`, `${vowel}ות`, `${vowel}ות`], PLURAL_OBJECTS);
}

function add({ cells, binyan }: Verb, tags: string, form: Skeleton, mark?: 'L' | 'B'): void {
  cells.push([slotOf(tags, { binyan, mark }), form]);
}

function addSuffixed(verb: Verb, tags: string, bound: Skeleton, suffixes: Suffixes, mark?: 'L' | 'B'): void {
  const slot = slotOf(tags, { binyan: verb.binyan, mark });
  for (const [pronoun, suffix] of suffixes) verb.cells.push([suffixedSlot(slot, pronoun), bound + suffix]);
}

const PASSIVE_PARTICIPLE: readonly (readonly [Slot, Skeleton])[] = [
  [slotOf('ת,יחיד,ז'), ''],
  [slotOf('ת,יחיד,ז,סמיכות'), ''],
  [slotOf('ת,יחיד,נ'), 'ה'],
  [slotOf('ת,יחיד,נ,סמיכות'), 'ת'],
  [slotOf('ת,רבים,ז'), 'ימ'],
  [slotOf('ת,רבים,ז,סמיכות'), 'י'],
  [slotOf('ת,רבים,נ'), 'ות'],
  [slotOf('ת,רבים,נ,סמיכות'), 'ות'],
];

/** Shamur, banuy: an adjective. */
function passiveParticiple({ first, middle, last, weakLast }: Root, standard: SpellingStandard): Paradigm {
  const stem = `${first}${middle}ו${weakLast ? 'y' : last}`;
  const cells = PASSIVE_PARTICIPLE.map(([slot, ending]): Cell => [slot, stem + ending]);
  return spellParadigm('adjective', cells, standard);
}

/** A past form does not show the pattern of the noun, except in the binyanim that just add -ut or -a to it. */
function hasVerbalNoun({ hints, binyan }: Verb): boolean {
  if (hints.has('שם_פעולה=')) return true;
  return !hints.has('אין_שם_פעולה') && !(hints.has('נסתר') && (binyan === 'paal' || binyan === 'piel'));
}

/** The noun's own lexicon line. A root's tav must not be taken for the ending -ut: ivvut, ivvutim. */
function verbalNounLine({ hints, binyan }: Verb, skeleton: Skeleton): string {
  const word = hints.get('שם_פעולה=') ?? spellKeepingVav(skeleton);
  return binyan === 'piel' && word.endsWith('ת') ? `${word} ע,ים` : `${word} ע`;
}

function verbalNoun(line: string, standard: SpellingStandard): Paradigm {
  const [word, written] = line.split(' ');
  const hints = new Map(written.endsWith('ים') ? [['ים', '']] : []);
  return { ...inflectNoun({ word, pos: 'noun', hints, text: line }, standard), derivedLine: line };
}
