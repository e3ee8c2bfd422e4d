// What the dictionary's known words say about a line. A missing entry is rarely a stranger: its base word is
// often known by another reading, or is built on a known word.
import { spellFinalLetter } from '../spelling.js';
import type { Lead } from './leads.js';
import { formsOfTemplate } from './matches.js';
import { NAME, STEM, type Template } from './templates.js';

/** What is known beyond the unknown words themselves. */
export interface Surroundings {
  /** Whether the dictionary accepts a word. */
  readonly isKnown?: (word: string) => boolean;
  /** How often the corpus has a word, known or not. */
  readonly countOf?: (word: string) => number;
}

/** The least chance that a known word has as a stem, and a known root as a root, however odd its letters. */
const KNOWN_STEM = 2e-6;
const KNOWN_ROOT = 1e-4;
/** Only forms with this share of a paradigm's uses are looked up. */
const COMMON_SHARE = 0.025;

const commonFormsOf = new Map<Template, { suffix: string; share: number }[]>();

function commonForms(template: Template): { suffix: string; share: number }[] {
  let forms = commonFormsOf.get(template);
  if (!forms) {
    forms = Array.from(formsOfTemplate(template), ([form, uses]) => ({
      suffix: form.slice(STEM.length),
      share: uses.reduce((sum, { share }) => sum + share, 0),
    })).filter(({ share }) => share >= COMMON_SHARE);
    commonFormsOf.set(template, forms);
  }
  return forms;
}

/**
 * Gives a function that says by how much the surroundings lower the cost of a line. `sightings` is the number
 * of its words, and a little more for repeats.
 */
export function supportFrom({ isKnown, countOf }: Surroundings): (lead: Lead, sightings: number) => number {
  if (!isKnown) return () => 0;
  const verdicts = new Map<string, boolean>();
  /** Known as it stands, not as a prefix and a shorter word. No other prefix can follow bet and kaf. */
  const isForm = (word: string): boolean => {
    let verdict = verdicts.get(word);
    if (verdict === undefined) {
      verdict =
        isKnown(word) && (!/^[ובכלמשה]/.test(word) || !isKnown(word.slice(1)) || isKnown(`בכ${word}`));
      verdicts.set(word, verdict);
    }
    return verdict;
  };

  return ({ match: { template, word, stem }, entryCost }, sightings) => {
    if (template === NAME) return 0;
    let floor = 0;
    if (template.pos !== 'verb') {
      if (isForm(word)) floor += KNOWN_STEM;
      // A known word with -i is an adjective.
      const isDerived = template.ending && (template.ending !== 'י' || template.pos === 'adjective');
      if (isDerived && isForm(spellFinalLetter(stem))) floor += KNOWN_STEM;
      // The dictionary often has the adjective of a noun that it lacks.
      const base = template.ending === 'ות' || template.ending === 'ת' ? word : stem;
      if (template.pos === 'noun' && base.length > 2 && isForm(`${base}יים`)) floor += KNOWN_STEM;
    } else if (stem.length === 3) {
      const pasts = [`${stem}תי`, `${stem[0]}י${stem.slice(1)}תי`, `ה${stem}תי`];
      if (pasts.some(isForm)) floor = KNOWN_ROOT;
    }
    const support = Math.log1p(((floor * template.weight) / 10000) * Math.exp(entryCost));
    if (template.ending === undefined) return support;
    let known = 0;
    let attested = 0;
    for (const { suffix, share } of commonForms(template)) {
      const form = spellFinalLetter(stem + suffix);
      if (!isForm(form)) continue;
      known += share;
      if (countOf && countOf(form) + countOf(`ה${form}`) > 0) attested += share;
    }
    // A known form could not have been among the unknown words, so the others were that much likelier.
    const censored = -sightings * Math.log(1 - 0.9 * known);
    // An adjective is often spelt as a known noun or participle by chance, so for it this says less.
    return support + (2 * attested + censored) * (template.pos === 'adjective' ? 0.5 : 1);
  };
}
