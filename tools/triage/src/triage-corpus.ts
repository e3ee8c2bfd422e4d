// Start here. Survey the corpus, group its unknown words by the entry that would explain them, give each group
// its verdict, and find examples of it.
import { withQueue } from '@lexmill/cluster';
import type { Dictionary } from '@lexmill/dictionaries';
import {
  type CorpusOptions,
  type CutOptions,
  forEachWord,
  openVerdicts,
  stopIfAborted,
  type Survey,
  surveyRereadable,
  type VerdictOptions,
  type VerdictsOn,
  withRereadable,
} from '@lexmill/survey';
import { withContexts } from './contexts.js';
import type { Rejection } from './decisions.js';
import { guessersEvidence } from './evidence.js';
import { judgeGroup } from './judge-group.js';
import type { Morphology } from './morphology.js';
import { oneRowEach } from './one-row-each.js';
import { byCount, type Group, type JudgedGroup, type Row, tokensIn, type WordCount } from './row.js';

export interface GroupingOptions extends CorpusOptions, CutOptions, VerdictOptions {
  /** How many of the most frequent unknown words to group. */
  readonly maxWords: number;
  readonly contexts: number;
  readonly document?: 'file' | 'record';
}

/** A dictionary with what was decided about it so far. */
export interface Subject {
  readonly dictionary: Dictionary;
  readonly language?: string;
  readonly morphology: Morphology;
  readonly rejections: readonly Rejection[];
}

export interface Triage extends Subject {
  /** The greatest gain first. */
  readonly rows: readonly Row[];
  /** Running words: all of them, and those that the dictionary knows. */
  readonly total: number;
  readonly known: number;
  /** The most frequent unknown words, rejected ones included: those against which an entry is tried. */
  readonly unknown: readonly WordCount[];
  /** Distinct unknown words: all of them, those that earlier decisions rejected, and those too rare to group. */
  readonly distinct: { readonly unknown: number; readonly rejected: number; readonly ungrouped: number };
}

function ranked<Each extends Group>(groups: readonly Each[], minCount = 0): { group: Each; count: number }[] {
  return groups
    .map((group) => ({ group, word: `${group.lemma}\t${group.forms[0].word}`, count: tokensIn(group.forms) }))
    .filter(({ count }) => count >= minCount)
    .sort(byCount);
}

/** Refining is costly and can only split a group, so it stops once no later group could make the top. */
async function bestRows(
  groups: readonly Group[],
  refine: (group: Group) => JudgedGroup[],
  options: GroupingOptions,
): Promise<JudgedGroup[]> {
  const { minCount, top = Infinity } = options;
  const candidates = ranked(groups, minCount);
  const refined: JudgedGroup[] = [];
  let level = Infinity;
  await forEachWord(
    candidates,
    { step: 'judging', total: candidates.length },
    options,
    ({ group, count }) => {
      if (
        count < level &&
        refined.length >= top &&
        refined.filter(({ forms }) => tokensIn(forms) > count).length >= top
      )
        return false;
      level = count;
      refined.push(...refine(group));
      return true;
    },
  );
  return ranked(refined, minCount)
    .slice(0, top)
    .map(({ group }) => group);
}

/** Everything but the examples. The corrector is large, and dies with this call. */
async function groupCorpus(
  { evidence, coverage, tokens, rest }: Survey,
  { dictionary, morphology, rejections }: Subject,
  verdictsOn: VerdictsOn,
  options: GroupingOptions,
): Promise<Omit<Triage, keyof Subject | 'rows'> & { groups: JudgedGroup[] }> {
  const unknown = Array.from(tokens, ([word, count]) => ({ word, count }));
  for (const [word, count] of options.maxWords > unknown.length ? rest : [])
    if (unknown.push({ word, count }) === options.maxWords) break;
  const known = guessersEvidence(evidence.counts, (word) => dictionary.speller?.check(word) ?? false);
  await stopIfAborted(options);

  const rejectedForms = new Set(rejections.flatMap(({ forms }) => forms));
  const rejectedLemmas = new Set(rejections.map(({ lemma }) => lemma));
  // Rejected forms are grouped too, since they show that a new form belongs to a rejected row.
  const considered = unknown.slice(0, options.maxWords);
  const open = (await oneRowEach(considered, evidence.bareWord, (words) => morphology.group(words, known)))
    .filter(({ lemma }) => !rejectedLemmas.has(lemma))
    .map((group) => ({ ...group, forms: group.forms.filter(({ word }) => !rejectedForms.has(word)) }))
    .filter(({ forms }) => forms.length > 0);
  const verdicts = verdictsOn(evidence);
  return {
    groups: await bestRows(open, (group) => judgeGroup(group, verdicts), options),
    total: coverage.words,
    known: coverage.words - coverage.unknownWords,
    unknown,
    distinct: {
      unknown: coverage.distinctUnknown,
      rejected: considered.length - open.reduce((sum, { forms }) => sum + forms.length, 0),
      ungrouped: coverage.distinctUnknown - considered.length,
    },
  };
}

export async function triageCorpus(
  inputs: readonly string[],
  subject: Subject,
  options: GroupingOptions,
): Promise<Triage> {
  const verdictsOn = await openVerdicts(subject.dictionary, options);
  return withRereadable(inputs, options, async (corpus) => {
    const survey = await surveyRereadable(corpus, subject.dictionary, withQueue(options));
    const { groups, ...figures } = await groupCorpus(survey, subject, verdictsOn, options);
    survey.counts.close();
    return {
      ...subject,
      ...figures,
      rows: await withContexts(groups, corpus, survey, { ...options, readers: [subject.dictionary] }),
    };
  });
}
