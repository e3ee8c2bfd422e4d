// What a word says for each line that might explain it. Costs are negative natural logarithms of chances.
import { withoutFinalForms } from '../spelling.js';
import type { PartOfSpeech } from '../types.js';
import { prefixChance } from './frequencies.js';
import { type Match, matchesOf, type Use } from './matches.js';
import { NAME, type Template } from './templates.js';
import { loanwordChance, radicalChance, stemChances } from './word-shapes.js';

/** A way to cut a word into a prefix and a form, with the names of the bits that the prefix provides. */
export interface WordSplit {
  readonly prefix: string;
  readonly stem: string;
  readonly provides: readonly string[];
  /** The share of all names that are spelt as the stem is, if the caller knows better than its letters say. */
  readonly nameChance?: number;
  /** The same for loanwords. It is averaged with what the letters say. */
  readonly loanChance?: number;
}

export interface AttestedWord {
  readonly word: string;
  readonly count: number;
  /** Every legal split, the one with no prefix included. */
  readonly splits: readonly WordSplit[];
}

export interface Lead {
  readonly match: Match;
  readonly split: WordSplit;
  /** The cost of the line, whichever words it explains. */
  readonly entryCost: number;
  /** The cost of this word, given the line. */
  readonly wordCost: number;
}

/** How hard to look for a word's lines. */
export interface Effort {
  /** Rarer forms, in uses for each 10,000 lines, are not tried. */
  readonly leastWeight: number;
  /** A lead this much dearer than the word's best is dropped. */
  readonly beam: number;
  /** Only lines of this part of speech. */
  readonly pos?: PartOfSpeech;
}

export const THOROUGH: Effort = { leastWeight: 0.1, beam: 12 };
export const EXHAUSTIVE: Effort = { leastWeight: 0.1, beam: 30 };
export const QUICK: Effort = { leastWeight: 8, beam: 4 };

/** A dictionary lacks adjectives and verbs less often than nouns. */
const MISSING = { noun: 1, adjective: 0.35, verb: 0.15 };

/** Lines that fit too easily: no plural is ever seen of most rare nouns, and two plurals are often two words. */
function easeOf({ hints, ending }: Template): number {
  // Any noun or name can make an adjective in -i, and that a noun in -ut, so these are often missing.
  if (hints === 'ת' && ending === 'י') return 2;
  if (hints === 'ע' && ending === 'ות') return 2.5;
  if (hints.startsWith('ע,ים,ות')) return 0.2;
  if (!/,(יחיד|אין_נטיות)/.test(hints) || ending === 'ו' || ending === 'י') return 1;
  return ending === 'ות' ? 0.7 : 0.2;
}

const shares = new Map<Template, number>();

function shareOf(template: Template): number {
  if (!shares.has(template)) shares.set(template, (MISSING[template.pos] * easeOf(template)) / 10000);
  return shares.get(template)!;
}

/** Base words that look like inflected or prefixed forms, and how much rarer than their letters that makes them. */
const ODD_NAMES: readonly (readonly [RegExp, number])[] = [
  [/^ה/, 0.14],
  [/(?:ים|ות|ית|יו|יהם|יהן|תו|תם)$/, 0.4],
  [/[ות]$/, 0.3],
  [/ים$/, 0.3],
];
const ODD_NOUNS: readonly (readonly [RegExp, number])[] = [
  [/^ה.*(?<!ה|ות)$/, 0.5],
  [/(?:ים|יית|[^ו]וה)$/, 0.04],
  [/(?:ו|תה)$/, 0.3],
];

/**
 * How much likelier its ending makes a line without a plural. Doctrines, elements and sciences have none. Most
 * other nouns that a corpus has only in the singular do have one, however often they occur.
 */
const NO_PLURAL: typeof ODD_NAMES = [
  [/...(?:זם|ינג|יום|טיקה)$/, 100],
  [/..(?:יקה|זציה|נומיה|פתיה|יטיס)$/, 10],
  [/[הת]$/, 0.15],
  [/./, 0.5],
];

/** The endings of borrowed words for people, which have a feminine in -it and are no nationalities. */
const PERSON = /..(?:יסט|לוג|ניק|סקסואל|קרט|פוב)$/;

/** By hints and ending. Their adjectives in -i are as common as they are. */
const PERSON_FACTORS: Readonly<Record<string, number>> = { 'ת,נקבה_ית': 20, תי: 20, 'ת,עם,ארץ=י': 0.05 };

function oddness(word: string, table: typeof ODD_NAMES): number {
  let factor = 1;
  for (const [pattern, share] of table) if (pattern.test(word)) factor *= share;
  return factor;
}

export function wordChance(uses: readonly Use[], { prefix, provides }: WordSplit): number {
  let chance = 0;
  for (const { needs, habit, share } of uses) {
    if (provides.includes(needs)) chance += share * prefixChance(prefix, habit);
  }
  return chance;
}

export function entryChance(template: Template, { word, stem }: Match, split: WordSplit): number {
  const { family, weight, loanWeight } = template;
  // Gershayim stand before an acronym's last letter, which is therefore no ending.
  if (word.endsWith('"')) return 0;
  let chance = weight;
  if (template === NAME)
    chance = loanWeight * (split.nameChance ?? loanwordChance(stem) * oddness(word, ODD_NAMES));
  else if (family) {
    const { native, loan } = chancesOf(stem, family);
    // Only a loanword ends in a plain pe, and most loanwords in p do, but not those in -sof and -graf.
    const [nativeShare, loanShare] = word.endsWith('פ')
      ? [0, /(?:סו|גר)פ$/.test(word) ? 0.02 : 1]
      : word.endsWith('ף')
        ? [1, 0.2]
        : [1, 1];
    chance = native * nativeShare * weight + loan * loanShare * loanWeight * loanFactorOf(split);
    if (template.pos === 'noun' && (word[0] === 'ה' || 'םתהו'.includes(word[word.length - 1])))
      chance *= oddness(word, ODD_NOUNS);
    if (template.lacksPlural) chance *= NO_PLURAL.find(([ending]) => ending.test(word))?.[1] ?? 1;
    if (template.pos === 'adjective' && PERSON.test(stem))
      chance *= PERSON_FACTORS[template.hints + template.ending] ?? 1;
    // A first vav is doubled only after a prefix, and an adjective in -i seldom has a yod or the ts of -tsya before it.
    if (word.startsWith('וו') || (template.pos === 'adjective' && /יי$|...צי$/.test(word))) chance *= 0.03;
  } else for (let at = 0; at < stem.length; at++) chance *= radicalChance(stem, at);
  return chance * shareOf(template);
}

let weighed = { split: undefined as WordSplit | undefined, factor: 1 };

function loanFactorOf(split: WordSplit): number {
  const { stem, loanChance } = split;
  if (loanChance === undefined) return 1;
  if (weighed.split !== split)
    weighed = { split, factor: Math.sqrt(loanChance / loanwordChance(withoutFinalForms(stem))) };
  return weighed.factor;
}

let latest = { stem: '', family: '', chances: { native: 0, loan: 0 } };

/** Templates of one family come in a row, so remembering one answer saves most of the work. */
const chancesOf: typeof stemChances = (stem, family) => {
  if (latest.stem !== stem || latest.family !== family)
    latest = { stem, family, chances: stemChances(stem, family) };
  return latest.chances;
};

export function leadsOf({ splits }: AttestedWord, { leastWeight, beam, pos }: Effort): Lead[] {
  const leads: Lead[] = [];
  let best = Infinity;
  for (const split of splits) {
    if (split.stem.length < 2 || !/^[א-ת][א-ת'"]{0,39}$/.test(split.stem)) continue;
    for (const match of matchesOf(split.stem, leastWeight)) {
      if (pos && match.template.pos !== pos) continue;
      const wordCost = -Math.log(wordChance(match.uses, split));
      if (wordCost === Infinity) continue;
      const entryCost = -Math.log(entryChance(match.template, match, split));
      if (!(wordCost + entryCost < best + beam)) continue;
      best = Math.min(best, wordCost + entryCost);
      leads.push({ match, split, entryCost, wordCost });
    }
  }
  return leads.filter(({ entryCost, wordCost }) => entryCost + wordCost < best + beam);
}

/** How much a lopsided spread of counts weighs. Words come in bursts, so it grows only with their logarithm. */
const BURST = { alone: 0.3, inGroup: 0.5 };

/**
 * What each word adds to the cost of a group: its own cost, and more if it has a larger share of the
 * group's count than it should. That excess is how forms that were expected, but not seen, count against a line.
 */
export function memberCost(wordCost: number, count: number, total: number): number {
  const share = count / total;
  return (
    wordCost +
    (share === 1 ? BURST.alone : BURST.inGroup) * Math.log(total) * share * (wordCost + Math.log(share))
  );
}
