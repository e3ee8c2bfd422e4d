// `triage --headwords`: lines for the Welsh morphology, for the words of a corpus that it has no reading of.
import { readDocuments } from '@lexmill/corpus';
import { openDictionary, openOptions } from '@lexmill/dictionaries';
import type { WelshMorphology } from '@lexmill/inflect/welsh';
import { InputError } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import { openMorphology } from '@lexmill/proof/welsh';
import { type Column, type Report, type ReportOptions, writeReport } from '@lexmill/report';
import { readOptions } from '@lexmill/survey';
import type { TriageOptions } from '../triage.js';
import { type Proposal, proposeHeadwords, type Seen } from './propose.js';
import { signsAt } from './signs.js';

export interface HeadwordOptions extends TriageOptions {
  /** Headwords or full-form lists whose words need no proposal. */
  readonly lexicon?: readonly string[];
}

/** Words with only spaces between them. Punctuation and figures end what a word can say of the next. */
const RUN = /\p{L}[-'\p{L}]*(?: +\p{L}[-'\p{L}]*)*/gu;
const CLITIC = /'(?:[rniwum]|ch|th)$/;
/** Past this many distinct words, those seen once are forgotten, which bounds memory on any corpus. */
const MOST_WORDS = 500_000;

const COLUMNS: Column[] = [
  { name: 'lemma' },
  { name: 'kind' },
  { name: 'entries' },
  { name: 'count', kind: 'count' },
  { name: 'forms' },
  { name: 'masculine', kind: 'count' },
  { name: 'feminine', kind: 'count' },
];

function watch(text: string, seen: Map<string, Seen>, morphology: WelshMorphology): number {
  let count = 0;
  for (const [run] of text.normalize('NFC').replace(/[’ʼ]/g, "'").matchAll(RUN)) {
    const written = run.split(/ +/);
    const words = written.map((word) => word.toLowerCase());
    count += words.length;
    words.forEach((whole, at) => {
      const word = whole.replace(CLITIC, '');
      // A capital may mean a name, and a name has no gender to learn.
      if (whole !== written[at] || !/^\p{L}[-\p{L}]+\p{L}$/u.test(word)) return;
      if (!seen.has(word) && morphology.analyze(word).length > 0) return;
      // A copy, since a slice would keep all of its text alive.
      if (!seen.has(word)) seen.set([...word].join(''), { count: 0, signs: {} });
      const entry = seen.get(word)!;
      entry.count++;
      // What follows a clitic is no neighbour of its host.
      const near = word === whole ? words : words.slice(0, at + 1);
      for (const sign of signsAt(near, at, morphology)) entry.signs[sign] = (entry.signs[sign] ?? 0) + 1;
    });
  }
  return count;
}

export async function findHeadwords(
  inputs: readonly string[],
  options: HeadwordOptions,
): Promise<{ proposals: Proposal[]; words: number; unread: number }> {
  const dictionary = await openDictionary(options.dictionary ?? 'cy', openOptions(options));
  if (!dictionary.languages.includes('cy')) throw new InputError('--headwords is for Welsh; add -d cy');
  const morphology = await openMorphology(options.lexicon ?? []);
  const seen = new Map<string, Seen>();
  let words = 0;
  for await (const { passages } of readDocuments(inputs, readOptions(options, [dictionary]))) {
    options.signal?.throwIfAborted();
    for (const { text } of passages) words += watch(text, seen, morphology);
    if (seen.size <= MOST_WORDS) continue;
    options.onWarning?.(
      `more than ${grouped(MOST_WORDS)} distinct words: those seen once so far are left out`,
    );
    for (const [word, { count }] of seen) if (count === 1) seen.delete(word);
  }
  if (words === 0)
    throw new InputError('--headwords needs running text, and the input has none; counts will not do');
  const stemsOf = (word: string): string[] =>
    dictionary.speller?.analyze?.(word).map(({ lemma }) => lemma) ?? [];
  return { proposals: proposeHeadwords(seen, stemsOf), words, unread: seen.size };
}

async function headwordReport(inputs: readonly string[], options: HeadwordOptions): Promise<Report> {
  const { proposals, words, unread } = await findHeadwords(inputs, options);
  const shown = proposals
    .filter(({ count }) => count >= (options.minCount ?? 1))
    .slice(0, options.top || undefined);
  return {
    title: 'Welsh headwords',
    columns: COLUMNS,
    rows: shown.map((row) => [
      row.lemma,
      row.kind,
      row.entries,
      row.count,
      row.forms,
      row.masculine,
      row.feminine,
    ]),
    summary: [
      `${grouped(words)} words; the morphology has no reading of ${grouped(unread)} distinct in lower case.`,
      `Lines for ${grouped(proposals.length)} headwords; the other words show too little of themselves.`,
    ],
  };
}

export async function run(
  inputs: readonly string[],
  options: HeadwordOptions & ReportOptions,
): Promise<void> {
  await writeReport(await headwordReport(inputs, options), options);
}
