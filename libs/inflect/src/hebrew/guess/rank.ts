// Ranks the lines for one group of words, and proves the best by running the generator forwards.
import { inflect } from '../inflect.js';
import { withoutFinalForms } from '../spelling.js';
import type { PartOfSpeech } from '../types.js';
import {
  type AttestedWord,
  type Effort,
  entryChance,
  type Lead,
  leadsOf,
  memberCost,
  QUICK,
  wordChance,
} from './leads.js';
import { entryOf, formsOfTemplate, GUESS_OPTIONS, keepingHints } from './matches.js';
import { supportFrom, type Surroundings } from './surroundings.js';
import { NAME, STEM, type Template } from './templates.js';

export interface GuessMember {
  readonly word: string;
  readonly prefix: string;
  /** The form, without its prefix. */
  readonly stem: string;
  readonly count: number;
}

/** One missing entry. */
export interface Guess {
  /** The base word of the best line; for a verb, its past form. */
  readonly lemma: string;
  readonly pos: PartOfSpeech;
  /** The best line is that of a name. */
  readonly isName: boolean;
  /** Lexicon lines, best first. Each gives every member's word, the later ones perhaps with another prefix. */
  readonly entries: string[];
  /** The chance, among these words' possible lines, that the lemma is right. */
  readonly score: number;
  /** For each entry, the chance that its lemma and its plain forms are right: those without a possessive. */
  readonly confidences: number[];
  readonly count: number;
  readonly members: GuessMember[];
}

/** A line that might explain every word of a group, with its lead from each. */
interface Proposal {
  readonly template: Template;
  readonly leads: readonly Lead[];
  readonly cost: number;
  /** How much the dictionary's known words have lowered the cost. */
  readonly support: number;
}

const MOST_ENTRIES = 3;
const CONTEST_BEAM = 9;
/** Lines this much dearer than the best are not worth offering. */
const OFFER_BEAM = 5;

/** The leads that are in the running if the word is an entry's only one. */
export function contendersAmong(leads: readonly Lead[], count: number): Lead[] {
  const costs = leads.map(({ entryCost, wordCost }) => entryCost + memberCost(wordCost, count, count));
  const best = Math.min(...costs);
  return leads.filter((_, at) => costs[at] < best + CONTEST_BEAM);
}

export function rankLines(
  words: readonly AttestedWord[],
  surroundings: Surroundings,
  effort: Effort,
  leadsOfEach: readonly (readonly Lead[])[] = words.map((word) => leadsOf(word, effort)),
): Guess | undefined {
  const proposals = weighed(proposalsFor(words, leadsOfEach), words, effort === QUICK ? {} : surroundings);
  const { ranked, score } = byBaseWord(effort === QUICK ? proposals : withVariants(proposals, words));
  const mostEntries = effort === QUICK ? 1 : MOST_ENTRIES;
  let best: { proposal: Proposal; lemma: string } | undefined;
  const entries: string[] = [];
  const confidences: number[] = [];
  for (const proposal of ranked) {
    if (entries.length === mostEntries || (best && proposal.cost > best.proposal.cost + OFFER_BEAM)) break;
    const proof = prove(proposal);
    if (!proof || entries.includes(proof.line)) continue;
    best ??= { proposal, lemma: proof.lemma };
    entries.push(proof.line);
    confidences.push(confidenceOf(proposal, ranked));
  }
  if (!best) return undefined;
  const { template, leads } = best.proposal;
  const members = words.map(({ word, count }, at) => {
    const { prefix, stem } = leads[at].split;
    return { word, prefix, stem, count };
  });
  return {
    lemma: template.pos === 'verb' ? best.lemma : leads[0].match.word,
    pos: template.pos,
    isName: template === NAME,
    entries,
    score: score(best.proposal),
    confidences,
    count: totalOf(words),
    members,
  };
}

const totalOf = (words: readonly AttestedWord[]): number => words.reduce((sum, { count }) => sum + count, 0);

function proposalsFor(
  words: readonly AttestedWord[],
  [first, ...others]: readonly (readonly Lead[])[],
): Proposal[] {
  const total = totalOf(words);
  const proposals: Proposal[] = [];
  for (const lead of first) {
    const { template, word } = lead.match;
    const leads = [lead];
    let cost = lead.entryCost + memberCost(lead.wordCost, words[0].count, total);
    for (const candidates of others) {
      const same = candidates.find(({ match }) => match.template === template && match.word === word);
      if (!same) break;
      cost += memberCost(same.wordCost, words[leads.length].count, total);
      leads.push(same);
    }
    if (leads.length === words.length) proposals.push({ template, leads, cost, support: 0 });
  }
  return proposals;
}

/** Drops the lines that are out of the running, and lets the dictionary speak for the rest. */
function weighed(
  proposals: Proposal[],
  words: readonly AttestedWord[],
  surroundings: Surroundings,
): Proposal[] {
  const best = Math.min(...proposals.map(({ cost }) => cost));
  const supportOf = supportFrom(surroundings);
  const sightings = words.length + 0.4 * Math.log(totalOf(words));
  return proposals
    .filter(({ cost }) => cost < best + CONTEST_BEAM)
    .map(({ template, leads, cost }) => {
      const support = supportOf(leads[0], sightings);
      return { template, leads, cost: cost - support, support };
    });
}

/** A line with fewer forms fits better when the forms that it lacks were not seen. */
function withVariants(proposals: Proposal[], words: readonly AttestedWord[]): Proposal[] {
  const best = Math.min(...proposals.map(({ cost }) => cost));
  const contenders = proposals.filter(({ cost }) => cost < best + OFFER_BEAM);
  return proposals.concat(...contenders.map((proposal) => variantsOf(proposal, words)));
}

function variantsOf(proposal: Proposal, words: readonly AttestedWord[]): Proposal[] {
  const { template, leads } = proposal;
  const [{ match, entryCost }] = leads;
  const total = totalOf(words);
  const forms = leads.map(({ split }) => STEM + withoutFinalForms(split.stem.slice(match.stem.length)));
  const variants = template.variants.map((variant) => {
    let cost = proposal.cost - entryCost - Math.log(entryChance(variant, match, leads[0].split));
    // A known singular is no support for a line that has none.
    if (variant.hints.includes('אין_יחיד')) cost += proposal.support;
    leads.forEach(({ split, wordCost }, at) => {
      const uses = formsOfTemplate(variant).get(forms[at]);
      if (!uses) cost = Infinity;
      else {
        const { count } = words[at];
        cost +=
          memberCost(-Math.log(wordChance(uses, split)), count, total) - memberCost(wordCost, count, total);
      }
    });
    return { template: variant, leads, cost, support: 0 };
  });
  return variants.filter(({ cost }) => cost < Infinity);
}

/** Puts first the best line of the base word whose lines are together the likeliest. */
function byBaseWord(proposals: Proposal[]): { ranked: Proposal[]; score: (proposal: Proposal) => number } {
  const ranked = proposals.toSorted((a, b) => a.cost - b.cost);
  const baseOf = ({ leads }: Proposal): string => leads[0].match.word;
  const chances = new Map<string, number>();
  let total = 0;
  for (const proposal of ranked) {
    const chance = Math.exp(ranked[0].cost - proposal.cost);
    chances.set(baseOf(proposal), chance + (chances.get(baseOf(proposal)) ?? 0));
    total += chance;
  }
  const score = (proposal: Proposal): number => (chances.get(baseOf(proposal)) ?? 0) / total;
  let first = 0;
  ranked.forEach((proposal, at) => {
    if (score(proposal) > score(ranked[first])) first = at;
  });
  ranked.unshift(...ranked.splice(first, 1));
  return { ranked, score };
}

/** The costs take each clue as independent, which overstates their differences. */
const TEMPERING = 1.5;
/** The share of entries that no template gives, as with an irregular plural. */
const UNGUESSABLE = 0.08;

const plainHints = new Map<Template, string>();

function plainHintsOf(template: Template): string {
  if (!plainHints.has(template))
    plainHints.set(template, template.hints.replace(',אין_כינויים', '').replace('אין_נטיות', 'יחיד'));
  return plainHints.get(template)!;
}

function confidenceOf({ template, leads }: Proposal, all: readonly Proposal[]): number {
  let [alike, total] = [0, 0];
  for (const other of all) {
    const chance = Math.exp((all[0].cost - other.cost) / TEMPERING);
    total += chance;
    const isSameWord = other.leads[0].match.word === leads[0].match.word;
    if (isSameWord && plainHintsOf(other.template) === plainHintsOf(template)) alike += chance;
  }
  return ((1 - UNGUESSABLE) * alike) / total;
}

const TENSES_OF_HABIT = {
  finite: ',אין_עבר,אין_עתיד,אין_ציווי',
  present: ',אין_בינוני',
  infinitive: ',אין_מקור',
};

/** Most of a paradigm is possessives or other tenses, and few words need those to be generated. */
function leanHints({ pos, hints }: Template, leads: readonly Lead[]): string {
  if (pos === 'verb') {
    const habits = leads.flatMap(({ match }) => match.uses.map(({ habit }) => habit));
    const unneeded = Object.entries(TENSES_OF_HABIT).filter(([habit]) => !habits.includes(habit as never));
    return unneeded.map(([, restrictions]) => restrictions).join('');
  }
  const isPlain = leads.every(({ match }) => match.uses.some(({ habit }) => habit === 'noun'));
  return pos === 'noun' && isPlain && !hints.includes('אין_כינויים') ? ',אין_כינויים' : '';
}

/** No spelling rule touches a stem of these letters, which therefore inflects as the placeholders do. */
const PLAIN_STEM = /^(?!.*ווו|וו)[א-ת]+[^אהויפת'"]$/;
/** Patterns are matched without final letters, so a form may have one in the wrong place. */
const WELL_FORMED = /^[^ךםןףץ]*[^כמנפצ]$/;

const isAsTemplate = ({ match, split }: Lead): boolean =>
  PLAIN_STEM.test(match.stem) && WELL_FORMED.test(split.stem);

function prove({ template, leads }: Proposal): { line: string; lemma: string } | undefined {
  const { word } = leads[0].match;
  if (template.ending !== undefined && leads.every(isAsTemplate))
    return { line: `${word} ${template.hints}`, lemma: word };
  const lean = leanHints(template, leads);
  for (const extra of template.pos === 'verb' ? keepingHints(word, template.hints) : ['']) {
    const hints = template.hints + extra;
    for (const tried of lean && template.pos !== 'verb' ? [hints + lean, hints] : [hints + lean]) {
      const paradigm = inflect(entryOf(word, tried), GUESS_OPTIONS).at(0);
      const gives = ({ split: { stem, provides } }: Lead): boolean =>
        paradigm!.forms.some((form) => form.word === stem && provides.includes(form.needs));
      if (paradigm && leads.every(gives)) return { line: `${word} ${hints}`, lemma: paradigm.lemma };
    }
  }
  return undefined;
}
