// Start here. Count the corpus, group its unknown words by the entry that would explain them, sort out the
// mistakes, and read the corpus again for examples.
import { withQueue } from '@lexmill/cluster';
import { type DocumentBatch, readDocuments, type TokenRules } from '@lexmill/corpus';
import { entriesOf } from '@lexmill/corpus/internal';
import type { RankingOptions } from '@lexmill/correct/node';
import type { Dictionary } from '@lexmill/dictionaries';
import {
  type CorpusOptions,
  countCorpus,
  type CutOptions,
  findUnknown,
  forEachWord,
  readOptions,
  rulesFor,
  stopIfAborted,
  type Rereadable,
  withRereadable,
} from '@lexmill/survey';
import { collectContexts } from './contexts.js';
import type { Rejection } from './decisions.js';
import { gatherEvidence } from './evidence.js';
import { kindRefiner } from './kinds.js';
import type { Morphology } from './morphology.js';
import { byCount, type Group, type Row, tokensIn, type WordCount } from './row.js';


export interface GroupingOptions extends CorpusOptions, CutOptions, RankingOptions {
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

const MOST_WORDS_TRIED = 200_000;
const HOLDS_RECORDS = /\.(jsonl?|ndjson|[ct]sv|conllu|parquet|xml|wet)(\.\w+)?$/i;

function ranked(groups: readonly Group[], minCount = 0): { group: Group; count: number }[] {
  return groups
    .map((group) => ({ group, word: `${group.lemma}\t${group.forms[0].word}`, count: tokensIn(group.forms) }))
    .filter(({ count }) => count >= minCount)
    .sort(byCount);
}

/** Refining is costly and can only split a group, so it stops once no later group could make the top. */
async function bestRows(
  groups: readonly Group[],
  refine: (group: Group) => Group[],
  options: GroupingOptions,
): Promise<Group[]> {
  const { minCount, top = Infinity } = options;
  const candidates = ranked(groups, minCount);
  const refined: Group[] = [];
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

async function withExamples(
  groups: readonly Group[],
  corpus: Rereadable,
  rules: TokenRules,
  options: GroupingOptions,
): Promise<Row[]> {
  const { files, restore } = corpus;
  const { document, contexts: perRow } = options;
  const isOneDocument = (file: string): boolean =>
    document ? document === 'file' : files.length > 1 && !HOLDS_RECORDS.test(file);
  async function* batches(): AsyncIterable<DocumentBatch> {
    for await (const batch of readDocuments(files, readOptions({ ...options, onNote: undefined }))) {
      await stopIfAborted(options);
      yield batch;
    }
  }
  const sightings =
    groups.length > 0 &&
    (await collectContexts(batches(), groups, rules, { perRow, isOneDocument, nameOf: restore }));
  return groups.map((group, index) => ({
    ...group,
    count: tokensIn(group.forms),
    ...(sightings ? sightings[index] : { documents: null, contexts: [] }),
  }));
}

/** Everything but the examples. The evidence and the corrector are large, and die with this call. */
async function groupCorpus(
  files: readonly string[],
  { dictionary, morphology, rejections }: Subject,
  options: GroupingOptions,
): Promise<Omit<Triage, keyof Subject | 'rows'> & { groups: Group[]; rules: TokenRules }> {
  const counts = await countCorpus(files, rulesFor([dictionary], options), withQueue(options));
  const found = await findUnknown(counts, dictionary, {
    ...options,
    minCount: 0,
    top: Math.max(MOST_WORDS_TRIED, options.maxWords),
  });
  const unknown = Array.from(entriesOf(found.ranked), ([word, count]) => ({ word, count }));
  const evidence = gatherEvidence(counts, (word) => dictionary.speller?.check(word) ?? false);
  counts.close();
  await stopIfAborted(options);

  const rejectedForms = new Set(rejections.flatMap(({ forms }) => forms));
  const rejectedLemmas = new Set(rejections.map(({ lemma }) => lemma));
  // Rejected forms are grouped too, since they show that a new form belongs to a rejected row.
  const considered = unknown.slice(0, options.maxWords);
  const open = (await morphology.group(considered, evidence))
    .filter(({ lemma }) => !rejectedLemmas.has(lemma))
    .map((group) => ({ ...group, forms: group.forms.filter(({ word }) => !rejectedForms.has(word)) }))
    .filter(({ forms }) => forms.length > 0);
  return {
    groups: await bestRows(open, await kindRefiner(unknown, dictionary, evidence, options), options),
    rules: counts.rules,
    total: counts.total,
    known: counts.total - found.occurrencesUnknown,
    unknown,
    distinct: {
      unknown: found.distinctUnknown,
      rejected: considered.length - open.reduce((sum, { forms }) => sum + forms.length, 0),
      ungrouped: found.distinctUnknown - considered.length,
    },
  };
}

export function triageCorpus(
  inputs: readonly string[],
  subject: Subject,
  options: GroupingOptions,
): Promise<Triage> {
  return withRereadable(inputs, options, async (corpus) => {
    const { groups, rules, ...figures } = await groupCorpus(corpus.files, subject, options);
    return { ...subject, ...figures, rows: await withExamples(groups, corpus, rules, options) };
  });
}
