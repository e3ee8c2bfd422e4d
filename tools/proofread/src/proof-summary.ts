// `proof --summary`: what a corpus gets wrong most, and what changes from one rule set to another.
import { listInputs } from '@lexmill/corpus';
import { displayName } from '@lexmill/corpus/internal';
import type { ProseDocument } from '@lexmill/documents';
import { grouped } from '@lexmill/io/internal';
import type { Finding } from '@lexmill/proof/node';
import type { Cell, Column, Report } from '@lexmill/report';
import { contextOf } from './finding-context.js';
import type { ReviewOptions } from './review-options.js';
import { FileRemarks } from './review-remarks.js';
import { readSections } from './sections.js';

export interface Reader {
  proof(text: string): Finding[];
  readonly wordCount: number;
}

interface Tally {
  count: number;
  readonly rule: string;
  readonly kind: string;
  readonly text: string;
  readonly suggestion: string;
  /** Where it first occurs, and in what words. */
  readonly place: string;
  readonly context: string;
}

async function* sectionsOf(inputs: readonly string[], options: ReviewOptions) {
  const files = await listInputs(inputs, options);
  for (const file of files) {
    const remarks = new FileRemarks(displayName(file), options);
    for await (const section of readSections(file, options)) {
      remarks.add(section, []);
      yield { file: displayName(file), section };
    }
    remarks.say();
  }
}

/** A slice would keep the whole of its text in memory. */
const copied = (text: string): string => [...text.replace(/\s+/g, ' ')].join('');
const firstSuggestion = (finding: Finding): string =>
  finding.kind === 'spelling' ? '' : (finding.suggestions[0] ?? '');
const keyOf = (finding: Finding): string =>
  [finding.rule, finding.text.toLowerCase(), firstSuggestion(finding).toLowerCase()].join('\t');

function count(tallies: Map<string, Tally>, finding: Finding, file: string, section: ProseDocument): void {
  const tally = tallies.get(keyOf(finding));
  if (tally) return void tally.count++;
  const { line, column } = section.locate(finding.start);
  const [text, suggestion, context] = [
    finding.text,
    firstSuggestion(finding),
    contextOf(section.text, finding),
  ];
  tallies.set([...keyOf(finding)].join(''), {
    count: 1,
    rule: finding.rule,
    kind: finding.kind,
    text: copied(text),
    suggestion: copied(suggestion),
    place: `${file}:${line}:${column}`,
    context: copied(context),
  });
}

const byCodePoint = (a: string, b: string): number => Number(a > b) - Number(a < b);
const ranked = (tallies: Iterable<Tally>): Tally[] =>
  [...tallies].sort(
    (a, b) => b.count - a.count || byCodePoint(a.rule, b.rule) || byCodePoint(a.text, b.text),
  );
const total = (tallies: Iterable<Tally>): number => [...tallies].reduce((sum, tally) => sum + tally.count, 0);

const COLUMNS: Column[] = [
  { name: 'count', kind: 'count' },
  ...['rule', 'kind', 'text', 'suggestion', 'first', 'context'].map((name) => ({ name })),
];
const rowOf = ({ count, rule, kind, text, suggestion, place, context }: Tally): Cell[] => [
  count,
  ...[rule, kind, text, suggestion, place, context],
];

/** Rules by their number of findings, each with its commonest error; then the errors themselves. */
export async function summaryReport(
  inputs: readonly string[],
  options: ReviewOptions & { top: number },
  reader: Reader,
): Promise<Report> {
  const tallies = new Map<string, Tally>();
  for await (const { file, section } of sectionsOf(inputs, options)) {
    for (const finding of reader.proof(section.text)) count(tallies, finding, file, section);
  }
  const errors = ranked(tallies.values());
  const rules = new Map<string, Tally>();
  for (const error of errors) {
    const rule = rules.get(error.rule);
    if (rule) rule.count += error.count;
    else rules.set(error.rule, { ...error });
  }
  const found = total(errors);
  if (found > 0) process.exitCode = 1;
  const ruled = total(errors.filter(({ kind }) => kind !== 'spelling'));
  const rate = ((1000 * ruled) / Math.max(1, reader.wordCount)).toFixed(1);
  return {
    title: 'Findings by frequency',
    columns: [{ name: 'ranking' }, ...COLUMNS],
    rows: [
      ...ranked(rules.values()).map((tally) => ['rule', ...rowOf(tally)]),
      ...errors.slice(0, options.top).map((tally) => ['error', ...rowOf(tally)]),
    ],
    summary: [
      `${grouped(reader.wordCount)} words, ${grouped(found)} findings; ` +
        `${grouped(ruled)} of mutation or grammar, which is ${rate} in 1,000 words.`,
    ],
  };
}

/** The findings that only one of two rule sets gives. A rule's name alone makes no difference. */
export async function differenceReport(
  inputs: readonly string[],
  options: ReviewOptions,
  before: Reader,
  after: Reader,
): Promise<Report> {
  const [removed, added] = [new Map<string, Tally>(), new Map<string, Tally>()];
  const identity = (finding: Finding): string =>
    `${finding.start} ${finding.end} ${firstSuggestion(finding)}`;
  let shared = 0;
  for await (const { file, section } of sectionsOf(inputs, options)) {
    const [old, current] = [before.proof(section.text), after.proof(section.text)];
    const [inOld, inCurrent] = [new Set(old.map(identity)), new Set(current.map(identity))];
    for (const finding of old) {
      if (inCurrent.has(identity(finding))) shared++;
      else count(removed, finding, file, section);
    }
    for (const finding of current) if (!inOld.has(identity(finding))) count(added, finding, file, section);
  }
  if (removed.size + added.size > 0) process.exitCode = 1;
  const [gained, lost] = [added, removed].map((tallies) => grouped(total(tallies.values())));
  return {
    title: 'Findings that differ',
    columns: [{ name: 'change' }, ...COLUMNS],
    rows: [
      ...ranked(added.values()).map((tally) => ['added', ...rowOf(tally)]),
      ...ranked(removed.values()).map((tally) => ['removed', ...rowOf(tally)]),
    ],
    summary: [`${gained} findings added, ${lost} removed and ${grouped(shared)} the same.`],
  };
}
