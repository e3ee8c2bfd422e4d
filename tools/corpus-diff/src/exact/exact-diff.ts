// Start here for `diff --exact`: compare-words.ts finds the words, and causes.ts the lines behind them.
import { type Dictionary, type DictionaryOptions, openOptions } from '@lexmill/dictionaries';
import { Trait, viewOf } from '@lexmill/hunspell/internal';
import { grouped } from '@lexmill/io/internal';
import type { Cell, Outcome, Report, Table } from '@lexmill/report';
import { searchSpacesOf } from '@lexmill/speller';
import type { CutOptions, JobOptions } from '@lexmill/survey';
import { sumWhere, verdictsIn } from '../compare.js';
import { type DiffTotals, totalsOf } from '../diff-report.js';
import { type Cause, causeFinder } from './causes.js';
import { compareWords, type WordComparison } from './compare-words.js';

interface ExactOptions extends JobOptions, CutOptions, DictionaryOptions {
  readonly maxWords?: number;
  readonly by?: 'word' | 'cause';
}

interface Group extends Cause {
  readonly pattern: string;
  readonly words: string[];
}

const DEFAULT_MAX_WORDS = 100_000;
const EXAMPLES = 5;
const NAMED_CAUSES = 3;
const COMPOUNDING = Trait.Compound | Trait.CompoundBegin;

const amount = (count: number): string => (count < 1e15 ? grouped(count) : `about ${count.toPrecision(2)}`);
const inOrder = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

function limitsOf(
  checkers: readonly Dictionary[],
  { unlisted, unsettled, listed }: WordComparison,
): string[] {
  const settings = checkers.map(({ speller }) =>
    searchSpacesOf(speller!).flatMap(({ words }) =>
      words.shape === 'affixes' ? viewOf(words.dictionary).settings : [],
    ),
  );
  const compounding = checkers.filter((_, at) =>
    settings[at].some(
      ({ specialFlags, compoundRules }) =>
        compoundRules.length > 0 || specialFlags.some(([, trait]) => trait & COMPOUNDING),
    ),
  );
  const unlike = (['breaks', 'inputConversions', 'IGNORE'] as const).filter(
    (name) => new Set(settings.flat().map((own) => JSON.stringify(own[name]))).size > 1,
  );
  const directives = unlike.map(
    (name) => ({ breaks: 'BREAK', inputConversions: 'ICONV', IGNORE: 'IGNORE' })[name],
  );
  return [
    compounding.length > 0 &&
      `Not compared: the compounds of ${compounding.map(({ spec }) => spec).join(' and ')}, which are endless. A diff on a corpus has them.`,
    directives.length > 0 &&
      `Not compared: the spellings that only ${directives.join(' and ')} let through, which the dictionaries set differently.`,
    unsettled > 0 &&
      `Not compared: ${amount(unsettled)} words that a forbidding entry or KEEPCASE may affect, too many to look up.`,
    unlisted > 0 &&
      `Listed: ${grouped(listed.length)} words, the shortest and those without a prefix first; raise --max-words for more. ` +
        `The other ${amount(unlisted)} were counted but not looked up, so a few may pass in both, as compounds or with a capital.`,
  ].filter((line) => line !== false);
}

/** The largest first. */
async function groupsOf(
  { listed }: WordComparison,
  checkers: readonly Dictionary[],
  options: ExactOptions,
): Promise<Group[]> {
  if (listed.length === 0) return [];
  const causeOf = await causeFinder(checkers, openOptions(options));
  const groups = new Map<string, Group>();
  for (const { word, pattern } of listed) {
    const cause = causeOf(word, pattern);
    const key = `${pattern} ${cause.place} ${cause.text}`;
    if (!groups.get(key)?.words.push(word)) groups.set(key, { ...cause, pattern, words: [word] });
  }
  return [...groups.values()].sort(
    (a, b) => b.words.length - a.words.length || inOrder(a.text, b.text) || inOrder(a.pattern, b.pattern),
  );
}

function reportOf(
  groups: readonly Group[],
  totals: DiffTotals,
  limits: readonly string[],
  { by, top }: ExactOptions,
  format: string,
): Report {
  const names = totals.checkers.map(({ name }) => name);
  const verdicts = (pattern: string): string[] =>
    verdictsIn(pattern).map((isAccepted) => (isAccepted ? 'accept' : 'reject'));
  const table = (title: string, first: string, last: readonly string[], rows: Cell[][]): Table => ({
    title,
    columns: [
      { name: first },
      { name: 'count', kind: 'count' },
      ...[...names, ...last].map((name) => ({ name })),
    ],
    rows: rows.slice(0, top),
  });
  const causes = (): Table =>
    table(
      'Causes',
      'cause',
      ['examples', 'place'],
      groups.map(({ text, words, pattern, place }) => [
        text,
        words.length,
        ...verdicts(pattern),
        words.slice(0, EXAMPLES),
        place,
      ]),
    );
  const words = (): Table =>
    table(
      'Words',
      'word',
      ['cause', 'place'],
      groups.flatMap((group) =>
        group.words.toSorted().map((word) => [word, 1, ...verdicts(group.pattern), group.text, group.place]),
      ),
    );
  const largest = groups
    .slice(0, NAMED_CAUSES)
    .map(({ text, place, words }) => `${text || place} (${grouped(words.length)})`);
  return {
    ...(by === 'cause' ? causes() : words()),
    title: `Where ${names.join(' and ')} disagree`,
    tables: format === 'html' && by === undefined ? () => [causes(), words()] : undefined,
    summary: [
      ...totals.checkers.map(
        ({ name, fingerprint, accepts }) =>
          `${name} [${fingerprint}] accepts ${amount(accepts.distinct)} of the words compared.`,
      ),
      ...totals.directions.map(
        ({ accepts, rejects, distinct }) => `${accepts} accepts, ${rejects} rejects: ${amount(distinct)}.`,
      ),
      `Disagreements: ${amount(totals.disagreements.distinct)}.`,
      ...(groups.length > 0
        ? [`Causes of the listed words: ${grouped(groups.length)}. The largest: ${largest.join(', ')}.`]
        : []),
      ...limits,
    ],
  };
}

export async function exactDiff(
  checkers: readonly Dictionary[],
  options: ExactOptions,
): Promise<Outcome<DiffTotals & { limits: string[] }>> {
  const comparison = await compareWords(checkers, options.maxWords ?? DEFAULT_MAX_WORDS, options);
  const totals = totalsOf({ amountWhere: (test) => sumWhere(comparison.amounts, test) }, checkers);
  const limits = limitsOf(checkers, comparison);
  const groups = await groupsOf(comparison, checkers, options);
  return {
    summary: { ...totals, limits },
    report: (format) => reportOf(groups, totals, limits, options, format),
  };
}
