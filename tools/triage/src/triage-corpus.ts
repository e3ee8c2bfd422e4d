// Start here. Survey the corpus, group its unknown words by the entry that would explain them, give each group
// its verdict, and find examples of it.
import { withQueue } from '@lexmill/cluster';
import type { Dictionary } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import {
  type CorpusOptions,
  forEachWord,
  openVerdicts,
  startJudging,
  stopIfAborted,
  type Survey,
  surveyRereadable,
  type UseIndex,
  type VerdictOptions,
  withRereadable,
} from '@lexmill/survey';
import { type Decisions, isRejection } from '@lexmill/survey/decisions';
import { bestRows, judgeBest, kindsIn, orderOf, type RowChoice } from './choose-rows.js';
import { seenIn } from './contexts.js';
import { guessersEvidence } from './evidence.js';
import { compareWith } from './keyness.js';
import type { Guesser, Morphology } from './morphology.js';
import { afterMoves } from './moves.js';
import { RowMaker } from './row-maker.js';
import { type Group, type JudgedGroup, type Order, type Row, type WordCount, wordsOf } from './row.js';

export interface GroupingOptions extends CorpusOptions, RowChoice, VerdictOptions {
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
  readonly decisions: Decisions;
}

export interface Triage extends Subject {
  readonly rows: readonly Row[];
  readonly order: Order;
  readonly maker: RowMaker;
  /** Running words: all of them, and those that the dictionary knows. */
  readonly total: number;
  readonly known: number;
  readonly skippedTokens: Survey['coverage']['skippedTokens'];
  /** The most frequent unknown words, rejected ones included: those against which an entry is tried. */
  readonly unknown: readonly WordCount[];
  /** Distinct unknown words: all of them, those that earlier decisions rejected, and those too rare to group. */
  readonly distinct: { readonly unknown: number; readonly rejected: number; readonly ungrouped: number };
}

function unknownIn({ tokens, rest }: Survey, maxWords: number): WordCount[] {
  const unknown = Array.from(tokens, ([word, count]) => ({ word, count }));
  for (const [word, count] of maxWords > unknown.length ? rest : [])
    if (unknown.push({ word, count }) === maxWords) break;
  return unknown;
}

function grouped(words: readonly WordCount[], guesser: Guesser, { onProgress }: CorpusOptions): Group[] {
  const step = { step: 'grouping', total: words.length, unit: 'words' } as const;
  onProgress?.({ ...step, done: 0 });
  const groups = guesser.group(words, (share) =>
    onProgress?.({ ...step, done: Math.round(share * step.total) }),
  );
  onProgress?.({ ...step, done: step.total, isLast: true });
  return groups;
}

/** Rejected forms are grouped too, since they show that a new form belongs to a rejected row. */
function withoutRejected(groups: readonly Group[], { standing, byForm }: Decisions): Group[] {
  const lemmas = new Set(standing.filter(isRejection).map(({ lemma }) => lemma));
  const moved = new Set(standing.flatMap(({ verdict, forms }) => (verdict === 'move' ? forms : [])));
  const isRejected = (word: string): boolean => byForm.has(word) && isRejection(byForm.get(word)!);
  return groups
    .map((group) => ({
      ...group,
      forms: group.forms.filter(
        ({ word }) => !isRejected(word) && (!lemmas.has(group.lemma) || moved.has(word)),
      ),
    }))
    .filter(({ forms }) => forms.length > 0);
}

/**
 * With `uses`, the rows are for the workbench. It makes the recorded moves itself, so that it can undo them,
 * and it may reopen any decided word, so the uses of those are kept too.
 */
export async function triageCorpus(
  inputs: readonly string[],
  subject: Subject,
  options: GroupingOptions,
  uses?: UseIndex,
): Promise<Triage> {
  const { dictionary, morphology, decisions } = subject;
  // Bad options fail before the corpus is read.
  kindsIn(options);
  const order = orderOf(options);
  const verdictsOn = await openVerdicts(dictionary, options);
  const reading = { ...options, readers: [dictionary] };
  return withRereadable(inputs, options, async (corpus) => {
    // The workbench's uses take a third reading in any case.
    const following = uses ? undefined : { words: options.maxWords, examples: options.contexts };
    const survey = await surveyRereadable(corpus, dictionary, withQueue(options), { following });
    const { coverage } = survey;
    if (!survey.evidence.sightings && (order === 'documents' || options.minDocuments))
      throw new InputError(
        'these counts do not say which documents have a word; give the text, or counts with evidence',
      );
    const unknown = unknownIn(survey, options.maxWords);
    const evidence = guessersEvidence(survey.evidence, (word) => dictionary.speller?.check(word) ?? false);
    survey.counts.close();
    const older = [options.against ?? []].flat();
    const compare =
      older.length > 0 ? await compareWith(older, survey.evidence, withQueue(reading)) : undefined;
    await stopIfAborted(options);

    const considered = unknown.slice(0, options.maxWords);
    const verdicts = verdictsOn(survey.evidence);
    const tokens = considered.map(({ word, count }) => [word, count] as const);
    // Grouping takes one thread, and meanwhile the others judge.
    const headStart = startJudging(verdicts, tokens, options);
    async function judged(): Promise<{ open: Group[]; maker: RowMaker; groups: JudgedGroup[] }> {
      const guesser = await morphology.guesser(evidence, considered);
      const open = withoutRejected(grouped(considered, guesser, options), decisions);
      const sightingOf = (token: string) => survey.evidence.sightings?.get(evidence.bareWord(token));
      const maker = new RowMaker({ guesser, evidence, compare, verdicts, sightingOf });
      const { kept, changed } = afterMoves(open, uses ? [] : decisions.standing);
      const settled = changed.map((forms) => maker.together(forms));
      return {
        open,
        maker,
        groups: await judgeBest(kept, settled, maker, withQueue({ ...options, headStart })),
      };
    }
    const { open, maker, groups } = await judged().finally(() => headStart?.team.stop());

    const lists = groups.map(({ forms }) => wordsOf(forms));
    const listed = new Set(lists.flat());
    const decided = uses ? [...decisions.byForm.keys()].filter((word) => !listed.has(word)) : [];
    const seen = await seenIn(
      corpus,
      decided.length > 0 ? [...lists, decided] : lists,
      survey,
      reading,
      uses,
    );
    const best = bestRows(
      groups.map((group, at) => ({ ...group, ...seen[at], ...compare?.(group.forms) })),
      options,
    );
    const rows: Row[] = [];
    await forEachWord(
      best,
      { step: 'describing', total: best.length },
      options,
      (group) => void rows.push(maker.row(group, group)),
    );
    return {
      ...subject,
      rows,
      order,
      maker,
      total: coverage.words,
      known: coverage.words - coverage.unknownWords,
      skippedTokens: coverage.skippedTokens,
      unknown,
      distinct: {
        unknown: coverage.distinctUnknown,
        rejected: considered.length - open.reduce((sum, { forms }) => sum + forms.length, 0),
        ungrouped: coverage.distinctUnknown - considered.length,
      },
    };
  });
}
