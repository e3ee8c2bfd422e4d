// The generator, backwards: from a form to the lines that might give it. A match is a lead, not a proof,
// since a placeholder may have matched a letter that has rules of its own; `entryOf` and `inflect` prove it.
import { inflect } from '../inflect.js';
import { parseEntry } from '../lexicon-reader.js';
import { spellFinalLetter, withoutFinalForms } from '../spelling.js';
import type { Entry, Form, Paradigm, PrefixBit } from '../types.js';
import { ADJECTIVE_CONSTRUCT, type PrefixHabit, prefixHabit, slotWeight } from './frequencies.js';
import { ANY_LETTER, ANY_STEM, PatternTrie } from './pattern-trie.js';
import { allTemplates, NAME, PLACEHOLDERS, STEM, type Template } from './templates.js';

/** One of the slots that a form fills, with its share of the paradigm's uses. */
export interface Use {
  readonly needs: PrefixBit;
  readonly habit: PrefixHabit;
  readonly share: number;
}

export interface Match {
  readonly template: Template;
  /** The base word or root, as a line would have it. */
  readonly word: string;
  /** The letters that the placeholders stand for, without final forms. */
  readonly stem: string;
  readonly uses: readonly Use[];
}

interface FormPattern {
  readonly template: Template;
  /** The form, in placeholders. */
  readonly form: string;
  readonly uses: readonly Use[];
}

/** Longest first. A word belongs to the first that it ends in. */
const ENDINGS = /(?:ווה|ייה|יה|יות|ית|ות|אי|וי|[הוית])$/;
const OPENS_AN_ENDING = 'אהוית';
const PLACEHOLDER = new RegExp(`[${PLACEHOLDERS}]`, 'g');

export const GUESS_OPTIONS = { objectSuffixes: false, verbalNouns: false };

/** Each distinct form of a paradigm, with its uses. */
export function usesByForm({ forms, pos }: Paradigm): Map<string, Use[]> {
  const weightOf = (form: Form): number =>
    slotWeight(form) * (pos === 'adjective' && form.features.state ? ADJECTIVE_CONSTRUCT : 1);
  const total = forms.reduce((sum, form) => sum + weightOf(form), 0);
  const uses = new Map<string, Use[]>();
  for (const form of forms) {
    const use = { needs: form.needs, habit: prefixHabit(form), share: weightOf(form) / total };
    uses.set(form.word, [...(uses.get(form.word) ?? []), use]);
  }
  return uses;
}

const templateUses = new Map<Template, Map<string, Use[]>>();

/** A template's forms, in placeholders and without final letters. */
export function formsOfTemplate(template: Template): Map<string, Use[]> {
  let uses = templateUses.get(template);
  if (!uses) {
    const [paradigm] = inflect(entryOf(template.word, template.hints), GUESS_OPTIONS);
    uses = new Map(Array.from(usesByForm(paradigm), ([form, list]) => [withoutFinalForms(form), list]));
    templateUses.set(template, uses);
  }
  return uses;
}

const tries = new Map<number, PatternTrie<FormPattern>>();

function indexTemplates(leastWeight: number): PatternTrie<FormPattern> {
  const trie = new PatternTrie<FormPattern>();
  for (const template of allTemplates()) {
    for (const [form, uses] of formsOfTemplate(template)) {
      const pattern =
        template.ending === undefined ? form.replace(PLACEHOLDER, ANY_LETTER) : form.replace(STEM, ANY_STEM);
      const share = uses.reduce((sum, use) => sum + use.share, 0);
      const weight = share * Math.max(template.weight, template.loanWeight);
      if (weight >= leastWeight) trie.add(pattern, { template, form, uses });
    }
  }
  tries.set(leastWeight, trie);
  return trie;
}

/** `leastWeight` leaves out the rare forms of rare kinds of line, which are most of the matches. */
export function matchesOf(form: string, leastWeight = 0): Match[] {
  const plain = withoutFinalForms(form);
  const matches: Match[] = [];
  for (const pattern of (tries.get(leastWeight) ?? indexTemplates(leastWeight)).find(plain)) {
    if (pattern.template.ending === undefined) matchRadicals(plain, pattern, matches);
    else matchStem(form, plain, pattern, matches);
  }
  return matches;
}

function matchStem(form: string, plain: string, pattern: FormPattern, matches: Match[]): void {
  const { template, uses } = pattern;
  const { ending = '' } = template;
  const stem = plain.slice(0, plain.length - pattern.form.length + STEM.length);
  if (template !== NAME && OPENS_AN_ENDING.includes(stem[stem.length - 1])) {
    if ((ENDINGS.exec(stem.slice(-2) + ending)?.[0] ?? '') !== ending) return;
  }
  if (ending) matches.push({ template, word: stem + ending, stem, uses });
  else if (stem.length === form.length) matches.push({ template, word: form, stem, uses });
  else {
    matches.push({ template, word: spellFinalLetter(stem), stem, uses });
    // A borrowed p keeps its plain shape at the end of a word, as in jeep.
    if (stem.endsWith('פ')) matches.push({ template, word: stem, stem, uses });
  }
}

function matchRadicals(plain: string, { template, form, uses }: FormPattern, matches: Match[]): void {
  let word = '';
  let stem = '';
  for (const sign of template.word) {
    const at = PLACEHOLDERS.includes(sign) ? form.indexOf(sign) : -1;
    if (at < 0) {
      word += sign;
      continue;
    }
    const letter = plain[at];
    if (letter !== plain[form.lastIndexOf(sign)] || letter < 'א' || letter === 'ו' || letter === 'י') return;
    if (!word.endsWith(letter) || template.word.indexOf(sign) === word.length) stem += letter;
    word += letter;
  }
  matches.push({ template, word: spellFinalLetter(word), stem, uses });
}

const parsedHints = new Map<string, Entry>();

/** The entry of a word with a template's hints, which are parsed only once. */
export function entryOf(word: string, hints: string): Entry {
  let model = parsedHints.get(hints);
  if (!model) parsedHints.set(hints, (model = parseEntry(`${PLACEHOLDERS} ${hints}`)));
  return { word, pos: model.pos, hints: model.hints, text: `${word} ${hints}` };
}

/** No hint, then each that keeps a letter of this root which the rules would merge or drop. */
export function keepingHints(root: string, hints: string): string[] {
  const [first, middle, last] = withoutFinalForms(root);
  return [
    '',
    ...(root.length === 3 && middle === last ? [',שמור_עע'] : []),
    ...(first === 'נ' && /קל|נפ|הפ|הו/.test(hints) ? [',שמור_פנ'] : []),
    ...('דטת'.includes(first) && hints.includes('הת') ? [',שמור_פד'] : []),
    ...(last === 'ה' && root.length === 3 ? [',שמור_מפיק'] : []),
  ];
}
