import type { Source, SourceLine } from '@lexmill/dictionaries';
import { grouped, percent } from '@lexmill/io/internal';
import type { Cell, Chart, Column, Report, Table } from '@lexmill/report';
import { LetterModel, type CutOptions } from '@lexmill/survey';
import type { Mask } from './masks.js';
import { type Suspect, suspectsIn } from './suspects.js';
import type { Tally } from './tally.js';

export const VIEWS = ['entry', 'flag', 'rule', 'suspect', 'mask'] as const;
export type View = (typeof VIEWS)[number];

export interface Usage {
  readonly spec: string;
  /** Running words: all, and those that some entry explains. */
  readonly total: number;
  readonly explained: number;
  readonly tallies: readonly Tally[];
  readonly masks: readonly Mask[];
  /** The counts of the words that were explained, in lower case. */
  readonly accepted: ReadonlyMap<string, number>;
}

const DEFAULT_SUSPECTS = 1000;
/** For how much less a suspect's forms look like the corpus's words than its stem does, in nats. */
const STRANGENESS_WEIGHT = 0.1;
const EXAMPLES = 3;
const MOST_FORMS_TRIED = 2000;

/** `word count:count` names a column with its kind. */
const columnsOf = (names: string): Column[] =>
  names.split(' ').map((text) => ({ name: text.split(':')[0], kind: text.split(':')[1] as Column['kind'] }));
const placeOf = ({ file, line }: SourceLine): Cell[] => [file, line ?? null];
const rounded = (value: number): number => Number(value.toPrecision(3));
/** Every row has its count second. The sort is stable, so equal counts keep the order of the source. */
const byCount = (rows: Cell[][]): Cell[][] => rows.sort((a, b) => (b[1] as number) - (a[1] as number));

function* wordEntries(source: Source): Generator<number> {
  for (let entry = 0; entry < source.size; entry++) if (source.makesWords(entry)) yield entry;
}

function entryRows({ tallies, total }: Usage): Cell[][] {
  return tallies.flatMap(({ source, entries }) =>
    Array.from(wordEntries(source), (entry): Cell[] => {
      const { count = 0, sole = 0, words = 0, byFlag } = entries.get(entry) ?? {};
      const unseen = source.flagsOf(entry).filter((flag) => !byFlag?.has(flag));
      const line = source.entry(entry);
      return [line.text, count, count / (total || 1), sole, words, unseen, ...placeOf(line)];
    }),
  );
}

function flagRows({ tallies, total }: Usage): Cell[][] {
  return tallies.flatMap(({ source, entries, flags, rules }) => {
    const rows = new Map<
      string,
      { entries: number; entriesSeen: number; rules: number; rulesSeen: number }
    >();
    const rowOf = (flag: string) =>
      rows.get(flag) ?? rows.set(flag, { entries: 0, entriesSeen: 0, rules: 0, rulesSeen: 0 }).get(flag)!;
    for (const rule of source.rules.filter(({ flag }) => flag)) {
      rowOf(rule.flag).rules++;
      if (rules.has(rule)) rowOf(rule.flag).rulesSeen++;
    }
    for (const entry of wordEntries(source)) {
      for (const flag of source.flagsOf(entry)) {
        rowOf(flag).entries++;
        if (entries.get(entry)?.byFlag.has(flag)) rowOf(flag).entriesSeen++;
      }
    }
    return Array.from(rows, ([flag, row]): Cell[] => [
      flag,
      flags.get(flag) ?? 0,
      (flags.get(flag) ?? 0) / (total || 1),
      ...Object.values(row),
    ]);
  });
}

function ruleRows({ tallies, total }: Usage): Cell[][] {
  return tallies.flatMap(({ source, rules }) =>
    source.rules.map((rule): Cell[] => [
      rule.text,
      rules.get(rule) ?? 0,
      (rules.get(rule) ?? 0) / (total || 1),
      rule.flag,
      ...placeOf(rule),
    ]),
  );
}

/** Some words that would go if the flag did. */
function wordsOnlyFrom({ source, entry, flag }: Suspect): string[] {
  const words: string[] = [];
  let tried = 0;
  for (const { word, flags } of source.formsOf(entry)) {
    if (!flags.includes(flag) || words.includes(word)) continue;
    const { makings } = source.explain(word);
    if (
      makings.length > 0 &&
      makings.every((making) => making.entry === entry && making.flags.includes(flag))
    )
      words.push(word);
    if (words.length === EXAMPLES || ++tried === MOST_FORMS_TRIED) break;
  }
  return words;
}

function suspectRows({ tallies, accepted }: Usage, top = 0): Cell[][] {
  const letters = new LetterModel(accepted.keys());
  const costOf = (word: string): number => letters.cost(word.toLowerCase());
  const ranked: (Suspect & { forms: string[] })[] = [];
  for (const suspect of tallies.flatMap(suspectsIn).sort((a, b) => b.score - a.score)) {
    if (ranked.length >= Math.max(top, DEFAULT_SUSPECTS)) break;
    const forms = wordsOnlyFrom(suspect);
    if (forms.length === 0) continue;
    const strangeness = Math.min(...forms.map(costOf)) - costOf(suspect.source.entry(suspect.entry).stem);
    ranked.push({ ...suspect, forms, score: suspect.score + STRANGENESS_WEIGHT * strangeness });
  }
  return ranked
    .sort((a, b) => b.score - a.score)
    .map(({ source, entry, flag, forms, others, seen, expected, score }) => {
      const line = source.entry(entry);
      return [
        line.text,
        Math.round(others + seen),
        flag,
        forms,
        Math.round(seen),
        rounded(expected),
        rounded(score),
        ...placeOf(line),
      ];
    });
}

function maskRows({ masks, tallies }: Usage): Cell[][] {
  return masks.map(({ word, count, meant, meantCount, kind, expected }) => {
    const [line] = tallies.flatMap(({ source }) =>
      source.explain(word).makings.map(({ entry }) => source.entry(entry)),
    );
    return [line.text, count, word, meant, meantCount, kind, rounded(expected), ...placeOf(line)];
  });
}

const TABLES: Record<View, { title: string; columns: string; rows(usage: Usage, top?: number): Cell[][] }> = {
  entry: {
    title: 'Entries',
    columns: 'entry count:count share:share sole:count words:count unseenFlags file line:number',
    rows: (usage) => byCount(entryRows(usage)),
  },
  flag: {
    title: 'Flags',
    columns: 'flag count:count share:share entries:count entriesSeen:count rules:count rulesSeen:count',
    rows: (usage) => byCount(flagRows(usage)),
  },
  rule: {
    title: 'Rules',
    columns: 'rule count:count share:share flag file line:number',
    rows: (usage) => byCount(ruleRows(usage)),
  },
  suspect: {
    title: 'Likely over-generation',
    columns: 'entry count:count flag forms seen:count expected:number score:number file line:number',
    rows: suspectRows,
  },
  mask: {
    title: 'Masked misspellings',
    columns: 'entry count:count word meant meantCount:count kind expected:number file line:number',
    rows: maskRows,
  },
};

function summaryOf({ spec, total, explained, tallies }: Usage): string[] {
  const sum = (amountOf: (tally: Tally) => number): number =>
    tallies.reduce((all, tally) => all + amountOf(tally), 0);
  const seen = (what: string, some: number, all: number): string =>
    `${grouped(some)} of ${grouped(all)} ${what} (${percent(some / (all || 1), 1)})`;
  const entries = seen(
    'entries',
    sum((tally) => tally.entries.size),
    sum(({ source }) => [...wordEntries(source)].length),
  );
  const rules = seen(
    'rules',
    sum((tally) => tally.rules.size),
    sum(({ source }) => source.rules.length),
  );
  return [
    `${grouped(total)} words; the entries of ${spec} explain ${percent(explained / (total || 1))} of them.`,
    `Seen: ${entries}, and ${rules}.`,
  ];
}

function chartOf({ spec, total, tallies }: Usage): Chart {
  const shares = tallies
    .flatMap(({ entries }) => Array.from(entries.values(), ({ own }) => own))
    .sort((a, b) => b - a);
  let sum = 0;
  const points = shares.map((own, rank) => [rank + 1, Math.min(1, (sum += own) / total)] as const);
  return {
    type: 'curve',
    title: 'Text explained',
    xLabel: 'Most used entries',
    yLabel: 'Share of the text',
    logarithmic: true,
    series: [{ name: spec, points: [[0, 0], ...points] }],
  };
}

export function usageReport(
  usage: Usage,
  views: readonly View[],
  { top, minCount = 0, unseen }: CutOptions & { unseen?: boolean },
): Report {
  const tables = views.map((view): Table => {
    const { title, columns, rows } = TABLES[view];
    const isKept = ([, count]: Cell[]): boolean => (unseen ? count === 0 : (count as number) >= minCount);
    return { title, columns: columnsOf(columns), rows: rows(usage, top).filter(isKept).slice(0, top) };
  });
  return {
    ...tables[0],
    title: `How ${usage.spec} is used`,
    tables: tables.length > 1 ? () => tables : undefined,
    summary: summaryOf(usage),
    chart: () => chartOf(usage),
  };
}
